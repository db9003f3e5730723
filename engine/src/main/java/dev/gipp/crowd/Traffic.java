package dev.gipp.crowd;

import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A heat map: the metres walked on each square metre, which is the agents that passed for each metre of width. */
public final class Traffic {
    /** Each stride is spread over about this many metres, so that single trails merge into lanes. */
    static final double BLUR = 0.3;

    private static final int MAX_BLUR_ROUNDS = 64;
    private static final double CHOKE_SPACING = 3;

    /** More than one agent alone leaves behind. */
    private static final double LEAST_CHOKE = 3;

    /** A peak of the heat map, in agents for each metre of width. */
    public record ChokePoint(Vec3 at, double heat) {}

    private final WalkGraph graph;
    private final float[] heat;

    Traffic(WalkGraph graph, float[] metres) {
        this.graph = graph;
        double cell = graph.map().grid().cell();
        float[] values = new float[metres.length];
        for (int node = 0; node < values.length; node++) {
            values[node] = (float) (metres[node] / (cell * cell));
        }
        // Diffusion along links keeps the heat on its own floor and its own side of a wall.
        for (int round = 0; round < Math.min(MAX_BLUR_ROUNDS, 2 * (BLUR / cell) * (BLUR / cell) - 0.5); round++) {
            values = diffused(graph, values);
        }
        heat = values;
    }

    private static float[] diffused(WalkGraph graph, float[] values) {
        float[] next = new float[values.length];
        graph.forEachNode(node -> {
            float sum = values[node];
            for (int side = 0; side < Compass.SIDES; side++) {
                sum += values[graph.isOpen(node, side) ? graph.neighbour(node, side) : node];
            }
            next[node] = sum / (Compass.SIDES + 1);
        });
        return next;
    }

    public WalkGraph graph() {
        return graph;
    }

    public double at(int node) {
        return heat[node];
    }

    public double peak() {
        return IntStream.range(0, heat.length).mapToDouble(this::at).max().orElse(0);
    }

    /** The hottest places, a few metres apart, from the hottest down to a quarter of that. */
    public List<ChokePoint> chokePoints(int most) {
        double least = Math.max(LEAST_CHOKE, peak() / 4);
        List<ChokePoint> found = new ArrayList<>();
        List<Integer> hot = IntStream.range(0, heat.length)
                .filter(node -> heat[node] > least)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -heat[node]))
                .toList();
        for (int node : hot) {
            Vec3 at = graph.centre(node);
            if (found.size() < most
                    && found.stream().allMatch(other -> other.at.minus(at).length() >= CHOKE_SPACING)) {
                found.add(new ChokePoint(at, heat[node]));
            }
        }
        return found;
    }
}
