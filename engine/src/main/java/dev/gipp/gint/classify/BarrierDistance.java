package dev.gipp.gint.classify;

import dev.gipp.gint.raster.Floats;

/**
 * Measures the distance from the centre of a column to one barrier. It is set to one barrier after another, so that
 * measuring allocates nothing.
 *
 * <p>Offsets are in eighths of a cell, because the centres of sub-cells then lie on whole numbers. These are the bits of
 * a barrier's mask, with their offsets from the centre of its column:
 *
 * <pre>
 *         x  -3  -1  +1  +3
 *   z  -3     0   1   2   3
 *      -1     4   5   6   7
 *      +1     8   9  10  11
 *      +3    12  13  14  15
 * </pre>
 */
final class BarrierDistance {
    static final int EIGHTHS_PER_CELL = 8;

    /** Stands for a distance that is not below the limit. */
    static final float TOO_FAR = -1;

    /** The four bits of one line of sub-cells. */
    private static final int LINE = 0b1111;

    private static final int LINE_PATTERNS = LINE + 1;

    /** Far enough that an empty line is never the nearest, and small enough to square. */
    private static final int EMPTY_LINE = 20_000;

    /** Keeps rounding from rejecting a barrier that the exact test would accept. */
    private static final float ROUNDING_MARGIN = 1.001f;

    // The offset of the nearest marked sub-cell in a line depends on where the line is seen from:
    //
    //   FROM_BEFORE ->  | . # . # |  <- FROM_BEYOND
    //      gives -1          ^           gives +3
    //                   FROM_WITHIN gives 1
    private static final int FROM_BEFORE = 0;
    private static final int FROM_WITHIN = LINE_PATTERNS;
    private static final int FROM_BEYOND = 2 * LINE_PATTERNS;

    /** Those offsets, indexed by the viewpoint plus the line's bits. */
    private static final short[] NEAREST_IN_LINE = tabulateNearest();

    private int x;
    private int z;
    private int mask;
    private int overreach;
    private float lowest;
    private float highest;

    // The mask projected onto each axis: a bit for each x, and for each z, that has a marked sub-cell.
    private int markedXs;
    private int markedZs;

    /** Whether every crossing of a marked x and a marked z is marked, as beside any wall that runs along an axis. */
    private boolean equalsProjections;

    private static short[] tabulateNearest() {
        short[] nearest = new short[3 * LINE_PATTERNS];
        nearest[FROM_BEFORE] = EMPTY_LINE;
        nearest[FROM_WITHIN] = EMPTY_LINE;
        nearest[FROM_BEYOND] = EMPTY_LINE;
        for (int line = 1; line < LINE_PATTERNS; line++) {
            int first = Integer.numberOfTrailingZeros(line);
            int last = 31 - Integer.numberOfLeadingZeros(line);
            boolean marksMiddle = (line & 0b0110) != 0;
            nearest[FROM_BEFORE + line] = offsetOf(first);
            // From within, the offset is only squared, so its sign does not matter.
            nearest[FROM_WITHIN + line] = offsetOf(marksMiddle ? 2 : 3);
            nearest[FROM_BEYOND + line] = offsetOf(last);
        }
        return nearest;
    }

    private static short offsetOf(int subCell) {
        return (short) (2 * subCell - 3);
    }

    /** Takes the barrier to measure to. {@link Barriers#add} explains the values; the overreach is in eighths. */
    void set(int x, int z, int mask, int overreach, float lowest, float highest) {
        this.x = x;
        this.z = z;
        this.mask = mask;
        this.overreach = overreach;
        this.lowest = lowest;
        this.highest = highest;
        // Bit 4 * z tells whether row z has a mark.
        int markedRows = (mask | mask >> 1 | mask >> 2 | mask >> 3) & 0x1111;
        markedXs = (mask | mask >> 4 | mask >> 8 | mask >> 12) & LINE;
        markedZs = (markedRows | markedRows >> 3 | markedRows >> 6 | markedRows >> 9) & LINE;
        // The product copies markedXs into each marked row.
        equalsProjections = markedRows * markedXs == mask;
    }

    /** A barrier does not hinder an agent who can step up onto its top, or down to its foot. */
    boolean hinders(Surfaces tiles, int tile, Leeway leeway) {
        return !leeway.isWithinStep(Floats.min(highest - tiles.foot(tile), tiles.entry(tile) - lowest));
    }

    /** The distance in cells from the centre of a column if it is below the limit, and otherwise {@link #TOO_FAR}. */
    float distanceBelow(int columnX, int columnZ, float limit) {
        int dx = EIGHTHS_PER_CELL * (x - columnX);
        int dz = EIGHTHS_PER_CELL * (z - columnZ);
        // The projections give a lower bound, which rejects most barriers without a square root.
        int squared = squaredLength(toNearest(dx, markedXs), toNearest(dz, markedZs));
        float bound = EIGHTHS_PER_CELL * limit + overreach;
        if (squared > ROUNDING_MARGIN * bound * bound) {
            return TOO_FAR;
        }
        if (!equalsProjections) {
            squared = squaredToNearestRow(dx, dz);
        }
        float distance = Floats.max(0, ((float) Math.sqrt((float) squared) - overreach) / EIGHTHS_PER_CELL);
        return distance < limit ? distance : TOO_FAR;
    }

    private int squaredToNearestRow(int dx, int dz) {
        return Math.min(
                Math.min(squaredToRow(dx, dz, 0), squaredToRow(dx, dz, 1)),
                Math.min(squaredToRow(dx, dz, 2), squaredToRow(dx, dz, 3)));
    }

    private int squaredToRow(int dx, int dz, int row) {
        return squaredLength(toNearest(dx, mask >> (4 * row) & LINE), dz + offsetOf(row));
    }

    /** Along one axis, turns the offset to the barrier's column into the offset to the nearest mark of a line. */
    private static int toNearest(int toColumn, int line) {
        int viewpoint = FROM_WITHIN - LINE_PATTERNS * Integer.signum(toColumn);
        return toColumn + NEAREST_IN_LINE[viewpoint + line];
    }

    private static int squaredLength(int dx, int dz) {
        return dx * dx + dz * dz;
    }
}
