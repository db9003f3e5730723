package dev.gipp.crowd;

import dev.gipp.core.IntList;
import java.util.Arrays;
import java.util.List;

/** Finds the walkers near a point through a hash of square buckets, in time that does not grow with the crowd. */
final class Neighbours {
    private double side = 1;
    private int[] heads = new int[1];
    private int[] nexts = new int[0];
    private long[] squares = new long[0];

    /** Files the walkers under their present positions; a later search finds all within this reach of its point. */
    void index(List<Walker> walkers, double reach) {
        side = 2 * reach;
        if (nexts.length < walkers.size()) {
            heads = new int[4 * Integer.highestOneBit(walkers.size())];
            nexts = new int[walkers.size()];
            squares = new long[walkers.size()];
        }
        Arrays.fill(heads, -1);
        for (int i = 0; i < walkers.size(); i++) {
            squares[i] = square((int) (walkers.get(i).x / side + 1), (int) (walkers.get(i).z / side + 1));
            nexts[i] = heads[slot(squares[i])];
            heads[slot(squares[i])] = i;
        }
    }

    /** Replaces the list's content with the indices of the walkers in the four squares nearest to a point. */
    void find(double x, double z, IntList found) {
        found.clear();
        for (int corner = 0; corner < 4; corner++) {
            long square = square((int) (x / side + 0.5) + (corner & 1), (int) (z / side + 0.5) + (corner >> 1));
            for (int i = heads[slot(square)]; i >= 0; i = nexts[i]) {
                if (squares[i] == square) {
                    found.add(i);
                }
            }
        }
    }

    private static long square(int column, int row) {
        return ((long) row << 32) | column;
    }

    private int slot(long square) {
        return (int) ((square * 0x9E3779B97F4A7C15L) >>> 40) & (heads.length - 1);
    }
}
