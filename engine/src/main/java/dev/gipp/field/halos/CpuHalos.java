package dev.gipp.field.halos;

import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Compass;
import java.util.Arrays;
import java.util.Optional;

/** Reaches HALOS's distances with a ring of buckets, which suits a CPU better than rays do. */
final class CpuHalos extends Halos {
    @Override
    Optional<int[]> spread(WalkGraph graph, Weights weights, Sources sources) {
        Search search = new Search(graph, weights);
        return search.settle(sources) ? Optional.of(search.distances) : Optional.empty();
    }

    /** An entry of a bucket is a long: the distance, the node, and the direction in which it was reached. */
    private static final class Search {
        private static final int MAX_BUCKETS = 1024;

        private static final int ANY_DIRECTION = 8;

        /** A ray that runs far ahead of the buckets is likely to be overwritten. */
        private static final int LONGEST_RAY = 64;

        final int[] distances;
        private final WalkGraph graph;
        private final Weights weights;
        private final long[][] ring;
        private final int[] sizes;
        private final int shift;
        private final boolean even;
        private final boolean hasJumps;
        private final int straight;
        private final int diagonal;
        private int waiting;

        Search(WalkGraph graph, Weights weights) {
            this.graph = graph;
            this.weights = weights;
            // A bucket no wider than the lightest step holds settled nodes only. Under extreme costs it is wider, and
            // a node that improves within its own bucket is simply visited again.
            even = graph.costs().size() == 1;
            int heaviest = Math.max(weights.heaviestStep(), even ? LONGEST_RAY * weights.evenStep(false) : 0);
            shift = 31
                    - Integer.numberOfLeadingZeros(Math.max(2 * weights.lightestHalf(), heaviest / (MAX_BUCKETS / 4)));
            ring = new long[2 * Integer.highestOneBit((heaviest >> shift) + 1)][];
            sizes = new int[ring.length];
            Arrays.setAll(ring, unused -> new long[64]);
            hasJumps = !graph.jumps().isEmpty();
            straight = even ? weights.evenStep(false) : 0;
            diagonal = even ? weights.evenStep(true) : 0;
            distances = new int[graph.size()];
            Arrays.fill(distances, Weights.UNREACHED);
        }

        /** Returns false if a distance overflowed. */
        boolean settle(Sources sources) {
            Arrays.stream(sources.goals()).forEach(goal -> offer(goal, 0, ANY_DIRECTION));
            int[] enough = sources.enough();
            int covered = 0;
            for (int index = 0; waiting > 0 && (enough.length == 0 || covered < enough.length); index++) {
                if (index >= Weights.MAX_DISTANCE >> shift) {
                    return false;
                }
                empty(index & (ring.length - 1));
                while (covered < enough.length && distances[enough[covered]] >> shift <= index) {
                    covered++;
                }
            }
            return true;
        }

        private void empty(int bucket) {
            for (int i = 0; i < sizes[bucket]; i++) {
                long entry = ring[bucket][i];
                int distance = (int) (entry >>> 33);
                int node = (int) (entry >>> 4) & 0x1FFF_FFFF;
                if (distance == distances[node]) {
                    int came = (int) entry & 15;
                    if (even
                            && came != ANY_DIRECTION
                            && (Compass.isDiagonal(came) || !turnsACorner(graph.moves(node), came))) {
                        goOn(node, distance, came);
                    } else {
                        expand(node, distance);
                    }
                    if (hasJumps && graph.isJumpedTo(node)) {
                        graph.jumpsTo(node)
                                .forEach(jump -> offer(jump.from().node(), distance + weights.of(jump), ANY_DIRECTION));
                    }
                }
            }
            waiting -= sizes[bucket];
            sizes[bucket] = 0;
        }

        /**
         * On even ground, some shortest way to every tile takes its diagonal steps first. So a straight ray only runs on
         * until it passes a corner, and a diagonal one also casts the two straight ones beside it.
         */
        private void goOn(int node, int distance, int came) {
            int moves = graph.moves(node);
            if (!Compass.isDiagonal(came)) {
                cast(node, moves, distance, came);
                return;
            }
            if ((moves >> came & 1) != 0) {
                offer(graph.neighbour(node, came), distance + diagonal, came);
            }
            cast(node, moves, distance, came - Compass.SIDES);
            cast(node, moves, distance, (came + 1) & 3);
        }

        /** Whether a side is open here that the tile before could not reach by a diagonal. */
        private static boolean turnsACorner(int moves, int side) {
            int right = (side + 1) & 3;
            int left = (side + 3) & 3;
            return (((moves >> right) & ~(moves >> (Compass.SIDES + right)))
                                    | ((moves >> left) & ~(moves >> (Compass.SIDES + (side ^ 2)))))
                            << 31
                    != 0;
        }

        /** Runs on while it improves tiles, which needs no bucket and stays in the cache. */
        private void cast(int from, int movesFrom, int start, int side) {
            int dx = Compass.dx(side);
            int node = from;
            int distance = start;
            for (int steps = 1, moves = movesFrom; (moves >> side & 1) != 0; steps++) {
                node = dx != 0 ? node + dx : side == Compass.SOUTH ? graph.south(node) : graph.north(node);
                distance += straight;
                if (distance >= distances[node]) {
                    return;
                }
                moves = graph.moves(node);
                if (steps == LONGEST_RAY
                        || (moves != 0xFF && turnsACorner(moves, side))
                        || (hasJumps && graph.isJumpedTo(node))) {
                    offer(node, distance, side);
                    return;
                }
                distances[node] = distance;
            }
        }

        private void expand(int node, int distance) {
            for (int open = graph.moves(node); open != 0; open &= open - 1) {
                int direction = Integer.numberOfTrailingZeros(open);
                int next = graph.neighbour(node, direction);
                offer(
                        next,
                        distance
                                + (even
                                        ? direction < Compass.SIDES ? straight : diagonal
                                        : weights.step(node, next, direction)),
                        direction);
            }
        }

        private void offer(int node, int distance, int direction) {
            if (distance < distances[node]) {
                distances[node] = distance;
                int bucket = (distance >> shift) & (ring.length - 1);
                int size = sizes[bucket]++;
                if (size == ring[bucket].length) {
                    ring[bucket] = Arrays.copyOf(ring[bucket], 2 * size);
                }
                ring[bucket][size] = (long) distance << 33 | (long) node << 4 | direction;
                waiting++;
            }
        }
    }
}
