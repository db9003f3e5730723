package dev.gipp.paint.picture;

import dev.gipp.core.Parallel;
import dev.gipp.navmap.Grid;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Window;
import java.util.Arrays;

/** Shades a picture. Light falls from the north-west: ground that faces it is bright, and what is tall casts a shadow. */
public final class Relief {
    private static final int OPAQUE = 0xFF000000;
    private static final double SHADOW_DEPTH = 0.22;

    /** The light is high, so that shadows tell heights apart without hiding much. */
    private static final float LIGHT_SLOPE = 7;

    /** A shadow stays on its diagonal, so strips of this many diagonals can be shaded side by side. */
    private static final int STRIP = 256;

    private final int[] pixels;
    private final float[] heights;
    private final int width;
    private final int rows;
    private final float pitch;

    private Relief(int[] pixels, float[] heights, int width, float pitch) {
        this.pixels = pixels;
        this.heights = heights;
        this.width = width;
        this.rows = pixels.length / width;
        this.pitch = pitch;
    }

    /**
     * Shades the pixels in place, and makes those with a surface opaque.
     *
     * @param heights metres, or NaN where there is no surface
     */
    public static void shade(int[] pixels, float[] heights, Window window, Grid grid) {
        int width = window.width();
        Relief relief = new Relief(pixels, heights, width, (float) (window.stride() * grid.cell()));
        Parallel.forEach(1 + (width + relief.rows) / STRIP, relief::shadeStrip);
    }

    private void shadeStrip(int strip) {
        float[] shadows = new float[STRIP];
        Arrays.fill(shadows, Float.NEGATIVE_INFINITY);
        for (int row = 0; row < rows; row++) {
            int first = strip * STRIP + row - rows;
            for (int column = Math.max(0, first), end = Math.min(width, first + STRIP); column < end; column++) {
                int pixel = row * width + column;
                float here = heights[pixel];
                float shadow = shadows[column - first] - LIGHT_SLOPE * pitch;
                shadows[column - first] = here > shadow ? here : shadow;
                if (!Float.isNaN(here)) {
                    float rise = (column > 0 ? rise(heights[pixel - 1], here) : 0)
                            + (row > 0 ? rise(heights[pixel - width], here) : 0);
                    int colour = rise == 0 ? pixels[pixel] : sloped(pixels[pixel], rise / pitch);
                    pixels[pixel] = OPAQUE | (here >= shadow ? colour : Palette.mix(colour, 0, SHADOW_DEPTH));
                }
            }
        }
    }

    private static float rise(float from, float to) {
        return Float.isNaN(from) ? 0 : to - from;
    }

    private static int sloped(int colour, double slope) {
        double light = slope / (1 + Math.abs(slope));
        return light >= 0 ? Palette.mix(colour, 0xFFFFFF, 0.25 * light) : Palette.mix(colour, 0, -0.4 * light);
    }
}
