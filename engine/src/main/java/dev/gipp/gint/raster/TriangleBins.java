package dev.gipp.gint.raster;

import dev.gipp.core.IntList;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;

/** Which of a placement's triangles may touch each chunk. */
final class TriangleBins {
    /** A few triangles are quicker tried than sorted. */
    private static final int FEW = 16;

    private static final int BATCH = 4096;

    /** The chunks under the placement, as a rectangle of chunks. */
    private final Rect area;

    private final int[] starts;
    private final int[] triangles;

    TriangleBins(Placement placement, Grid grid) {
        int count = placement.shape().triangleCount();
        Rect columns = placement.columns();
        area = new Rect(
                columns.minX() / Grid.CHUNK,
                columns.minZ() / Grid.CHUNK,
                (columns.endX() - 1) / Grid.CHUNK + 1,
                (columns.endZ() - 1) / Grid.CHUNK + 1);
        if (count <= FEW || area.width() * area.depth() == 1) {
            starts = new int[] {0, count};
            triangles = new int[0];
            return;
        }
        IntList[] pairs = new IntList[(count + BATCH - 1) / BATCH];
        Parallel.forEach(
                pairs.length,
                batch -> pairs[batch] = pairsOf(placement, grid, batch * BATCH, Math.min(count, (batch + 1) * BATCH)));
        starts = new int[area.width() * area.depth() + 1];
        for (IntList batch : pairs) {
            for (int i = 0; i < batch.size(); i += 2) {
                starts[batch.get(i) + 1]++;
            }
        }
        for (int bin = 1; bin < starts.length; bin++) {
            starts[bin] += starts[bin - 1];
        }
        triangles = new int[starts[starts.length - 1]];
        int[] next = starts.clone();
        for (IntList batch : pairs) {
            for (int i = 0; i < batch.size(); i += 2) {
                triangles[next[batch.get(i)]++] = batch.get(i + 1);
            }
        }
    }

    /** Pairs of a bin and a triangle. */
    private IntList pairsOf(Placement placement, Grid grid, int from, int to) {
        IntList pairs = new IntList();
        ScanTriangle triangle = new ScanTriangle(grid);
        float[] corners = new float[9];
        for (int number = from; number < to; number++) {
            int sole = soleBinOf(placement, number, corners);
            if (sole >= 0) {
                pairs.add(sole);
                pairs.add(number);
                continue;
            }
            triangle.load(placement, number, 0);
            Rect box = triangle.columns().within(placement.columns());
            for (int z = box.minZ() & -Grid.CHUNK; z < box.endZ() && !box.isEmpty(); z += Grid.CHUNK) {
                for (int x = box.minX() & -Grid.CHUNK; x < box.endX(); x += Grid.CHUNK) {
                    if (triangle.mayTouchChunk(x, z)) {
                        pairs.add(binOf(x, z));
                        pairs.add(number);
                    }
                }
            }
        }
        return pairs;
    }

    /** The bin of a triangle that is well within one chunk, as nearly all of a dense mesh's are; otherwise -1. */
    private int soleBinOf(Placement placement, int triangle, float[] corners) {
        placement.corners(triangle, corners);
        float west = Floats.min(corners[0], Floats.min(corners[3], corners[6])) - ScanTriangle.LOOSE;
        float north = Floats.min(corners[2], Floats.min(corners[5], corners[8])) - ScanTriangle.LOOSE;
        float east = Floats.max(corners[0], Floats.max(corners[3], corners[6])) + ScanTriangle.LOOSE;
        float south = Floats.max(corners[2], Floats.max(corners[5], corners[8])) + ScanTriangle.LOOSE;
        boolean isWithin = west >= 0
                && north >= 0
                && Grid.areInOneChunk((int) west, (int) north, (int) east, (int) south)
                && placement.columns().contains((int) west, (int) north);
        return isWithin ? binOf((int) west, (int) north) : -1;
    }

    private boolean isUnsorted() {
        return starts.length == 2;
    }

    /** The bin of the chunk that holds a column, which must be under the placement. */
    int binOf(int x, int z) {
        return (z / Grid.CHUNK - area.minZ()) * area.width() + x / Grid.CHUNK - area.minX();
    }

    int start(int bin) {
        return isUnsorted() ? 0 : starts[bin];
    }

    int end(int bin) {
        return starts[isUnsorted() ? 1 : bin + 1];
    }

    int triangle(int place) {
        return isUnsorted() ? place : triangles[place];
    }
}
