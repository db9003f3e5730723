package dev.gipp.level;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Which triangles of a mesh meet along which edges, once vertices at the same position count as one. Half-edge
 * {@code 3 * triangle + corner} runs from that corner to the next.
 */
public final class MeshEdges {
    private static final int LONGEST_LIST = 16;

    private final int[] starts;

    /** The half-edges between the same two vertices form a ring. */
    private final int[] nextOnEdge;

    public MeshEdges(Mesh mesh) {
        int[] welded = weld(mesh);
        starts = new int[3 * mesh.triangleCount()];
        for (int half = 0; half < starts.length; half++) {
            starts[half] = welded[mesh.vertex(half / 3, half % 3)];
        }
        nextOnEdge = new int[starts.length];
        // The edges at a vertex are few, and its neighbours are near it in memory, so lists beat a hash table.
        int[] newestAt = new int[welded.length];
        int[] earlier = new int[starts.length];
        Arrays.fill(newestAt, -1);
        Map<Long, Integer> atHubs = new HashMap<>();
        for (int half = 0; half < starts.length; half++) {
            nextOnEdge[half] = half;
            if (!isDegenerate(half / 3)) {
                join(half, newestAt, earlier, atHubs);
            }
        }
    }

    public int from(int half) {
        return starts[half];
    }

    public int to(int half) {
        return starts[half % 3 == 2 ? half - 2 : half + 1];
    }

    /** The next half-edge between the same two vertices, in either direction; itself if there is no other. */
    public int next(int half) {
        return nextOnEdge[half];
    }

    /** The next other half-edge on the same edge that belongs to one of some triangles, or -1. */
    public int nextAmong(int half, IntPredicate triangles) {
        for (int other = next(half); other != half; other = next(other)) {
            if (triangles.test(other / 3)) {
                return other;
            }
        }
        return -1;
    }

    public int nextAmong(int half, BitSet triangles) {
        for (int other = next(half); other != half; other = next(other)) {
            if (triangles.get(other / 3)) {
                return other;
            }
        }
        return -1;
    }

    /** The other half-edge on the same edge, if exactly one of the triangles has one, or else -1. */
    public int onlyOther(int half, BitSet triangles) {
        int other = nextAmong(half, triangles);
        int third = other < 0 ? -1 : nextAmong(other, triangles);
        return third < 0 || third == half ? other : -1;
    }

    /** The same among all triangles. */
    public int onlyOther(int half) {
        return next(half) != half && next(next(half)) == half ? next(half) : -1;
    }

    public boolean isDegenerate(int triangle) {
        int a = starts[3 * triangle];
        int b = starts[3 * triangle + 1];
        int c = starts[3 * triangle + 2];
        return a == b || b == c || c == a;
    }

    /** Each vertex lists the first half-edge of its edges to higher vertices. The rest of a long list is in a map. */
    private void join(int half, int[] newestAt, int[] earlier, Map<Long, Integer> atHubs) {
        long key = keyOf(half);
        int low = (int) (key >> 32);
        int first = newestAt[low];
        int listed = 0;
        for (; first >= 0 && keyOf(first) != key; first = earlier[first]) {
            listed++;
        }
        if (first < 0 && listed == LONGEST_LIST) {
            first = atHubs.computeIfAbsent(key, unused -> half);
        } else if (first < 0) {
            earlier[half] = newestAt[low];
            newestAt[low] = half;
            first = half;
        }
        nextOnEdge[half] = nextOnEdge[first];
        nextOnEdge[first] = half;
    }

    private long keyOf(int half) {
        return (long) Math.min(from(half), to(half)) << 32 | Math.max(from(half), to(half));
    }

    /** For each vertex, the first one at the same position. */
    static int[] weld(Mesh mesh) {
        int[] welded = new int[mesh.vertexCount()];
        int[] table = emptyTable(welded.length);
        for (int vertex = 0; vertex < welded.length; vertex++) {
            long key = 0;
            for (int axis = 0; axis < 3; axis++) {
                key = key * 0x2545F4914F6CDD1DL + Float.floatToRawIntBits(mesh.coordinate(vertex, axis) + 0f);
            }
            int slot = slotOf(key, table);
            while (table[slot] >= 0 && !samePosition(mesh, table[slot], vertex)) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] < 0) {
                table[slot] = vertex;
            }
            welded[vertex] = table[slot];
        }
        return welded;
    }

    private static boolean samePosition(Mesh mesh, int a, int b) {
        return mesh.coordinate(a, 0) == mesh.coordinate(b, 0)
                && mesh.coordinate(a, 1) == mesh.coordinate(b, 1)
                && mesh.coordinate(a, 2) == mesh.coordinate(b, 2);
    }

    private static int[] emptyTable(int entries) {
        int[] table = new int[2 * Integer.highestOneBit(entries + entries / 4 + 1)];
        Arrays.fill(table, -1);
        return table;
    }

    private static int slotOf(long key, int[] table) {
        return (int) (((key ^ key >>> 29) * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
    }
}
