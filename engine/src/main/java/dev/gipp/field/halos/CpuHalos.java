package dev.gipp.field.halos;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Compass;
import dev.gipp.graph.WalkGraph;
import java.util.Arrays;
import java.util.Optional;

/** Reaches HALOS's distances with a ring of buckets, which suits a CPU better than rays do. */
final class CpuHalos extends Halos {
    @Override
    Optional<int[]> spread(WalkGraph graph, Weights weights, Sources sources) {
        Search search = new Search(graph, weights);
        return search.settle(sources) ? Optional.of(search.distances) : Optional.empty();
    }

    /**
     * Dijkstra's search outwards from the goals, with a bucket queue. Bucket {@code n} holds the nodes whose
     * {@code distance >> bucketShift} is {@code n}.
     *
     * <ul>
     *   <li>A node's distance only ever falls. An entry with another distance than its node's is outdated and skipped.
     *   <li>Once bucket {@code n} is drained, all distances in it and below it are final.
     *   <li>The ring spans more than the heaviest step or ray, so a new entry never laps the bucket that is being drained.
     * </ul>
     */
    private static final class Search {
        private static final int MAX_BUCKETS = 1024;

        /** In steps. A ray that runs far ahead of the buckets is likely to be overwritten. */
        private static final int LONGEST_RAY = 64;

        /** The heading at a goal or after a jump, from where every direction must be tried. */
        private static final int NO_HEADING = Compass.DIRECTIONS;

        private static final int ALL_MOVES = 0xFF;

        // An entry of a bucket:
        //   bits 63..33  distance, in the units of Weights
        //   bits 32..4   node
        //   bits 3..0    heading: the Compass direction of the step that reached the node, or NO_HEADING
        private static final int DISTANCE_SHIFT = 33;
        private static final int NODE_SHIFT = 4;
        private static final int NODE_MASK = (1 << (DISTANCE_SHIFT - NODE_SHIFT)) - 1;
        private static final int HEADING_MASK = (1 << NODE_SHIFT) - 1;

        final int[] distances;
        private final WalkGraph graph;
        private final Weights weights;
        private final boolean hasJumps;

        /** Its length is a power of two, so that a mask wraps an index round. */
        private final long[][] ring;

        private final int[] bucketSizes;
        private final int bucketShift;
        private int entryCount;

        // Rays and the two fixed step costs apply only where all ground costs the same.
        private final boolean hasUniformCost;
        private final int straightCost;
        private final int diagonalCost;

        Search(WalkGraph graph, Weights weights) {
            this.graph = graph;
            this.weights = weights;
            hasJumps = !graph.jumps().isEmpty();
            hasUniformCost = graph.costs().size() == 1;
            straightCost = hasUniformCost ? weights.evenStep(false) : 0;
            diagonalCost = hasUniformCost ? weights.evenStep(true) : 0;

            // A bucket no wider than the lightest step holds settled nodes only. Under extreme costs it is wider, and
            // a node that improves within its own bucket is simply visited again.
            int heaviest = Math.max(weights.heaviestStep(), LONGEST_RAY * straightCost);
            int bucketWidth = Math.max(2 * weights.lightestHalf(), heaviest / (MAX_BUCKETS / 4));
            bucketShift = 31 - Integer.numberOfLeadingZeros(bucketWidth);
            ring = new long[2 * Integer.highestOneBit((heaviest >> bucketShift) + 1)][];
            Arrays.setAll(ring, unused -> new long[64]);
            bucketSizes = new int[ring.length];

            distances = new int[graph.size()];
            Arrays.fill(distances, Weights.UNREACHED);
        }

        /** Runs until every start is settled, or every node if there are no starts. Returns false on an overflow. */
        boolean settle(Sources sources) {
            Arrays.stream(sources.goals()).forEach(goal -> offer(goal, 0, NO_HEADING));
            int[] starts = sources.starts();
            int settledStarts = 0;
            for (int bucket = 0; entryCount > 0; bucket++) {
                if (bucket >= Weights.MAX_DISTANCE >> bucketShift) {
                    return false;
                }
                Cancellation.check();
                drain(slotOf(bucket));
                while (settledStarts < starts.length && bucketOf(distances[starts[settledStarts]]) <= bucket) {
                    settledStarts++;
                }
                if (starts.length > 0 && settledStarts == starts.length) {
                    break;
                }
            }
            return true;
        }

        private int bucketOf(int distance) {
            return distance >> bucketShift;
        }

        private int slotOf(int bucket) {
            return bucket & (ring.length - 1);
        }

