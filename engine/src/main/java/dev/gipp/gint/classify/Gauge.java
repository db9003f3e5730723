package dev.gipp.gint.classify;

import dev.gipp.gint.raster.Floats;

/** Measures how far one barrier is from the centres of columns. It works in eighths of a cell, in which all is whole. */
final class Gauge {
    /** Far enough that an empty row is never the nearest, and small enough to square. */
    private static final int EMPTY_ROW = 20_000;

    /** For a row of sub-cells, seen from before, from within and from beyond: the offset from its centre to the nearest. */
    private static final short[] NEAREST_IN_ROW = new short[3 * 16];

    static {
        for (int bits = 0; bits < 16; bits++) {
            NEAREST_IN_ROW[bits] = (short) (bits == 0 ? EMPTY_ROW : 2 * Integer.numberOfTrailingZeros(bits) - 3);
            // The two middle quarters are equally near the centre, and so are the outer two.
            NEAREST_IN_ROW[16 + bits] = (short) (bits == 0 ? EMPTY_ROW : (bits & 0b0110) != 0 ? 1 : 3);
            NEAREST_IN_ROW[32 + bits] =
                    (short) (bits == 0 ? EMPTY_ROW : 2 * (31 - Integer.numberOfLeadingZeros(bits)) - 3);
        }
    }

    private Leeway leeway = new Leeway(0, 0);
    private int x;
    private int z;
    private int mask;
    private int overreach;
    private float lowest;
    private float highest;

    // The rows and the columns of sub-cells that have any part of it.
    private int across;
    private int down;

    /** Whether it fills every sub-cell where those cross, as beside any wall that runs along an axis. */
    private boolean isBlock;

    void use(Leeway other) {
        leeway = other;
    }

    void set(int columnX, int columnZ, int subCells, int eighthsBeyond, float from, float to) {
        x = columnX;
        z = columnZ;
        mask = subCells;
        overreach = eighthsBeyond;
        lowest = from;
        highest = to;
        across = (mask | mask >> 4 | mask >> 8 | mask >> 12) & 15;
        int rows = (mask | mask >> 1 | mask >> 2 | mask >> 3) & 0x1111;
        down = (rows | rows >> 3 | rows >> 6 | rows >> 9) & 15;
        isBlock = rows * across == mask;
    }

    boolean mattersTo(Surfaces tiles, int tile) {
        return !leeway.isWithinStep(Floats.min(highest - tiles.foot(tile), tiles.entry(tile) - lowest));
    }

    /** The distance in cells from the centre of a column if that is under a limit, and otherwise -1. */
    float distanceBelow(int columnX, int columnZ, float limit) {
        int dx = 8 * (x - columnX);
        int dz = 8 * (z - columnZ);
        int view = 16 - 16 * Integer.signum(dx);
        int least =
                squared(dx + NEAREST_IN_ROW[view + across], dz + NEAREST_IN_ROW[16 - 16 * Integer.signum(dz) + down]);
        // That is the distance to the block around it, which mostly settles the matter without a root.
        float bound = 8 * limit + overreach;
        if (least > 1.001f * bound * bound) {
            return -1;
        }
        if (!isBlock) {
            least = Math.min(
                    Math.min(
                            squared(dx + NEAREST_IN_ROW[view + (mask & 15)], dz - 3),
                            squared(dx + NEAREST_IN_ROW[view + (mask >> 4 & 15)], dz - 1)),
                    Math.min(
                            squared(dx + NEAREST_IN_ROW[view + (mask >> 8 & 15)], dz + 1),
                            squared(dx + NEAREST_IN_ROW[view + (mask >> 12 & 15)], dz + 3)));
        }
        float distance = Floats.max(0, ((float) Math.sqrt((float) least) - overreach) / 8);
        return distance < limit ? distance : -1;
    }

    private static int squared(int dx, int dz) {
        return dx * dx + dz * dz;
    }
}
