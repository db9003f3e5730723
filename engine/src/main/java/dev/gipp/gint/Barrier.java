package dev.gipp.gint;

import dev.gipp.navmap.Reason;

/**
 * Something that an agent must keep its radius from, placed to a quarter of a cell, and the standable tile next to it.
 *
 * @param mask the sub-cells of column x,z that it fills
 */
record Barrier(int tileX, int tileZ, int tileRank, int x, int z, int mask, Kind kind, String object) {
    /**
     * What sort of barrier it is.
     *
     * @param overreach how far, in cells, it reaches past the centres of its sub-cells
     * @param lowest with {@code highest}, the heights of the tiles that it matters to: the side of a stair is no wall
     *     to someone on the stair, and no drop to someone beside it
     */
    record Kind(Reason reason, float overreach, float lowest, float highest) {
        private static final float ANY = Float.POSITIVE_INFINITY;

        /** A tile that a rule blocks, or one beyond which the ground ends by a rule. */
        static Kind wholeTile(Reason reason) {
            return new Kind(reason, 0.125f, -ANY, ANY);
        }

        /** A wall is somewhere in each sub-cell that it marks, so their centres are right on average. */
        static Kind wall(float steppedOntoFrom) {
            return new Kind(Reason.NEAR_WALL, 0, -ANY, steppedOntoFrom);
        }

        /** Ground marks every sub-cell that it touches, so on average it ends one sub-cell before an empty centre. */
        static Kind drop(float steppedOffUpTo) {
            return new Kind(Reason.NEAR_DROP, 0.25f, steppedOffUpTo, ANY);
        }
    }

    boolean mattersTo(Surfaces tiles, int tile) {
        return tiles.foot[tile] < kind.highest && tiles.entry[tile] > kind.lowest;
    }

    /** The distance in cells from the centre of a column. */
    float distanceFrom(int columnX, int columnZ) {
        float least = Float.MAX_VALUE;
        for (int row = 0; row < 4; row++) {
            int bits = (mask >> (4 * row)) & 15;
            if (bits != 0) {
                float dx = x - columnX + 0.25f * nearestBit(bits, columnX - x) - 0.375f;
                float dz = z - columnZ + 0.25f * row - 0.375f;
                least = Math.min(least, dx * dx + dz * dz);
            }
        }
        return Math.max(0, (float) Math.sqrt(least) - kind.overreach);
    }

    private static int nearestBit(int bits, int direction) {
        if (direction == 0) {
            // The two middle quarters are equally near the centre, and so are the outer two.
            return (bits & 0b0110) != 0 ? 1 : 0;
        }
        return direction < 0 ? Integer.numberOfTrailingZeros(bits) : 31 - Integer.numberOfLeadingZeros(bits);
    }
}
