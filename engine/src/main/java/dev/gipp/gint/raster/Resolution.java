package dev.gipp.gint.raster;

import dev.gipp.core.InputException;

/** How fine the grid is. */
public sealed interface Resolution {
    /** Cells of 0.1 m, or coarser ones for a vast level. */
    record Automatic() implements Resolution {}

    /** Cells with this side. */
    record Cell(double metres) implements Resolution {
        static final double LARGEST = 10_000;

        public Cell {
            InputException.requireRange("cell size (--cell)", metres, 0.0001, LARGEST);
        }
    }

    /** This many tiles along the longer side. */
    record Tiles(int count) implements Resolution {
        public Tiles {
            InputException.requireRange("resolution (--resolution)", count, 1, Integer.MAX_VALUE);
        }
    }
}
