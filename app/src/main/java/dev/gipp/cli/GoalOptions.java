package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.document.Document;
import dev.gipp.document.Markup;
import dev.gipp.document.Meshing;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.Solver;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Targets;
import dev.gipp.mesh.NavMesh;
import dev.gipp.route.HnaOptions;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Goals, the starts that head for the nearest of them, and the solver. */
final class GoalOptions {
    @Mixin
    private MarkupOptions markup;

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description =
                    "halos (default) minds tile costs; opm finds true shortest paths; mesh, hna and lazy search cells.")
    private @Nullable Solver solver;

    @Option(names = "--stop-early", description = "End the field at the farthest --from (halos).")
    private boolean stopsEarly;

    @Option(
            names = "--max-vertices",
            paramLabel = "N",
            description = "The most vertices of a navmesh polygon; 0 for any. Default: 6.")
    private @Nullable Integer maxVertices;

    @Option(
            names = "--hna-levels",
            paramLabel = "N",
            description = "Levels of the hierarchy. Default: 0, which chooses by the mesh's size.")
    private @Nullable Integer levels;

    @Option(
            names = "--hna-merge",
            paramLabel = "N",
            description = "Nodes of a level that make one of the next. Default: 4.")
    private @Nullable Integer mergeFactor;

    @Option(
            names = "--hna-search",
            description = "Join starts and goals to the hierarchy by search, which saves memory.")
    private boolean searches;

    /** Goals, starts and the like replace those of their kind in a project. Refuses options that do not go together. */
    Project applyTo(Project project) {
        Solver chosen = LevelOptions.or(solver, project.solving().solver());
        Targets given =
                markup.applyTo(project.withScenario(Scenario.EMPTY)).scenario().targets();
        chosen.check(given);
        // Goals, exits and places to flee all say where agents end up, so any of them replaces all three.
        Project cleared = given.isEmpty()
                ? project
                : project.withTargets(stored ->
                        stored.withPoints(List.of()).withSegments(List.of()).withFled(List.of()));
        return markup.applyTo(cleared)
                .withSolving(project.solving()
                        .withSolver(chosen)
                        .withMeshing(applyTo(project.solving().meshing())));
    }

    /** The same, for a command that has no use for a start without a goal. */
    Project applyWithGoalsTo(Project project) {
        Project applied = applyTo(project);
        if (hasStarts() && applied.scenario().targets().isEmpty()) {
            throw new InputException("--from needs a goal to head for. Add --goal x,y,z.");
        }
        return applied;
    }

    private Meshing applyTo(Meshing stored) {
        int corners = LevelOptions.or(maxVertices, stored.maxCorners());
        HnaOptions hierarchy = stored.hierarchy();
        return new Meshing(
                corners == 0 ? NavMesh.ANY_CORNERS : corners,
                new HnaOptions(
                        LevelOptions.or(levels, hierarchy.levels()),
                        LevelOptions.or(mergeFactor, hierarchy.mergeFactor()),
                        hierarchy.precalculated() && !searches));
    }

    boolean hasStarts() {
        return markup.has(Markup.AGENTS);
    }

    Document documentOf(Workspace workspace) {
        return workspace.document().stoppingEarly(stopsEarly);
    }

    /** What was given or stored, and has no effect with the solver. */
    List<Message> unused(Project project) {
        Solver chosen = project.solving().solver();
        boolean tuned = levels != null || mergeFactor != null || searches;
        return Stream.concat(
                        chosen.aboutUnserved(project.scenario().targets()).stream(),
                        tuned && chosen != Solver.HNA
                                ? Stream.of(Message.of("The --hna options change no path without --solver hna."))
                                : Stream.empty())
                .toList();
    }
}
