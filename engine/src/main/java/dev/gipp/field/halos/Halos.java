package dev.gipp.field.halos;

import dev.gipp.field.FieldSolver;
import dev.gipp.field.GoalPiece;
import dev.gipp.field.Plan;
import dev.gipp.gl.GlContext;
import dev.gipp.graph.WalkGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A back end that computes HALOS fields. */
public abstract sealed class Halos implements FieldSolver permits CpuHalos, GlHalos {
    /** The factor on the cost of ground that is to be avoided. */
    private static final float AVOIDED_COST = 10;

    Halos() {}

    /** Several threads may solve with it at once. */
    public static Halos onCpu() {
        return new CpuHalos();
    }

    /** Uses compute shaders, and lives as long as the context. */
    public static Halos on(GlContext context) {
        return context.call(() -> new GlHalos(context));
    }

    @Override
    public HalosField solve(WalkGraph graph, Plan plan, List<Integer> starts) {
        WalkGraph priced = plan.avoided().isEmpty() ? graph : graph.dearer(within(graph, plan.avoided()), AVOIDED_COST);
        IntStream goals = plan.goals().stream().mapToInt(GoalPiece::node).distinct();
        if (!plan.fled().isEmpty()) {
            BitSet safe = within(graph, plan.fled());
            safe.flip(0, graph.size());
            goals = safe.stream();
        }
        return solve(
                priced,
                plan.goals(),
                new Sources(
                        goals.toArray(),
                        starts.stream().mapToInt(Integer::intValue).toArray()));
    }

    /** The nodes from which a hazard is within its radius on foot, whatever the ground costs. */
    private BitSet within(WalkGraph graph, List<Plan.Mark> hazards) {
        BitSet inside = new BitSet(graph.size());
        WalkGraph plain = graph.withoutCosts();
        hazards.stream().collect(Collectors.groupingBy(Plan.Mark::value)).forEach((radius, marks) -> {
            HalosField field = solve(
                    plain,
                    List.of(),
                    new Sources(
                            marks.stream()
                                    .mapToInt(mark -> mark.place().node())
                                    .distinct()
                                    .toArray(),
                            new int[0]));
            IntStream.range(0, graph.size())
                    .filter(node -> field.distance(node) < radius - 1e-6)
                    .forEach(inside::set);
        });
        return inside;
    }

    private HalosField solve(WalkGraph graph, List<GoalPiece> goals, Sources sources) {
        for (Weights weights = Weights.finest(graph); ; weights = weights.coarser()) {
            Optional<int[]> solution = spread(graph, weights, sources);
            if (solution.isPresent()) {
                int[] distances = solution.get();
                int horizon = Arrays.stream(sources.starts())
                        .map(node -> distances[node])
                        .max()
                        .orElse(Weights.UNREACHED);
                forgetBeyond(horizon, distances);
                return new HalosField(graph, weights, goals, distances, horizon, sources.starts().length);
            }
        }
    }

    /** Distances past the farthest node that was needed may not be final, so they count as unknown. */
    private static void forgetBeyond(int horizon, int[] distances) {
        for (int node = 0; node < distances.length && horizon != Weights.UNREACHED; node++) {
            if (distances[node] > horizon) {
                distances[node] = Weights.UNREACHED;
            }
        }
    }

    /** Each node's distance; empty if one passes {@link Weights#MAX_DISTANCE}. */
    abstract Optional<int[]> spread(WalkGraph graph, Weights weights, Sources sources);
}
