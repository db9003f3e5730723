package dev.gipp.gint.classify;

import dev.gipp.navmap.Label;
import dev.gipp.navmap.Reason;
import java.util.Arrays;

/**
 * What an agent must keep its radius from in one chunk. Each barrier is some of the 4×4 sub-cells of a column, with the
 * standable tile that it was found from. Filled once by {@link BarrierFinder}, and only read afterwards.
 */
final class Barriers {
    static final Barriers NONE = new Barriers();

    // A barrier's words.
    private static final int TILE_COLUMN = 0;
    private static final int RANK_AND_KIND = 1;
    private static final int X = 2;
    private static final int Z = 3;
    private static final int MASK = 4;
    private static final int LOWEST = 5;
    private static final int HIGHEST = 6;
    private static final int WORDS = 7;

    /** What sort of barrier it is, and how far in cells it reaches past the centres of its sub-cells. */
    enum Kind {
        /** A wall is somewhere in each sub-cell that it marks, so their centres are right on average. */
        WALL(Reason.NEAR_WALL, 0),

        /** Ground marks every sub-cell that it touches, so on average it ends one sub-cell before an empty centre. */
        DROP(Reason.NEAR_DROP, 0.25f),

        /** A whole tile that a rule blocks. */
        BLOCKED_TILE(Reason.NEAR_WALL, 0.125f),

        /** A whole tile beyond which the ground ends by a rule. */
        ENDING_TILE(Reason.NEAR_DROP, 0.125f);

        private final Reason reason;
        private final float overreach;

        Kind(Reason reason, float overreach) {
            this.reason = reason;
            this.overreach = overreach;
        }
    }

    private int[] words = new int[0];
    private Label[] labels = new Label[0];
    private int count;

    /**
     * Adds a barrier in column x,z for the tile of this rank in another column.
     *
     * @param lowest with {@code highest}, its foot and its top. It matters only to tiles over a step from both: the side
     *     of a stair is no wall to someone on the stair, and no drop to someone beside it
     */
    void add(
            int tileX,
            int tileZ,
            int rank,
            int x,
            int z,
            int mask,
            Kind kind,
            float lowest,
            float highest,
            Label label) {
        if (count == labels.length) {
            labels = Arrays.copyOf(labels, Math.max(64, 2 * count));
            words = Arrays.copyOf(words, WORDS * labels.length);
        }
        int at = WORDS * count;
        words[at + TILE_COLUMN] = tileZ << 16 | tileX;
        words[at + RANK_AND_KIND] = (int) (8 * kind.overreach) << 16 | kind.reason.code() << 8 | rank;
        words[at + X] = x;
        words[at + Z] = z;
        words[at + MASK] = mask;
        words[at + LOWEST] = Float.floatToRawIntBits(lowest);
        words[at + HIGHEST] = Float.floatToRawIntBits(highest);
        labels[count++] = label;
    }

    boolean isSameAs(Barriers other) {
        return Arrays.equals(words, 0, WORDS * count, other.words, 0, WORDS * other.count)
                && Arrays.equals(labels, 0, count, other.labels, 0, other.count);
    }

    int tileX(int barrier) {
        return words[WORDS * barrier + TILE_COLUMN] & 0xFFFF;
    }

    int tileZ(int barrier) {
        return words[WORDS * barrier + TILE_COLUMN] >>> 16;
    }

    int tileRank(int barrier) {
        return words[WORDS * barrier + RANK_AND_KIND] & 0xFF;
    }

    byte reason(int barrier) {
        return (byte) (words[WORDS * barrier + RANK_AND_KIND] >> 8);
    }

    Label label(int barrier) {
        return labels[barrier];
    }

    /** The first barrier whose tile is in this row or a later one. They were found row by row. */
    int firstFromRow(int z) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (tileZ(middle) < z) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Loads a barrier for measuring. */
    void load(int barrier, Gauge gauge) {
        int at = WORDS * barrier;
        gauge.set(
                words[at + X],
                words[at + Z],
                words[at + MASK],
                words[at + RANK_AND_KIND] >> 16,
                Float.intBitsToFloat(words[at + LOWEST]),
                Float.intBitsToFloat(words[at + HIGHEST]));
    }
}
