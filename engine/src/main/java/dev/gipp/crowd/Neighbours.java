package dev.gipp.crowd;

import dev.gipp.core.IntList;
import java.util.Arrays;
import java.util.List;

/** Finds the walkers near a point through a hash of square buckets, in time that does not grow with the crowd. */
final class Neighbours {
    private double reach = 1;

    /** Where each bucket starts in the arrays below, which hold the walkers bucket by bucket so that a search reads little memory. */
    private int[] starts = new int[5];

    private int[] indices = new int[0];
    private float[] positions = new float[0];

    /** Files the walkers under their present positions, for searches of this reach. */
    void index(List<Walker> walkers, double searchReach) {
        reach = searchReach;
        if (indices.length < walkers.size()) {
            starts = new int[2 * Integer.highestOneBit(walkers.size() + 2) + 1];
            indices = new int[walkers.size()];
            positions = new float[2 * walkers.size()];
        }
        Arrays.fill(starts, 0);
        for (Walker walker : walkers) {
            starts[bucket(square(walker.x + reach), square(walker.z + reach))]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (int i = 0; i < walkers.size(); i++) {
            Walker walker = walkers.get(i);
            int place = --starts[bucket(square(walker.x + reach), square(walker.z + reach))];
            indices[place] = i;
            positions[2 * place] = (float) walker.x;
            positions[2 * place + 1] = (float) walker.z;
        }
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
