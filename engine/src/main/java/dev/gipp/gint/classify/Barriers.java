package dev.gipp.gint.classify;

import dev.gipp.navmap.Label;
import dev.gipp.navmap.Reason;
import java.util.Arrays;

/**
 * The walls and drops of one chunk, from which an agent must keep its radius. A barrier marks some of the 4×4 sub-cells of
 * a column. It also names the standable tile that it was found from, which tells the floor that it belongs to.
 *
 * <p>{@link BarrierFinder} adds barriers in the order of their tiles' rows, and afterwards they are only read. A barrier's
 * tile is always in this chunk, but the column that it marks may be in the next chunk or just outside the grid.
 */
final class Barriers {
    static final Barriers NONE = new Barriers();

    // A barrier is seven ints:
    //   TILE_COLUMN      bits 31..16  z of the tile that it was found from
    //                    bits 15..0   x of that tile
    //   RANK_AND_KIND    bits 23..16  overreach of its kind
    //                    bits 15..8   code of its kind's Reason
    //                    bits 7..0    rank of that tile in its column, 0 for the top one
    //   X, Z             the column that it marks
    //   MASK             bit 4 * z + x for each sub-cell that it marks
    //   LOWEST, HIGHEST  float bits of the heights of its foot and its top
    private static final int TILE_COLUMN = 0;
    private static final int RANK_AND_KIND = 1;
    private static final int X = 2;
    private static final int Z = 3;
    private static final int MASK = 4;
    private static final int LOWEST = 5;
    private static final int HIGHEST = 6;
    private static final int WORDS = 7;

    private static final int TILE_Z_SHIFT = 16;
    private static final int OVERREACH_SHIFT = 16;
    private static final int REASON_SHIFT = 8;

    /**
     * The sort of a barrier. Its <i>overreach</i> is how far its edge lies in front of the centres of its marked sub-cells,
     * in eighths of a cell. A sub-cell is two eighths wide.
     *
     * <pre>
     *   agent's side  |   .   |   #   |   #   |
     *                     ^   ^   ^
     *   overreach         2   1   0
     * </pre>
     */
    enum Kind {
        /** A wall is somewhere in each sub-cell that it marks, so their centres are right on average. */
        WALL(Reason.NEAR_WALL, 0),

        /** Ground covers every sub-cell that it touches, so on average it ends in the middle of the last one. */
        DROP(Reason.NEAR_DROP, 2),

        /** A whole tile that a rule blocks. */
        BLOCKED_TILE(Reason.NEAR_WALL, 1),

        /** A whole tile at which a rule, such as a height limit, ends the ground. */
        ENDING_TILE(Reason.NEAR_DROP, 1);

        private final Reason reason;
        private final int overreach;

        Kind(Reason reason, int overreach) {
            this.reason = reason;
            this.overreach = overreach;
        }
    }

    private int[] words = new int[0];
    private Label[] labels = new Label[0];
    private int count;

    /**
     * Adds a barrier that marks sub-cells of column x,z. It was found from the tile of this rank in column tileX,tileZ.
     *
     * <p>The barrier hinders only tiles that are more than a step from both its foot and its top. So the side of a stair
     * is no wall to someone on the stair, and no drop to someone beside it.
     *
     * @param lowest the height of its foot, or negative infinity if nobody can step down to it
     * @param highest the height of its top, or infinity if nobody can step up onto it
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
        words[at + TILE_COLUMN] = tileZ << TILE_Z_SHIFT | tileX;
        words[at + RANK_AND_KIND] = kind.overreach << OVERREACH_SHIFT | kind.reason.code() << REASON_SHIFT | rank;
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
        return words[WORDS * barrier + TILE_COLUMN] >>> TILE_Z_SHIFT;
    }

    int tileRank(int barrier) {
        return words[WORDS * barrier + RANK_AND_KIND] & 0xFF;
    }

    byte reason(int barrier) {
        return (byte) (words[WORDS * barrier + RANK_AND_KIND] >> REASON_SHIFT);
    }

    Label label(int barrier) {
        return labels[barrier];
    }

    /** The first barrier whose tile is in this row or a later one, or the number of barriers if there is none. */
    int firstFromRow(int z) {
        int low = 0;
        int high = count;
        while (low < high) {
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
    void load(int barrier, BarrierDistance into) {
        int at = WORDS * barrier;
        into.set(
                words[at + X],
                words[at + Z],
                words[at + MASK],
                words[at + RANK_AND_KIND] >> OVERREACH_SHIFT,
                Float.intBitsToFloat(words[at + LOWEST]),
                Float.intBitsToFloat(words[at + HIGHEST]));
    }
}
