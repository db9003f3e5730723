package dev.gipp.field.halos;

import dev.gipp.core.Numbers;
import dev.gipp.graph.Jump;
import dev.gipp.graph.WalkGraph;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each step costs, in whole units. A step costs half of each of its two tiles.
 *
 * <p>The units for a straight and a diagonal half step are pairs such as 5741 and 8119, whose ratio is √2 to eight
 * digits. A map whose distances would overflow is solved again with a coarser pair.
 */
final class Weights {
    static final int UNREACHED = Integer.MAX_VALUE;

    /** Leaves room to add one step without overflow. */
    static final int MAX_DISTANCE = 0x7000_0000;

    private static final int MAX_STEP = 0x0800_0000;
    private static final double FINEST_UNIT = 5741;

    /** The ratio between one such pair and the next but one. */
    private static final double COARSENING = 3 + 2 * Math.sqrt(2);

    private final WalkGraph graph;
    private final double unit;
    private final double cheapest;

    /** For each cost class, half a straight step and half a diagonal one. */
    private final int[] halves;

    private Weights(WalkGraph graph, double unit) {
        List<Float> costs = graph.costs();
        this.graph = graph;
        this.unit = unit;
        this.cheapest = costs.isEmpty() ? 1 : Collections.min(costs);
        this.halves = new int[2 * costs.size()];
        for (int i = 0; i < halves.length; i++) {
            double half = costs.get(i / 2) / cheapest * unit * (i % 2 == 0 ? 1 : Math.sqrt(2));
            halves[i] = whole(half);
        }
    }

    static Weights finest(WalkGraph graph) {
        Weights weights = new Weights(graph, FINEST_UNIT);
        while (weights.heaviestStep() > MAX_STEP) {
            weights = weights.coarser();
        }
        return weights;
    }

    Weights coarser() {
        return new Weights(graph, unit / COARSENING);
    }

    int step(int from, int to, int direction) {
        int diagonal = direction >> 2;
        return halves[2 * graph.costClass(from) + diagonal] + halves[2 * graph.costClass(to) + diagonal];
    }

    /** A step within ground of the first cost class. */
    int evenStep(boolean diagonal) {
        return 2 * halves[diagonal ? 1 : 0];
    }

    int lightestHalf() {
        return Arrays.stream(halves).min().orElse(1);
    }

    int of(Jump jump) {
        return whole(jump.cost() / cheapest * 2 * unit);
    }

    /** The most that one step or jump costs. */
    int heaviestStep() {
        return IntStream.concat(
                        Arrays.stream(halves).map(half -> 2 * half),
                        graph.jumps().stream().mapToInt(this::of))
                .max()
                .orElse(2);
    }

    private static int whole(double units) {
        return (int) Numbers.clamp(Math.rint(units), 1, 2 * MAX_STEP);
    }

    int[] halves() {
        return halves.clone();
    }

    /** What one unit is in cells of ordinary ground. */
    double cellsPerUnit() {
        return cheapest / (2 * unit);
    }

    /** A distance as metres of ordinary ground. */
    double metres(int distance) {
        return distance == UNREACHED
                ? Double.POSITIVE_INFINITY
                : distance * cheapest * graph.map().grid().cell() / (2 * unit);
    }
}
