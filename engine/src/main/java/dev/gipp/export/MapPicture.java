package dev.gipp.export;

import dev.gipp.core.Parallel;
import dev.gipp.field.Field;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** A map as seen from above, with +X to the right and +Z down, shaded as relief. Columns with no surface are clear. */
public final class MapPicture {
    private static final int OPAQUE = 0xFF000000;

    /** How far a tile of another floor fades into the shadow colour. */
    private static final double DIMMING = 0.78;

    private final Slice slice;
    private final int stride;
    private final int width;
    private final int height;
    private final int[] pixels;
    private final Legend legend;

    /**
     * Paints a view.
     *
     * @param floor a floor from 0 upwards, or {@link Slice#ALL_FLOORS}
     * @param maxSide the most pixels on a side; a larger map shows every second, third or further column
     */
    public MapPicture(NavMap map, @Nullable Field field, MapView view, int floor, int maxSide) {
        Grid grid = map.grid();
        slice = new Slice(map, floor, view.needsField() ? field : null);
        stride = 1 + (Math.max(grid.width(), grid.depth()) - 1) / maxSide;
        width = 1 + (grid.width() - 1) / stride;
        height = 1 + (grid.depth() - 1) / stride;
        pixels = new int[width * height];
        Colouring colouring = Colouring.of(view, map, field);
        Parallel.forEach(height, row -> paintRow(colouring, row));
        legend = colouring.legend();
    }

    private void paintRow(Colouring colouring, int row) {
        int z = row * stride;
        double west = Double.NaN;
        for (int column = 0; column < width; column++) {
            int x = column * stride;
            int rank = slice.rank(x, z);
            double here = heightOf(x, z, rank);
            if (rank >= 0) {
                double north = heightOf(x, z - stride, slice.rank(x, z - stride));
                int colour = shaded(colouring.colour(x, z, rank), rise(west, here) + rise(north, here));
                pixels[row * width + column] =
                        OPAQUE | (slice.holds(x, z, rank) ? colour : Palette.mix(colour, Palette.SHADOW, DIMMING));
            }
            west = here;
        }
    }

    private double heightOf(int x, int z, int rank) {
        return rank < 0 ? Double.NaN : slice.map().height(x, z, rank);
    }

    private double rise(double from, double to) {
        return Double.isNaN(from)
                ? 0
                : (to - from) / (stride * slice.map().grid().cell());
    }

    /** Light falls from the north-west, so ground that rises to the south-east is bright. */
    private static int shaded(int colour, double slope) {
        double light = slope / (1 + Math.abs(slope));
        return light >= 0 ? Palette.mix(colour, 0xFFFFFF, 0.3 * light) : Palette.mix(colour, 0, -0.55 * light);
    }

    public Slice slice() {
        return slice;
    }

    /** The columns that one pixel spans on each side. */
    public int stride() {
        return stride;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels as 0xAARRGGBB, row by row. They are the picture's own, and must not be changed. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(pixels);
    }

    public Legend legend() {
        return legend;
    }
}
