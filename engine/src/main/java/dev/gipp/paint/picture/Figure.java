package dev.gipp.paint.picture;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.navmap.Grid;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Slice;
import java.awt.image.BufferedImage;
import java.util.List;

/** A picture laid out for reading: the map with its lines on the left, and the legend's panel on the right. */
public final class Figure {
    private static final int BACKGROUND = Palette.SHADOW;
    private static final int INK = 0x10202E;
    private static final int PATH = 0xFFFFFF;
    private static final int LINK = 0xF0E442;

    /** A small map is enlarged by the greatest whole factor that keeps it within this many pixels. */
    private static final int READABLE_SIDE = 1600;

    /** Text and lines grow with a large map, so that they still show when it is fitted to a screen. */
    private static final int PIXELS_PER_UNIT = 600;

    private static final int LEAST_UNIT = 2;
    private static final int GREATEST_UNIT = 8;

    // Lengths in units.
    private static final int MARGIN = 10;
    private static final int ARROW_SPACING = 12;
    private static final double DASH = 4;

    private final MapPicture picture;
    private final Grid grid;
    private final int zoom;
    private final int unit;
    private final Canvas canvas;

    private Figure(MapPicture picture, boolean hasPaths) {
        this.picture = picture;
        this.grid = picture.slice().map().grid();
        int side = Math.max(picture.width(), picture.height());
        this.zoom = Math.max(1, READABLE_SIDE / side);
        this.unit = Math.max(LEAST_UNIT, Math.min(GREATEST_UNIT, side / PIXELS_PER_UNIT));

        LegendPanel panel =
                new LegendPanel(picture.legend(), captions(hasPaths), grid.cell() / pixelsPerColumn(), unit);
        int margin = MARGIN * unit;
        int panelLeft = picture.width() * zoom + 2 * margin;
        int height = Math.max(picture.height() * zoom + 2 * margin, panel.height());
        this.canvas = new Canvas(panelLeft + panel.width(), height);
        canvas.fill(0, 0, panelLeft, height, BACKGROUND);
        canvas.paste(picture, margin, margin, zoom);
        panel.draw(canvas, panelLeft, height);
    }

    /** A path is a list of world points, and is dashed where it is out of sight. */
    public static BufferedImage draw(MapPicture picture, List<List<Vec3>> paths) {
        Figure figure = new Figure(picture, !paths.isEmpty());
        picture.outlines().forEach(outline -> figure.solid(outline, 0.45, INK));
        figure.drawArrows();
        figure.drawLinks();
        figure.drawPaths(paths.stream().filter(path -> !path.isEmpty()).toList());
        return figure.canvas.image();
    }

    private List<String> captions(boolean hasPaths) {
        int floor = picture.slice().floor();
        String floors = floor == Slice.ALL_FLOORS ? "All floors, from above" : "Floor " + floor + "; others are dimmed";
        List<String> notes = Lists.plus(picture.legend().notes(), floors);
        List<String> captions = picture.generatedLinks().isEmpty()
                ? notes
                : Lists.plus(notes, "Yellow arcs are jumps, drops and climbs");
        return hasPaths ? Lists.plus(captions, "Paths start at a ring, and are dashed where out of sight") : captions;
    }

    private double pixelsPerColumn() {
        return (double) zoom / picture.stride();
    }

    private void drawArrows() {
        int spacing = (int) Math.ceil(ARROW_SPACING * unit / pixelsPerColumn());
        Arrows.lines(picture, spacing).forEach(line -> solid(line, 0.7, INK));
    }

    private void drawLinks() {
        List<List<Vec3>> lines = picture.generatedLinks().stream()
                .filter(picture::shows)
                .map(LinkLines::fromAbove)
                .toList();
        lines.forEach(line -> solid(line, 1.4, INK));
        lines.forEach(line -> solid(line, 0.7, LINK));
    }

    /** All dark borders go first, so that paths that meet merge into one. */
    private void drawPaths(List<List<Vec3>> paths) {
        List<MapPicture.Stroke> strokes =
                paths.stream().flatMap(path -> picture.strokes(path).stream()).toList();
        strokes.forEach(stroke -> drawStroke(stroke, 2.4, INK));
        paths.forEach(path -> solid(List.of(path.get(0), path.get(0)), 6.2, INK));
        strokes.forEach(stroke -> drawStroke(stroke, 1.2, PATH));
        paths.forEach(path -> solid(List.of(path.get(0), path.get(0)), 5, PATH));
        paths.forEach(path -> solid(List.of(path.get(0), path.get(0)), 2.8, INK));
    }

    private void drawStroke(MapPicture.Stroke stroke, double thickness, int colour) {
        if (stroke.hidden()) {
            dashed(stroke.points(), thickness, colour);
        } else {
            solid(stroke.points(), thickness, colour);
        }
    }

    private void solid(List<Vec3> line, double thickness, int colour) {
        for (int i = 1; i < line.size(); i++) {
            canvas.line(onCanvas(line.get(i - 1)), onCanvas(line.get(i)), thickness * unit, colour);
        }
    }

    private void dashed(List<Vec3> line, double thickness, int colour) {
        double period = 2 * DASH * unit;
        double dashStart = 0;
        for (int i = 1; i < line.size(); i++) {
            GridPoint from = onCanvas(line.get(i - 1));
            GridPoint to = onCanvas(line.get(i));
            double length = from.distance(to);
            for (double start = dashStart; start < length && length > 0; start += period) {
                double end = Math.min(length, start + period / 2);
                if (end > 0) {
                    GridPoint first = from.towards(to, Math.max(0, start) / length);
                    canvas.line(first, from.towards(to, end / length), thickness * unit, colour);
                }
            }
            // The pattern carries on round the corner.
            dashStart = (dashStart - length) % period;
        }
    }

    private GridPoint onCanvas(Vec3 point) {
        return new GridPoint(
                MARGIN * unit + grid.gridX(point.x()) * pixelsPerColumn(),
                MARGIN * unit + grid.gridZ(point.z()) * pixelsPerColumn());
    }
}
