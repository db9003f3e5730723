package dev.gipp.gint;

import dev.gipp.navmap.Reason;

/**
 * Something that an agent must keep its radius from, placed to a quarter of a cell, and the standable tile next to it.
 *
 * @param mask the sub-cells of column x,z that it fills
 * @param overreach how far, in cells, it reaches past the centres of those sub-cells
 * @param reason {@link Reason#NEAR_WALL} or {@link Reason#NEAR_DROP}
 */
record Barrier(
        int tileX, int tileZ, int tileRank, int x, int z, int mask, float overreach, Reason reason, String object) {
    /** The distance in cells from the centre of a column. */
    float distanceFrom(int columnX, int columnZ) {
        float least = Float.MAX_VALUE;
        for (int row = 0; row < 4; row++) {
            int bits = mask >> (4 * row) & 15;
            if (bits != 0) {
                float dx = x - columnX + 0.25f * nearestBit(bits, columnX - x) - 0.375f;
                float dz = z - columnZ + 0.25f * row - 0.375f;
                least = Math.min(least, dx * dx + dz * dz);
            }
        }
        return Math.max(0, (float) Math.sqrt(least) - overreach);
    }

    private static int nearestBit(int bits, int direction) {
        if (direction == 0) {
            // The two middle quarters are equally near the centre, and so are the outer two.
            return (bits & 0b0110) != 0 ? 1 : 0;
        }
        return direction < 0 ? Integer.numberOfTrailingZeros(bits) : 31 - Integer.numberOfLeadingZeros(bits);
    }
}
