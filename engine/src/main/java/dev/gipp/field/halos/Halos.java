package dev.gipp.field.halos;

import dev.gipp.field.WalkGraph;
import dev.gipp.gl.GlContext;
import dev.gipp.navmap.Spot;
import java.util.List;
import java.util.Optional;

/** A back end that computes HALOS fields. */
public abstract sealed class Halos permits CpuHalos, GlHalos {
    /** The direction at a goal, and where no goal can be reached. */
    static final byte NO_DIRECTION = -1;

    /** Each node's distance and direction. */
    @SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared.
    record Solution(int[] distances, byte[] directions) {}

    Halos() {}

    /** Several threads may solve with it at once. */
    public static Halos onCpu() {
        return new CpuHalos();
    }

    /** Uses compute shaders, and lives as long as the context. */
    public static Halos on(GlContext context) {
        return context.call(() -> new GlHalos(context));
    }

    /** The field towards the nearest of the goals, of which there must be at least one. */
    public HalosField solve(WalkGraph graph, List<Spot> goals) {
        int[] sources = goals.stream()
                .mapToInt(goal -> graph.node(goal.tile()))
                .distinct()
                .toArray();
        for (Weights weights = Weights.finest(graph); ; weights = weights.coarser()) {
            Optional<Solution> solution = spread(graph, weights, sources);
            if (solution.isPresent()) {
                return new HalosField(graph, weights, goals, solution.get());
            }
        }
    }

    /** Empty if a distance passes {@link Weights#MAX_DISTANCE}. */
    abstract Optional<Solution> spread(WalkGraph graph, Weights weights, int[] sources);
}
