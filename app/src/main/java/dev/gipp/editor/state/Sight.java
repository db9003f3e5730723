package dev.gipp.editor.state;

import dev.gipp.core.Bounds;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import dev.gipp.paint.Window;
import org.jspecify.annotations.Nullable;

/**
 * What the map's pane has room for, so that no more than that is painted.
 *
 * @param width in the screen's own pixels, as is the height
 * @param box the ground plan that the pane shows; null for the whole map, fitted into it
 */
public record Sight(double width, double height, @Nullable Bounds box) {
    public static final Sight HD = new Sight(1280, 720, null);

    /** A picture may have this many more pixels to a side than the screen, before it skips further columns. */
    private static final double EXCESS = 0.25;

    /** The share of the pane that is painted beyond each side, for a pan to move into. */
    private static final double MARGIN = 0.1;

    Window windowOn(Grid grid) {
        int stride = strideOn(grid);
        if (box == null || grid.columns() <= (1 + 4 * MARGIN) * width * height * stride * stride) {
            return new Window(grid.all(), stride);
        }
        Rect seen = grid.under(box.grown(MARGIN * box.planLength()));
        // On a lattice, so that a pan shows the same columns.
        return new Window(
                seen.isEmpty()
                        ? Rect.ofColumn(0, 0)
                        : new Rect(
                                seen.minX() / stride * stride, seen.minZ() / stride * stride, seen.endX(), seen.endZ()),
                stride);
    }

    /** Whether a picture has all that is in sight, and finely enough. */
    boolean isServedBy(Window window, Grid grid) {
        Rect seen = box == null ? grid.all() : grid.under(box);
        return seen.isEmpty()
                || (window.stride() == strideOn(grid)
                        && seen.within(window.columns()).equals(seen));
    }

    private int strideOn(Grid grid) {
        double columnsPerPixel = box == null
                ? Math.max(grid.width() / width, grid.depth() / height)
                : box.size().x() / grid.cell() / width;
        return (int) Math.max(1, Math.min(Grid.MAX_SIDE, Math.ceil(columnsPerPixel - EXCESS)));
    }
}
