package dev.gipp.mesh;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.core.Numbers;
import dev.gipp.graph.WalkGraph;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Turns ledges into ramps, by blurring the heights around each along the tiles' links. A blur keeps an even slope as it is,
 * so a flight of stairs becomes one ramp of its own pitch through the middles of its risers. Ground away from ledges does
 * not change.
 *
 * <pre>
 *            ____                  .-'
 *       ____|                  .-'
 *   ___|           -&gt;    __.-'
 * </pre>
 */
final class Ramps {
    /** Each round makes a tile the mean of itself and its four neighbours, which adds this variance, in square cells. */
    private static final double VARIANCE_PER_ROUND = 0.4;

    /** A single step's ramp is this share of the slope limit, which leaves room for the triangles to be off. */
    private static final double SHARE_OF_LIMIT = 0.65;

    /** Enough for a step of 16 cells at the default slope. */
    private static final int MOST_ROUNDS = 250;

    /** How far the blur reaches from a ledge, in standard deviations. */
    private static final double REACH = 2;

    private final WalkGraph graph;
    private final float[] heights;
    private final double cell;

    /** Rise over run. */
    private final double steepest;

    private final IntList blurred = new IntList();

    /** For each node, 0 if it is not blurred, and else 1 more than the moves that the blur goes on past it. */
    private final byte[] reaches;

    private Ramps(WalkGraph graph, float[] heights) {
        this.graph = graph;
        this.heights = heights;
        this.reaches = new byte[heights.length];
        this.cell = graph.map().grid().cell();
        // An extreme limit would make ledges of all bumps, or of no step.
        this.steepest = Numbers.clamp(SlopeLimiter.gradientOf(graph.map().thresholds()), 0.25, 2);
    }

    /** Changes the nodes' heights in place. */
    static void blurLedges(WalkGraph graph, float[] heights) {
        Ramps ramps = new Ramps(graph, heights);
        NavigableMap<Integer, IntList> ledges = ramps.ledgesByRounds();
        // A taller ledge needs more rounds, so it starts earlier.
        for (int left = ledges.isEmpty() ? 0 : ledges.lastKey(); left > 0; left--) {
            ramps.include(ledges.getOrDefault(left, new IntList()), (int)
                    Math.ceil(REACH * Math.sqrt(VARIANCE_PER_ROUND * left)));
            ramps.blurOnce();
        }
    }

    private NavigableMap<Integer, IntList> ledgesByRounds() {
        NavigableMap<Integer, IntList> ledges = new TreeMap<>();
        float leastLedge = (float) (1.1 * steepest * cell);
        for (int node = 0; node < heights.length; node++) {
            for (int side = Compass.EAST; side <= Compass.SOUTH; side++) {
                int next = neighbourOrSelf(node, side);
                float rise = Math.abs(heights[next] - heights[node]);
                if (rise > leastLedge) {
                    IntList nodes = ledges.computeIfAbsent(roundsFor(rise), unused -> new IntList());
                    nodes.add(node);
                    nodes.add(next);
                }
            }
        }
        return ledges;
    }

    /** A step that is blurred with a deviation of σ has a greatest slope of rise / (σ √2π). */
    private int roundsFor(double rise) {
        double deviation = rise / cell / (SHARE_OF_LIMIT * steepest * Math.sqrt(2 * Math.PI));
        return (int) Math.min(MOST_ROUNDS, Math.ceil(deviation * deviation / VARIANCE_PER_ROUND));
    }

    /** Has some nodes blurred from now on, and those within this many moves of them. */
    private void include(IntList nodes, int moves) {
        IntList ring = nodes;
        for (int reach = moves + 1; reach > 0; reach--) {
            IntList next = new IntList();
            for (int node : ring.toArray()) {
                if (reaches[node] == 0) {
                    blurred.add(node);
                }
                if (reaches[node] < reach) {
                    reaches[node] = (byte) reach;
                    for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
                        next.add(neighbourOrSelf(node, direction));
                    }
                }
            }
            ring = next;
        }
    }

    private void blurOnce() {
        float[] means = new float[blurred.size()];
        for (int i = 0; i < means.length; i++) {
            means[i] = meanAround(blurred.get(i));
        }
        for (int i = 0; i < means.length; i++) {
            heights[blurred.get(i)] = means[i];
        }
    }

    private float meanAround(int node) {
        float rises = 0;
        for (int side = 0; side < Compass.SIDES; side++) {
            rises += heights[neighbourOrSelf(node, side)] - heights[node];
        }
        return heights[node] + rises / (Compass.SIDES + 1);
    }

    private int neighbourOrSelf(int node, int direction) {
        return graph.isOpen(node, direction) ? graph.neighbour(node, direction) : node;
    }
}
