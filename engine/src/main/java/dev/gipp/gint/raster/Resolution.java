package dev.gipp.gint.raster;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;

/** How fine the grid is. */
public sealed interface Resolution {
    /** Cells of 0.1 m, or coarser ones for a vast level. */
    record Automatic() implements Resolution {}

    /** Cells with this side. */
    record Cell(double metres) implements Resolution {
        static final double LARGEST = 10_000;

        public Cell {
            InputException.requireRange("cell size", Setting.CELL, metres, 0.0001, LARGEST);
        }
    }

    /** This many tiles along the longer side. */
    record Tiles(int count) implements Resolution {
        public Tiles {
            InputException.requireRange("resolution", Setting.RESOLUTION, count, 1, Integer.MAX_VALUE);
        }
    }
}
