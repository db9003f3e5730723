package dev.gipp.paint.picture;

import dev.gipp.core.InputException;
import dev.gipp.core.Lazy;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Rect;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.Window;
import dev.gipp.paint.views.Colouring;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A map as seen from above, with +X to the right and +Z down, shaded as relief. Columns with no surface are clear. */
public final class MapPicture {
    /** How far a tile of another floor fades into the shadow colour. */
    private static final float DIMMING = 0.78f;

    /** How far the edge of a platform that is cut away darkens the ground under it. */
    private static final float TRACE = 0.22f;

    /** About so many stripes of hatching cross the map. */
    private static final int STRIPES = 250;

    /** A surface this many metres over a path hides it. */
    private static final double COVER = 1;

    /** A piece of a path that is all in sight, or all under or over what the picture shows. */
    public record Stroke(List<Vec3> points, boolean hidden) {
        /** Cuts a path wherever a test of its points, about this many metres apart, changes its answer. */
        public static List<Stroke> cut(List<Vec3> path, double spacing, Predicate<Vec3> hides) {
            List<Stroke> strokes = new ArrayList<>();
            List<Vec3> points = new ArrayList<>(List.of(path.get(0)));
            boolean hidden = hides.test(path.get(0));
            for (int i = 1; i < path.size(); i++) {
                Vec3 from = path.get(i - 1);
                int steps = 1 + (int) (from.planDistance(path.get(i)) / spacing);
                for (int step = 1; step <= steps; step++) {
                    Vec3 point = from.plus(path.get(i).minus(from).times((double) step / steps));
                    if (hides.test(point) != hidden) {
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
    }

    /** An arrow on the centre of a tile, with a level unit vector for its direction. */
    public record Arrow(Vec3 at, Vec3 direction) {}

    private final ViewData data;
    private final Colouring colouring;
    private final Slice slice;
    private final Window window;

    /** Columns in a stripe of the hatching that mutes stranded ground and leaves its colours readable; 0 for none. */
    private final int stripe;

    private final int[] pixels;
    private final Legend legend;
    private final Lazy<List<List<Vec3>>> outlines;

    /**
     * Paints a view. If its data is missing, it shows the walkable area, and the legend's title says what is needed.
     *
     * @param floor a floor from 0 upwards, or {@link Slice#ALL_FLOORS}
     * @param maxSide the most pixels on a side; a larger map shows every second, third or further column
     */
    public MapPicture(ViewData data, MapView view, int floor, int maxSide) {
        this(data, view, floor, Window.over(data.map().grid(), maxSide));
    }

    /** The same for some of the map's columns only. */
    public MapPicture(ViewData data, MapView view, int floor, Window window) {
        this(data, Colouring.of(view, data), new Slice(data.playable(), floor), window);
    }

    /** Paints with any colours. */
    public MapPicture(ViewData data, Colouring colouring, Slice slice, Window window) {
        this(data, colouring, slice, window, new int[window.width() * window.height()]);
        float[] heights = new float[pixels.length];
        Parallel.forEach(height(), row -> paintRow(row, heights));
        Relief.shade(pixels, heights, window, data.map().grid());
    }

    /** Takes over pixels that were painted in another way. */
    public MapPicture(ViewData data, Colouring colouring, Slice slice, Window window, int[] pixels) {
        Grid grid = data.map().grid();
        this.data = data;
        this.colouring = colouring;
        this.slice = slice;
        this.window = window;
        this.pixels = pixels;
        stripe = colouring.mutesStrandedGround() || data.playable().strandedCount() == 0
                ? 0
                : stride() * Math.max(1, Math.max(grid.width(), grid.depth()) / stride() / STRIPES);
        legend = stripe == 0 ? colouring.legend() : colouring.legend().noting("Stranded ground is hatched");
        outlines = new Lazy<>(() -> visibleParts(colouring.outlines()));
    }

    /** The same view of other columns. */
    public MapPicture in(Window other) {
        return other.equals(window) ? this : new MapPicture(data, colouring, slice, other);
    }

    private void paintRow(int row, float[] heights) {
        int z = window.z(row);
        int width = width();
        for (int across = 0, pixel = row * width; across < width; across++, pixel++) {
            int x = window.x(across);
            int rank = slice.rank(x, z);
            heights[pixel] = Float.NaN;
            if (rank >= 0) {
                NavChunk chunk = slice.map().chunkAt(x, z);
                heights[pixel] = chunk.height(chunk.first(x, z) + rank);
                pixels[pixel] = Palette.mix(shownColour(x, z, rank), Palette.SHADOW, dimming(x, z, rank));
            }
        }
    }

    /** How far a tile that is seen fades into the shadow colour, from 0 to 1. */
    public float dimming(int x, int z, int rank) {
        if (!slice.holds(x, z, rank)) {
            return DIMMING;
        }
        return rank > 0 && slice.isUnderAnEdge(x, z, rank) ? TRACE : 0;
    }

    /** The 0xRRGGBB of any tile of the map, whether it is seen or not, with no relief, dimming or hatching. */
    public int colour(int x, int z, int rank) {
        return colouring.colour(x, z, rank);
    }

    /** The same with hatching. */
    public int shownColour(int x, int z, int rank) {
        int colour = colouring.colour(x, z, rank);
        return stripe > 0 && (x + z) / stripe % 3 != 0 && data.playable().isStranded(x, z, rank)
                ? Palette.muted(colour)
                : colour;
    }

    /** The deepest layer of the HALOS field, whatever the view and the layer limit; 0 without such a field. */
    public int layerCount() {
        return Colouring.layerCount(data);
    }

    /** The visible parts of the navmesh's polygons, as lines in world space; none unless the view shows the mesh. */
    public List<List<Vec3>> outlines() {
        return outlines.get();
    }

    /**
     * The flow's arrows on the chosen floor's visible tiles; none in other views. They stand on a lattice that is fixed
     * to the grid, so they keep their places when the rectangle moves.
     */
    public List<Arrow> arrows(Rect columns, int spacingInColumns) {
        InputException.requireRange("spacing of arrows", spacingInColumns, 1, Integer.MAX_VALUE);
        NavMap map = data.map();
        Rect inside = columns.within(map.grid().all());
        int spacing = Math.min(spacingInColumns, 2 * Grid.MAX_SIDE);
        List<Arrow> arrows = new ArrayList<>();
        for (int z = firstOnLattice(inside.minZ(), spacing); z < inside.endZ() && colouring.hasArrows(); z += spacing) {
            for (int x = firstOnLattice(inside.minX(), spacing); x < inside.endX(); x += spacing) {
                int rank = slice.rank(x, z);
                Optional<Vec3> direction =
                        rank >= 0 && slice.holds(x, z, rank) ? colouring.direction(x, z, rank) : Optional.empty();
                if (direction.isPresent()) {
                    arrows.add(new Arrow(map.centre(map.tile(x, z, rank)), direction.get()));
                }
            }
        }
        return arrows;
    }

    private static int firstOnLattice(int from, int spacing) {
        return from + Math.floorMod(spacing / 2 - from, spacing);
    }

    /** The generated links that start in the window on playable ground. */
    public List<OffMeshLink> generatedLinks() {
        NavMap map = slice.map();
        return map.offMeshLinks().stream()
                .filter(link -> link.isGenerated()
                        && window.columns()
                                .contains(
                                        map.grid().columnX(link.from().x()),
                                        map.grid().columnZ(link.from().z()))
                        && data.playable().has(map.surfaceAt(link.from()).orElseThrow()))
                .toList();
    }

    private List<List<Vec3>> visibleParts(List<List<Vec3>> lines) {
        return lines.parallelStream()
                .flatMap(line -> strokes(line).stream())
                .filter(stroke -> !stroke.hidden())
                .map(Stroke::points)
                .toList();
    }

    /** Cuts a path where it goes out of sight, as under a bridge, and where it comes back. */
    public List<Stroke> strokes(List<Vec3> path) {
        return Stroke.cut(path, 2 * stride() * slice.map().grid().cell(), this::hides);
    }

    public boolean shows(OffMeshLink link) {
        return !hides(link.from()) || !hides(link.to());
    }

    /** Whether the picture shows another surface than the one that the point is on. */
    public boolean hides(Vec3 point) {
        int x = slice.map().grid().columnX(point.x());
        int z = slice.map().grid().columnZ(point.z());
        int rank = slice.rank(x, z);
        return rank >= 0 && Math.abs(slice.map().height(x, z, rank) - point.y()) > COVER;
    }

    public ViewData data() {
        return data;
    }

    public Colouring colouring() {
        return colouring;
    }

    public Window window() {
        return window;
    }

    public Slice slice() {
        return slice;
    }

    /** The columns that one pixel spans on each side. */
    public int stride() {
        return window.stride();
    }

    public int width() {
        return window.width();
    }

    public int height() {
        return window.height();
    }

    /** The pixels as 0xAARRGGBB, row by row. They are the picture's own, and must not be changed. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(pixels);
    }

    public Legend legend() {
        return legend;
    }
}
