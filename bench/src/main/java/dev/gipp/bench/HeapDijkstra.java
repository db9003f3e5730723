package dev.gipp.bench;

import dev.gipp.core.Compass;
import dev.gipp.graph.WalkGraph;
import java.util.Arrays;

/**
 * The peer for fields: 8-connected Dijkstra with no corner cutting, on a flat grid with a primitive binary heap.
 * Each tile's open moves are worked out beforehand, as they are for our own solvers.
 */
final class HeapDijkstra {
    private final int stride;
    private final byte[] moves;

    /** Half of each tile's cost; empty if all cost the same. */
    private final float[] halfCosts;

    private final int[] offsets = new int[Compass.DIRECTIONS];
    private final float[] lengths = new float[Compass.DIRECTIONS];

    /** A distance's bits above its tile, so that one comparison orders two entries. */
    private long[] heap = new long[1 << 14];

    private int size;

    /** The graph must have one floor. */
    HeapDijkstra(WalkGraph graph) {
        stride = graph.map().grid().width();
        moves = new byte[graph.map().grid().columns()];
        halfCosts = new float[graph.costs().size() > 1 ? moves.length : 0];
        for (int node = 0; node < graph.size(); node++) {
            if (halfCosts.length > 0) {
                halfCosts[indexOf(graph.x(node), graph.z(node))] = (float) graph.cost(node) / 2;
            }
            moves[indexOf(graph.x(node), graph.z(node))] = (byte) graph.moves(node);
        }
        for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
            offsets[direction] = indexOf(Compass.dx(direction), Compass.dz(direction));
            lengths[direction] = Compass.isDiagonal(direction) ? (float) Math.sqrt(2) : 1;
        }
    }

    int indexOf(int x, int z) {
        return z * stride + x;
    }

    /** Each column's distance, in cells. */
    float[] solve(int goal) {
        float[] distances = new float[moves.length];
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
        distances[goal] = 0;
        for (push(goal); size > 0; ) {
            long entry = pop();
            int tile = (int) entry;
            float distance = Float.intBitsToFloat((int) (entry >> 32));
            for (int open = distance > distances[tile] ? 0 : moves[tile] & 0xFF; open != 0; open &= open - 1) {
                int direction = Integer.numberOfTrailingZeros(open);
                int next = tile + offsets[direction];
                float reached = distance
                        + (halfCosts.length == 0
                                ? lengths[direction]
                                : lengths[direction] * (halfCosts[tile] + halfCosts[next]));
                if (reached < distances[next]) {
                    distances[next] = reached;
                    push(((long) Float.floatToRawIntBits(reached) << 32) | next);
                }
            }
        }
        return distances;
    }

    private void push(long entry) {
        heap = size == heap.length ? Arrays.copyOf(heap, 2 * size) : heap;
        int place = size++;
        for (; place > 0 && heap[(place - 1) >> 1] > entry; place = (place - 1) >> 1) {
            heap[place] = heap[(place - 1) >> 1];
        }
        heap[place] = entry;
    }

    private long pop() {
        long least = heap[0];
        long entry = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= entry) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = entry;
        return least;
    }
}
