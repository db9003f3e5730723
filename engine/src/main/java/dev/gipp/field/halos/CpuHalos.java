package dev.gipp.field.halos;

import dev.gipp.core.IntList;
import dev.gipp.field.WalkGraph;
import java.util.Arrays;
import java.util.Optional;

/** Reaches HALOS's distances with a ring of buckets, which suits a CPU better than rays do. */
final class CpuHalos extends Halos {
    private static final int MAX_BUCKETS = 1024;

    @Override
    Optional<Solution> spread(WalkGraph graph, Weights weights, int[] sources) {
        int[] distances = new int[graph.size()];
        Arrays.fill(distances, Weights.UNREACHED);
        if (!settle(graph, weights, sources, distances)) {
            return Optional.empty();
        }
        byte[] directions = new byte[graph.size()];
        graph.forEachNode(node -> directions[node] = directionOf(graph, weights, distances, node));
        return Optional.of(new Solution(distances, directions));
    }

    private static boolean settle(WalkGraph graph, Weights weights, int[] sources, int[] distances) {
        // A bucket no wider than the lightest step holds settled nodes only. Under extreme costs it is wider, and a
        // node that improves within its own bucket is simply visited again.
        int heaviest = 2 * weights.heaviestHalf();
        int width = Math.max(2 * weights.lightestHalf(), heaviest / (MAX_BUCKETS / 4));
        int shift = 31 - Integer.numberOfLeadingZeros(width);
        IntList[] ring = new IntList[2 * Integer.highestOneBit((heaviest >> shift) + 1)];
        Arrays.setAll(ring, unused -> new IntList());
        for (int source : sources) {
            distances[source] = 0;
            ring[0].add(source);
            ring[0].add(0);
        }
        for (int index = 0, waiting = sources.length; waiting > 0; index++) {
            IntList bucket = ring[index & (ring.length - 1)];
            for (int i = 0; i < bucket.size(); i += 2, waiting--) {
                int node = bucket.get(i);
                int distance = bucket.get(i + 1);
                for (int open = distance == distances[node] ? graph.moves(node) : 0; open != 0; open &= open - 1) {
                    int direction = Integer.numberOfTrailingZeros(open);
                    int next = graph.neighbour(node, direction);
                    int improved = distance + weights.step(node, next, direction);
                    if (improved < distances[next]) {
                        if (improved > Weights.MAX_DISTANCE) {
                            return false;
                        }
                        distances[next] = improved;
                        IntList later = ring[(improved >> shift) & (ring.length - 1)];
                        later.add(next);
                        later.add(improved);
                        waiting++;
                    }
                }
            }
            bucket.clear();
        }
        return true;
    }

    /** The twin of halos-directions.comp.glsl. */
    private static byte directionOf(WalkGraph graph, Weights weights, int[] distances, int node) {
        for (int open = distances[node] == Weights.UNREACHED ? 0 : graph.moves(node); open != 0; open &= open - 1) {
            int direction = Integer.numberOfTrailingZeros(open);
            int next = graph.neighbour(node, direction);
            if (distances[next] + weights.step(node, next, direction) == distances[node]) {
                return (byte) direction;
            }
        }
        return NO_DIRECTION;
    }
}
