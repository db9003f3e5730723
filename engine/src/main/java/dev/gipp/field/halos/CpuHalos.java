package dev.gipp.field.halos;

import dev.gipp.core.IntList;
import dev.gipp.field.WalkGraph;
import java.util.Arrays;
import java.util.Optional;

/** Reaches HALOS's distances with a ring of buckets, which suits a CPU better than rays do. */
final class CpuHalos extends Halos {
    @Override
    Optional<Solution> spread(WalkGraph graph, Weights weights, Sources sources) {
        Search search = new Search(graph, weights);
        if (!search.settle(sources)) {
            return Optional.empty();
        }
        int[] distances = search.distances;
        byte[] directions = new byte[graph.size()];
        graph.forEachNode(node -> directions[node] = directionOf(graph, weights, distances, node));
        return Optional.of(new Solution(distances, directions));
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

    private static final class Search {
        private static final int MAX_BUCKETS = 1024;

        final int[] distances;
        private final WalkGraph graph;
        private final Weights weights;
        private final IntList[] ring;
        private final int shift;
        private int waiting;
        private boolean overflowed;

        Search(WalkGraph graph, Weights weights) {
            this.graph = graph;
            this.weights = weights;
            // A bucket no wider than the lightest step holds settled nodes only. Under extreme costs it is wider, and
            // a node that improves within its own bucket is simply visited again.
            int heaviest = weights.heaviestStep();
            shift = 31
                    - Integer.numberOfLeadingZeros(Math.max(2 * weights.lightestHalf(), heaviest / (MAX_BUCKETS / 4)));
            ring = new IntList[2 * Integer.highestOneBit((heaviest >> shift) + 1)];
            Arrays.setAll(ring, unused -> new IntList());
            distances = new int[graph.size()];
            Arrays.fill(distances, Weights.UNREACHED);
        }

        /** Returns false if a distance overflowed. */
        boolean settle(Sources sources) {
            Arrays.stream(sources.goals()).forEach(goal -> offer(goal, 0));
            int[] enough = sources.enough();
            int covered = 0;
            for (int index = 0;
                    waiting > 0 && !overflowed && (enough.length == 0 || covered < enough.length);
                    index++) {
                IntList bucket = ring[index & (ring.length - 1)];
                for (int i = 0; i < bucket.size(); i += 2, waiting--) {
                    if (bucket.get(i + 1) == distances[bucket.get(i)]) {
                        expand(bucket.get(i), bucket.get(i + 1));
                    }
                }
                bucket.clear();
                while (covered < enough.length && distances[enough[covered]] >> shift <= index) {
                    covered++;
                }
            }
            return !overflowed;
        }

        private void expand(int node, int distance) {
            for (int open = graph.moves(node); open != 0; open &= open - 1) {
                int direction = Integer.numberOfTrailingZeros(open);
                int next = graph.neighbour(node, direction);
                offer(next, distance + weights.step(node, next, direction));
            }
            if (graph.isJumpedTo(node)) {
                graph.jumpsTo(node).forEach(jump -> offer(jump.from().node(), distance + weights.of(jump)));
            }
        }

        private void offer(int node, int distance) {
            if (distance < distances[node]) {
                if (distance > Weights.MAX_DISTANCE) {
                    overflowed = true;
                    return;
                }
                distances[node] = distance;
                IntList bucket = ring[(distance >> shift) & (ring.length - 1)];
                bucket.add(node);
                bucket.add(distance);
                waiting++;
            }
        }
    }
}
