package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.field.Targets;
import dev.gipp.mesh.NavMesh;
import dev.gipp.project.Document;
import dev.gipp.project.Meshing;
import dev.gipp.project.Solver;
import dev.gipp.route.HnaOptions;
import java.util.ArrayList;
import java.util.List;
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
    private Solver solver = Solver.HALOS;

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
    private int maxVertices = Meshing.DEFAULT.maxCorners();

    @Option(
            names = "--hna-levels",
            paramLabel = "N",
            description = "Levels of the hierarchy. Default: 0, which chooses by the mesh's size.")
    private int levels = HnaOptions.DEFAULT.levels();

    @Option(
            names = "--hna-merge",
            paramLabel = "N",
            description = "Nodes of a level that make one of the next. Default: 4.")
    private int mergeFactor = HnaOptions.DEFAULT.mergeFactor();

    @Option(
            names = "--hna-search",
            description = "Join starts and goals to the hierarchy by search, which saves memory.")
    private boolean searches;

    private Meshing meshing() {
        return new Meshing(
                maxVertices == 0 ? NavMesh.ANY_CORNERS : maxVertices, new HnaOptions(levels, mergeFactor, !searches));
    }

    Solver solver() {
        return solver;
    }

    boolean hasGoals() {
        return !targets().isEmpty();
    }

    boolean hasStarts() {
        return !starts.isEmpty();
    }

    /** Refuses options that do not go together. */
    void check() {
        solver.check(targets());
        if (hasStarts() && !hasGoals()) {
            throw new InputException("--from needs a goal to head for. Add --goal x,y,z.");
        }
    }

    Document applyTo(Document document) {
        return new Document(document.source(), document.settings(), targets(), starts, solver, stopsEarly, meshing());
    }

    Targets targets() {
        return new Targets(goals, segments, boosts, avoided, fled);
    }
}
