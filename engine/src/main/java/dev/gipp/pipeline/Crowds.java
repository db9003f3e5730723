package dev.gipp.pipeline;

import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.Crowd;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.Solver;
import dev.gipp.field.FieldSolver;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.route.LazyRoutes;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** How a project's crowd is set up, so that every front end gets the same run from it. */
public final class Crowds {
    /** Seconds. */
    public static final double TIME_STEP = 0.05;

    public static final int RANDOM_SEED = 0;

    private Crowds() {}

    /** A whole navmesh cannot follow moving obstacles, so the lazy solver stands in for all that make no fields. */
    public static FieldSolver solverFor(Solver chosen, FieldSolver fields, NavMap map) {
        return chosen.makesFields() ? fields : new LazyRoutes(map);
    }

    public static Optional<String> aboutStandIn(Solver chosen) {
        return chosen == Solver.MESH || chosen == Solver.HNA
                ? Optional.of("A whole navmesh cannot follow moving obstacles, so the crowd uses the lazy solver.")
                : Optional.empty();
    }

    /** The random numbers are those that are left after any scattering. */
    public static Crowd start(
            WalkGraph graph,
            FieldSolver solver,
            List<AgentStart> agents,
            List<Obstacle> obstacles,
            double timeStep,
            Random random) {
        return new Crowd(graph, solver, agents, obstacles, timeStep, random.nextLong());
    }
}