        private void drain(int slot) {
            // A visit may add to this very bucket, so its size and its array are read afresh each time.
            for (int i = 0; i < bucketSizes[slot]; i++) {
                long entry = ring[slot][i];
                int distance = (int) (entry >>> DISTANCE_SHIFT);
                int node = (int) (entry >>> NODE_SHIFT) & NODE_MASK;
                if (distance == distances[node]) {
                    int heading = (int) entry & HEADING_MASK;
                    if (canKeepHeading(node, heading)) {
                        keepHeading(node, distance, heading);
                    } else {
                        offerNeighbours(node, distance);
                    }
                    if (isJumpedTo(node)) {
                        offerJumpStarts(node, distance);
                    }
                }
            }
            entryCount -= bucketSizes[slot];
            bucketSizes[slot] = 0;
        }

        private boolean canKeepHeading(int node, int heading) {
            return hasUniformCost
                    && heading != NO_HEADING
                    && (Compass.isDiagonal(heading) || !passesCorner(graph.moves(node), heading));
        }

        /**
         * At uniform cost, some shortest way to every tile takes its diagonal steps first. So a straight heading only runs
         * on, and a diagonal one takes one more step and casts the two straight rays beside it:
         *
         * <pre>
         *   straight              diagonal
         *                         \
         *   - N - - - - -           N - - - - -
         *                           | \
         *                           |   next
         * </pre>
         */
        private void keepHeading(int node, int distance, int heading) {
            int moves = graph.moves(node);
            if (!Compass.isDiagonal(heading)) {
                castRay(node, moves, distance, heading);
                return;
            }
            if (isOpen(moves, heading)) {
                offer(graph.neighbour(node, heading), distance + diagonalCost, heading);
            }
            int side = heading - Compass.SIDES;
            castRay(node, moves, distance, side);
            castRay(node, moves, distance, rightOf(side));
        }

        /**
         * Whether a side is open here that the previous tile could not reach by a diagonal. A ray from P must branch at N,
         * or the search would miss S:
         *
         * <pre>
         *   P - N - -
         *   ### |
         *   ### S
         * </pre>
         */
        private static boolean passesCorner(int moves, int heading) {
            int back = Compass.opposite(heading);
            int right = rightOf(heading);
            int left = rightOf(back);
            int backRight = Compass.SIDES + right;
            int backLeft = Compass.SIDES + back;
            // Bit 0 of each holds the answer. Combining bits leaves one branch for the four tests.
            int cornerOnRight = (moves >> right) & ~(moves >> backRight);
            int cornerOnLeft = (moves >> left) & ~(moves >> backLeft);
            return ((cornerOnRight | cornerOnLeft) & 1) != 0;
        }

        private static int rightOf(int side) {
            return (side + 1) & 3;
        }

        private static boolean isOpen(int moves, int direction) {
            return (moves >> direction & 1) != 0;
        }

        /** Runs straight on while it improves tiles, which needs no bucket and stays in the cache. */
        private void castRay(int from, int movesFrom, int distanceFrom, int side) {
            int dx = Compass.dx(side);
            int node = from;
            int moves = movesFrom;
            int distance = distanceFrom;
            for (int steps = 1; isOpen(moves, side); steps++) {
                if (dx != 0) {
                    node += dx; // Nodes are numbered from west to east.
                } else if (side == Compass.SOUTH) {
                    node = graph.south(node);
                } else {
                    node = graph.north(node);
                }
                distance += straightCost;
                if (distance >= distances[node]) {
                    return;
                }
                moves = graph.moves(node);
                if (steps == LONGEST_RAY || (moves != ALL_MOVES && passesCorner(moves, side)) || isJumpedTo(node)) {
                    offer(node, distance, side);
                    return;
                }
                distances[node] = distance;
            }
        }

        private void offerNeighbours(int node, int distance) {
            for (int open = graph.moves(node); open != 0; open &= open - 1) {
                int direction = Integer.numberOfTrailingZeros(open);
                int next = graph.neighbour(node, direction);
                offer(next, distance + stepCost(node, next, direction), direction);
            }
        }

        private int stepCost(int node, int next, int direction) {
            if (!hasUniformCost) {
                return weights.step(node, next, direction);
            }
            return Compass.isDiagonal(direction) ? diagonalCost : straightCost;
        }

        private boolean isJumpedTo(int node) {
            return hasJumps && graph.isJumpedTo(node);
        }

        /** The search runs from the goals, so it follows a jump backwards. */
        private void offerJumpStarts(int node, int distance) {
            graph.jumpsTo(node).forEach(jump -> offer(jump.from().node(), distance + weights.of(jump), NO_HEADING));
        }

        /** Queues the node if this distance is its best so far. */
        private void offer(int node, int distance, int heading) {
            if (distance < distances[node]) {
                distances[node] = distance;
                int slot = slotOf(bucketOf(distance));
                int size = bucketSizes[slot]++;
                if (size == ring[slot].length) {
                    ring[slot] = Arrays.copyOf(ring[slot], 2 * size);
                }
                ring[slot][size] = (long) distance << DISTANCE_SHIFT | (long) node << NODE_SHIFT | heading;
                entryCount++;
            }
        }
    }
}
