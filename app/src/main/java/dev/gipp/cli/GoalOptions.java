package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.Meshing;
import dev.gipp.document.Project;
import dev.gipp.document.Solver;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Targets;
import dev.gipp.mesh.NavMesh;
import dev.gipp.route.HnaOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Goals, the starts that head for the nearest of them, and the solver. */
final class GoalOptions {
    @Option(names = "--goal", paramLabel = "P", description = "A goal; an agent heads for the nearest. Repeatable.")
    private List<Vec3> goals = new ArrayList<>();

    @Option(
            names = "--goal-segment",
            paramLabel = "P:P",
            description = "A line to reach anywhere along, such as an exit. Repeatable.")
    private List<Targets.Segment> segments = new ArrayList<>();

    @Option(names = "--from", paramLabel = "P", description = "A start. Repeatable.")
    private List<Vec3> starts = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description =
                    "halos (default) minds tile costs; opm finds true shortest paths; mesh, hna and lazy search cells.")
    private @Nullable Solver solver;

    @Option(
            names = "--boost",
            paramLabel = "P:FACTOR",
            description = "An agent that passes P is FACTOR times as fast from there on (opm). Repeatable.")
    private List<Targets.Boost> boosts = new ArrayList<>();

    @Option(
            names = "--avoid",
            paramLabel = "P:RADIUS",
            description = "Ground within RADIUS of P costs ten times as much (halos). Repeatable.")
    private List<Targets.Hazard> avoided = new ArrayList<>();

    @Option(
            names = "--flee",
            paramLabel = "P:RADIUS",
            description = "In place of goals: get at least RADIUS from P (halos). Repeatable.")
    private List<Targets.Hazard> fled = new ArrayList<>();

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
        Targets given = new Targets(goals, segments, boosts, avoided, fled);
        chosen.check(given);
        Targets stored = project.scenario().targets();
        Targets ends = given.isEmpty() ? stored : given;
        Targets targets = new Targets(
                ends.points(),
                ends.segments(),
                orElse(boosts, stored.boosts()),
                orElse(avoided, stored.avoided()),
                ends.fled());
        return project.withScenario(project.scenario()
                        .withTargets(targets)
                        .withAgents(orElse(starts, project.scenario().agents())))
                .withSolving(project.solving()
                        .withSolver(chosen)
                        .withMeshing(applyTo(project.solving().meshing())));
    }

    /** The same, for a command that has no use for a start without a goal. */
    Project applyWithGoalsTo(Project project) {
        Project applied = applyTo(project);
        if (!starts.isEmpty() && applied.scenario().targets().isEmpty()) {
            throw new InputException("--from needs a goal to head for. Add --goal x,y,z.");
        }
        return applied;
    }

    private static <T> List<T> orElse(List<T> given, List<T> stored) {
        return given.isEmpty() ? stored : given;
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
        return !starts.isEmpty();
    }

    Document documentOf(Workspace workspace) {
        return workspace.document().stoppingEarly(stopsEarly);
    }

    /** What was given or stored, and has no effect with the solver. */
    List<String> unused(Project project) {
        Solver chosen = project.solving().solver();
        boolean tuned = levels != null || mergeFactor != null || searches;
        return Stream.concat(
                        chosen.aboutUnserved(project.scenario().targets()).stream(),
                        tuned && chosen != Solver.HNA
                                ? Stream.of("The --hna options change no path without --solver hna.")
                                : Stream.empty())
                .toList();
    }
}
