package dev.gipp.gint.classify;

import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Grid;
import java.util.Arrays;

/**
 * Tells the gaps between planks, slats and bars from the holes that one falls into. A hole has room for a square of one
 * cell; what is narrower is a slit, unless it is only the tip of a hole's corner.
 *
 * <pre>
 *   # # # . # # # # . #     # ground
 *   # # # . # # # # . #     . slit
 *   # # # . # # # # . #     o hole
 *   o o o o o o o o o o
 * </pre>
 *
 * <p>It looks at a column and the eight around it, as 12 rows of 12 sub-cells.
 */
final class Slits {
    /** Picks the fragments that count as ground. */
    interface Ground {
        boolean includes(ColumnChunk fragments, int fragment);
    }

    private static final int SUB_CELLS = 4;
    private static final int ROWS = 3 * SUB_CELLS;
    private static final int LINE = (1 << SUB_CELLS) - 1;

    private static final int OFF_THE_BORDER = (1 << (ROWS - 1)) - 2;

    /** How many steps from a square the tip of a right-angled corner may be. */
    private static final int TIP = 3;

    private final Columns columns;
    private final int[] open = new int[ROWS];
    private final int[] wide = new int[ROWS];
    private final int[] scratch = new int[ROWS];

    Slits(Columns columns) {
        this.columns = columns;
    }

    /** The sub-cells of a column that are in a hole, given those that have ground. */
    int holes(int x, int z, int groundMask, Ground ground) {
        int unsupported = ~groundMask & Fragment.FULL_MASK;
        if (unsupported == 0 || groundMask == 0) {
            return unsupported;
        }
        Arrays.fill(open, 0);
        for (int dz = -1; dz <= 1; dz++) {
            for (int dx = -1; dx <= 1; dx++) {
                int mask = dx == 0 && dz == 0 ? unsupported : ~maskOf(x + dx, z + dz, ground);
                for (int line = 0; line < SUB_CELLS; line++) {
                    open[SUB_CELLS * (dz + 1) + line] |= (mask >> (SUB_CELLS * line) & LINE) << (SUB_CELLS * (dx + 1));
                }
            }
        }
        findSquares();
        if (!hasSlits()) {
            return unsupported;
        }
        // A square reaches into the mouth of a slanting slit with its corner, and a diamond into that of a straight
        // one.
        return middleOf(wide) & inDiamonds();
    }

    private int maskOf(int x, int z, Ground ground) {
        ColumnChunk fragments = columns.chunkAt(x, z);
        int column = Grid.inChunk(x, z);
        int mask = 0;
        for (int fragment = fragments.first(column);
                fragment < fragments.end(column) && mask != Fragment.FULL_MASK;
                fragment++) {
            if ((fragments.mask(fragment) & ~mask) != 0 && ground.includes(fragments, fragment)) {
                mask |= fragments.mask(fragment);
            }
        }
        return mask;
    }

    private void findSquares() {
        Arrays.fill(wide, 0);
        for (int row = 0; row + SUB_CELLS <= ROWS; row++) {
            int tall = open[row] & open[row + 1] & open[row + 2] & open[row + 3];
            int corners = tall & tall >> 1 & tall >> 2 & tall >> 3;
            for (int line = row; line < row + SUB_CELLS; line++) {
                wide[line] |= corners | corners << 1 | corners << 2 | corners << 3;
            }
        }
    }

    /** Whether anything is open that is neither wide nor a tip of what is. At the border, too little is seen to tell. */
    private boolean hasSlits() {
        System.arraycopy(wide, 0, scratch, 0, ROWS);
        for (int step = 0; step < TIP; step++) {
            grow(scratch);
            for (int row = 0; row < ROWS; row++) {
                scratch[row] &= open[row];
            }
        }
        int slits = 0;
        for (int row = 1; row < ROWS - 1; row++) {
            slits |= open[row] & ~scratch[row];
        }
        return (slits & OFF_THE_BORDER) != 0;
    }

    /** The open sub-cells of the middle column that lie in an open diamond, five across. */
    private int inDiamonds() {
        Arrays.setAll(scratch, row -> ~open[row]);
        grow(scratch);
        grow(scratch);
        Arrays.setAll(scratch, row -> ~scratch[row]);
        grow(scratch);
        grow(scratch);
        return middleOf(scratch);
    }

    /** Adds the four neighbours of each sub-cell. */
    private static void grow(int[] rows) {
        int above = 0;
        for (int row = 0; row < ROWS; row++) {
            int own = rows[row];
            rows[row] = above | own | own << 1 | own >> 1 | (row + 1 < ROWS ? rows[row + 1] : 0);
            above = own;
        }
    }

    private static int middleOf(int[] rows) {
        int mask = 0;
        for (int line = 0; line < SUB_CELLS; line++) {
            mask |= (rows[SUB_CELLS + line] >> SUB_CELLS & LINE) << (SUB_CELLS * line);
        }
        return mask;
    }
}
