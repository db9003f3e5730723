package dev.gipp.editor.model;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.Project;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Volume;
import dev.gipp.navmap.OffMeshLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One of a project's lists of placed things, seen as lists of points. */
record Shelf<T>(
        Function<Project, List<T>> items,
        BiFunction<Project, List<T>, Project> withItems,
        Function<T, List<Vec3>> points,
        BiFunction<T, List<Vec3>, T> withPoints) {
    static final Shelf<Vec3> GOALS = ofPoints(
            project -> project.scenario().targets().points(),
            (project, list) -> project.withTargets(all -> all.withPoints(list)));
    static final Shelf<Vec3> AGENTS = ofPoints(
            project -> project.scenario().agents(),
            (project, list) -> project.withScenario(project.scenario().withAgents(list)));
    static final Shelf<Vec3> SEEDS = ofPoints(
            project -> project.settings().keepReachable(),
            (project, list) -> project.withSettings(project.settings().withKeepReachable(list)));
    static final Shelf<Targets.Segment> EXITS = new Shelf<>(
            project -> project.scenario().targets().segments(),
            (project, list) -> project.withTargets(all -> all.withSegments(list)),
            line -> List.of(line.from(), line.to()),
            (line, ends) -> new Targets.Segment(ends.get(0), ends.get(1)));
    static final Shelf<Targets.Boost> BOOSTS = new Shelf<>(
            project -> project.scenario().targets().boosts(),
            (project, list) -> project.withTargets(all -> all.withBoosts(list)),
            boost -> List.of(boost.point()),
            (boost, at) -> new Targets.Boost(at.get(0), boost.factor()));
    static final Shelf<Targets.Hazard> AVOIDED = ofHazards(Targets::avoided, Targets::withAvoided);
    static final Shelf<Targets.Hazard> FLED = ofHazards(Targets::fled, Targets::withFled);
    static final Shelf<Obstacle> OBSTACLES = new Shelf<>(
            project -> project.scenario().obstacles(),
            (project, list) -> project.withScenario(project.scenario().withObstacles(list)),
            Obstacle::waypoints,
            (obstacle, path) -> new Obstacle(path, obstacle.radius(), obstacle.speed()));
    static final Shelf<Volume> VOLUMES = new Shelf<>(
            project -> project.settings().rules().volumes(),
            (project, list) -> project.withRules(rules -> rules.withVolumes(list)),
            Volume::outline,
            (volume, outline) -> new Volume(volume.name(), outline, volume.rise(), volume.cost()));
    static final Shelf<OffMeshLink> LINKS = new Shelf<>(
            project -> project.settings().links(),
            (project, list) -> project.withSettings(project.settings().withLinks(list)),
            link -> List.of(link.from(), link.to()),
            (link, ends) -> new OffMeshLink(ends.get(0), ends.get(1), link.oneWay()));

    private static Shelf<Vec3> ofPoints(
            Function<Project, List<Vec3>> items, BiFunction<Project, List<Vec3>, Project> withItems) {
        return new Shelf<>(items, withItems, List::of, (old, at) -> at.get(0));
    }

    private static Shelf<Targets.Hazard> ofHazards(
            Function<Targets, List<Targets.Hazard>> items,
            BiFunction<Targets, List<Targets.Hazard>, Targets> withItems) {
        return new Shelf<>(
                project -> items.apply(project.scenario().targets()),
                (project, list) -> project.withTargets(all -> withItems.apply(all, list)),
                hazard -> List.of(hazard.point()),
                (hazard, at) -> new Targets.Hazard(at.get(0), hazard.radius()));
    }

    int count(Project project) {
        return items.apply(project).size();
    }

    T get(Project project, int index) {
        return items.apply(project).get(index);
    }

    List<Vec3> pointsOf(Project project, int index) {
        return points.apply(get(project, index));
    }

    Project added(Project project, T item) {
        return withItems.apply(project, Lists.plus(items.apply(project), item));
    }

    Project changed(Project project, int index, UnaryOperator<T> change) {
        return withItems.apply(project, Lists.with(items.apply(project), index, change.apply(get(project, index))));
    }

    /** The items at the map's indices, each at its new points. */
    Project moved(Project project, Map<Integer, List<Vec3>> places) {
        List<T> edited = new ArrayList<>(items.apply(project));
        places.forEach((index, at) -> edited.set(index, withPoints.apply(edited.get(index), at)));
        return withItems.apply(project, edited);
    }

    /** With a copy of each of these items at the list's end. */
    Project duplicated(Project project, List<Integer> indices) {
        List<T> all = items.apply(project);
        return withItems.apply(
                project, Lists.concat(all, indices.stream().map(all::get).toList()));
    }

    Project removed(Project project, Set<Integer> indices) {
        List<T> all = items.apply(project);
        return withItems.apply(
                project,
                IntStream.range(0, all.size())
                        .filter(index -> !indices.contains(index))
                        .mapToObj(all::get)
                        .toList());
    }
}
