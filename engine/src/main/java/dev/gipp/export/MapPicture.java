package dev.gipp.export;

import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Traffic;
import dev.gipp.field.Field;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map as seen from above, with +X to the right and +Z down, shaded as relief. Columns with no surface are clear. */
public final class MapPicture {
    private static final int OPAQUE = 0xFF000000;

    /** How far a tile of another floor fades into the shadow colour. */
    private static final double DIMMING = 0.78;

    private static final double SHADOW_DEPTH = 0.3;

    /** The light is high, so that shadows tell heights apart without hiding much. */
    private static final double LIGHT_SLOPE = 7;

    /** A surface this many metres over a path hides it. */
    private static final double COVER = 1;

    /** A piece of a path that is all in sight, or all under or over what the picture shows. */
    public record Stroke(List<Vec3> points, boolean hidden) {}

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
        this(new Slice(map, floor, view.needsField() ? field : null), Colouring.of(view, map, field), maxSide);
    }

    /** Paints a heat map. With a field, a picture of all floors looks through roofs to the ground that it reaches. */
    public MapPicture(Traffic traffic, @Nullable Field field, int floor, int maxSide) {
        this(new Slice(traffic.graph().map(), floor, field), new TrafficColouring(traffic), maxSide);
    }

    private MapPicture(Slice slice, Colouring colouring, int maxSide) {
        Grid grid = slice.map().grid();
        this.slice = slice;
        stride = 1 + (Math.max(grid.width(), grid.depth()) - 1) / maxSide;
        width = 1 + (grid.width() - 1) / stride;
        height = 1 + (grid.depth() - 1) / stride;
        pixels = new int[width * height];
        float[] heights = new float[pixels.length];

        Parallel.forEach(height, row -> paintRow(colouring, row, heights));
        shade(heights);
        legend = colouring.legend();
    }

    private void paintRow(Colouring colouring, int row, float[] heights) {
        int z = row * stride;
        for (int pixel = row * width, x = 0; pixel < (row + 1) * width; pixel++, x += stride) {
            int rank = slice.rank(x, z);
            heights[pixel] = Float.NaN;
            if (rank >= 0) {
                NavChunk chunk = slice.map().chunkAt(x, z);
                int colour = colouring.colour(x, z, rank);
                heights[pixel] = chunk.height(chunk.first(x, z) + rank);
                pixels[pixel] = slice.holds(x, z, rank) ? colour : Palette.mix(colour, Palette.SHADOW, DIMMING);
            }
        }
    }

    /** Light falls from the north-west: ground that rises away from it is bright, and what is tall casts a shadow. */
    private void shade(float[] heights) {
        float pitch = (float) (stride * slice.map().grid().cell());
        float[] shadows = new float[width + height];
        Arrays.fill(shadows, Float.NEGATIVE_INFINITY);
        for (int row = 0, pixel = 0; row < height; row++) {
            for (int column = 0; column < width; column++, pixel++) {
                int diagonal = column - row + height;
                float here = heights[pixel];
                shadows[diagonal] -= (float) LIGHT_SLOPE * pitch;
                if (Float.isNaN(here)) {
                    continue;
                }
                float slope = (rise(column > 0 ? heights[pixel - 1] : here, here)
                                + rise(row > 0 ? heights[pixel - width] : here, here))
                        / pitch;
                boolean lit = here >= shadows[diagonal];
                shadows[diagonal] = lit ? here : shadows[diagonal];
                int colour = slope == 0 ? pixels[pixel] : sloped(pixels[pixel], slope);
                pixels[pixel] = OPAQUE | (lit ? colour : Palette.mix(colour, 0, SHADOW_DEPTH));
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

    /** Cuts a path where it goes out of sight, as under a bridge, and where it comes back. */
    public List<Stroke> strokes(List<Vec3> path) {
        double spacing = 2 * stride * slice.map().grid().cell();
        List<Stroke> strokes = new ArrayList<>();
        List<Vec3> points = new ArrayList<>(List.of(path.get(0)));
        boolean hidden = hides(path.get(0));
        for (int i = 1; i < path.size(); i++) {
            Vec3 from = path.get(i - 1);
            int steps = 1 + (int) (from.planDistance(path.get(i)) / spacing);
            for (int step = 1; step <= steps; step++) {
                Vec3 point = from.plus(path.get(i).minus(from).times((double) step / steps));
                if (hides(point) != hidden) {
                    points.add(point);
                    strokes.add(new Stroke(points, hidden));
                    points = new ArrayList<>(List.of(point));
                    hidden = !hidden;
                }
            }
            points.add(path.get(i));
        }
        strokes.add(new Stroke(points, hidden));
        return strokes;
    }

    /** Whether the picture shows another surface than the one that the point is on. */
    public boolean hides(Vec3 point) {
        int x = slice.map().grid().columnX(point.x());
        int z = slice.map().grid().columnZ(point.z());
        int rank = slice.rank(x, z);
        return rank >= 0 && Math.abs(slice.map().height(x, z, rank) - point.y()) > COVER;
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
