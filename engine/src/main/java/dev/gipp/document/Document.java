package dev.gipp.document;

import dev.gipp.core.Vec3;
import dev.gipp.field.Start;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Rules;
import dev.gipp.paint.MapView;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The pipeline's input: a level with one agent profile's settings, and the targets that its solver can serve. It is made from a
 * {@link Project} for each run, and never stored.
 *
 * @param stopsEarly whether the field may end where the farthest agent is
 * @param places points that count for the map besides the targets and agents, so that asking about other ones leaves it as it is
 */
public record Document(
        Source source,
        BakeSettings settings,
        Targets targets,
        List<Start> starts,
        Solver solver,
        boolean stopsEarly,
        Meshing meshing,
        Places places) {
    public Document {
        starts = List.copyOf(starts);
        solver.check(targets);
    }

    public static Document of(Source source) {
        return new Document(
                source,
                BakeSettings.defaultsFor(source),
                Targets.NONE,
                List.of(),
                Solver.HALOS,
                false,
                Meshing.DEFAULT,
                Places.NONE);
    }

    /** The goals that are points. */
    public List<Vec3> goals() {
        return targets.points();
    }

    public Document withSettings(BakeSettings other) {
        return new Document(source, other, targets, starts, solver, stopsEarly, meshing, places);
    }

    public Document withRules(UnaryOperator<Rules> change) {
        return withSettings(settings.withRules(change.apply(settings.rules())));
    }

    public Document withGoals(List<Vec3> others) {
        return withTargets(targets.withPoints(others));
    }

    public Document withTargets(Targets others) {
        return new Document(source, settings, others, starts, solver, stopsEarly, meshing, places);
    }

    /** Where the agents start. */
    public List<Vec3> agents() {
        return starts.stream().map(Start::point).toList();
    }

    /** Agents of no group. */
    public Document withAgents(List<Vec3> others) {
        return withStarts(Start.at(others));
    }

    public Document withStarts(List<Start> others) {
        return new Document(source, settings, targets, others, solver, stopsEarly, meshing, places);
    }

    public Document withSolver(Solver other) {
        return new Document(source, settings, targets, starts, other, stopsEarly, meshing, places);
    }

    public Document withMeshing(Meshing other) {
        return new Document(source, settings, targets, starts, solver, stopsEarly, other, places);
    }

    /** A view of one solver's workings shows them whichever solver finds the paths, for those of the targets that it serves. */
    public Document solvedFor(MapView view, Targets all) {
        Solver needed = switch (view.needs()) {
            case HALOS_FIELD -> Solver.HALOS;
            case OPM_FIELD -> Solver.OPM;
            case MAP, FIELD, TEAMS, GROUPS, TRAFFIC, MESH, CLUSTERS -> solver;
        };
        return needed == solver
                ? this
                : new Document(source, settings, needed.served(all), starts, needed, stopsEarly, meshing, allPlaces());
    }

    public Document stoppingEarly(boolean stops) {
        return new Document(source, settings, targets, starts, solver, stops, meshing, places);
    }

    /** With a map that reaches these points, even out on a backdrop. */
    public Document visiting(List<Vec3> points) {
        return new Document(
                source, settings, targets, starts, solver, stopsEarly, meshing, places.plus(Places.visiting(points)));
    }

    public Places allPlaces() {
        return places.plus(Places.of(settings, targets, agents()));
    }
}
