package dev.gipp.paint;

import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;

/**
 * The columns that a picture shows.
 *
 * @param stride the columns that one pixel spans on each side; it shows the first of them
 */
public record Window(Rect columns, int stride) {
    /** The whole grid, with at most this many pixels on a side. */
    public static Window over(Grid grid, int maxSide) {
        return new Window(grid.all(), 1 + (Math.max(grid.width(), grid.depth()) - 1) / maxSide);
    }

    /** In pixels. */
    public int width() {
        return (columns.width() + stride - 1) / stride;
    }

    public int height() {
        return (columns.depth() + stride - 1) / stride;
    }

    /** The grid's X at a pixel's. */
    public int x(int across) {
        return columns.minX() + across * stride;
    }

    public int z(int row) {
        return columns.minZ() + row * stride;
    }

    /** The pixels that show any of some columns. */
    public Rect pixelsOf(Rect some) {
        Rect inside = some.within(columns);
        return inside.isEmpty()
                ? Rect.NONE
                : new Rect(
                        firstPixel(inside.minX() - columns.minX()),
                        firstPixel(inside.minZ() - columns.minZ()),
                        firstPixel(inside.endX() - columns.minX()),
                        firstPixel(inside.endZ() - columns.minZ()));
    }

    private int firstPixel(int offset) {
        return (offset + stride - 1) / stride;
    }
}
