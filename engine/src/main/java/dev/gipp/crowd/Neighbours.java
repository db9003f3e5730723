package dev.gipp.crowd;

import dev.gipp.core.IntList;
import java.util.Arrays;

/** Finds the walkers near a point through a hash of square buckets, in time that does not grow with the crowd. */
final class Neighbours {
    private double reach = 1;

    /** Where each bucket starts in the arrays below, which hold the walkers bucket by bucket so that a search reads little memory. */
    private final int[] starts;

    private final int[] indices;
    private final float[] positions;

    /** X and Z by the walker's index. */
    private final float[] unsorted;

    Neighbours(int capacity) {
        starts = new int[2 * Integer.highestOneBit(capacity + 2) + 1];
        indices = new int[capacity];
        positions = new float[2 * capacity];
        unsorted = new float[2 * capacity];
    }

    void put(int index, double x, double z) {
        unsorted[2 * index] = (float) x;
        unsorted[2 * index + 1] = (float) z;
    }

    /** Files this many walkers under the positions that were put, for searches of this reach. */
    void index(int count, double searchReach) {
        reach = searchReach;
        Arrays.fill(starts, 0);
        for (int i = 0; i < count; i++) {
            starts[bucketOf(i)]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (int i = 0; i < count; i++) {
            int place = --starts[bucketOf(i)];
            indices[place] = i;
            positions[2 * place] = unsorted[2 * i];
            positions[2 * place + 1] = unsorted[2 * i + 1];
        }
    }

    private int bucketOf(int index) {
        return bucket(square(unsorted[2 * index] + reach), square(unsorted[2 * index + 1] + reach));
    }

    /** Replaces the list's content with the indices of the walkers that were within reach of a point. */
    void find(double x, double z, IntList found) {
        found.clear();
        int column = square(x);
        int row = square(z);
        for (int corner = 0; corner < 4; corner++) {
            int bucket = bucket(column + (corner & 1), row + (corner >> 1));
            for (int place = starts[bucket]; place < starts[bucket + 1]; place++) {
                double dx = positions[2 * place] - x;
                double dz = positions[2 * place + 1] - z;
                if (dx * dx + dz * dz < reach * reach) {
                    found.add(indices[place]);
                }
            }
        }
    }

    private int square(double coordinate) {
        return (int) (coordinate / (2 * reach));
    }

    /** The four squares of a search always get four different buckets, so that nobody is found twice. */
    private int bucket(int column, int row) {
        return (((column >> 1) + (row >> 1) * 40_503) * 4 + (column & 1) + 2 * (row & 1)) & (starts.length - 2);
    }
}
