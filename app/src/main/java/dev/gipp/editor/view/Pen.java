package dev.gipp.editor.view;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.paint.picture.MapPicture;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Draws world points in a view. Every mark has a dark rim, so that it reads on any colour of the map and in both themes. */
record Pen(GraphicsContext graphics, Projection view) {
    static final Color INK = Color.web("#0d1117");
    static final Color PAPER = Color.WHITE;

    private static final int RING_CORNERS = 40;
    private static final int DEPTH_SAMPLES = 32;
    private static final int LABEL_COLUMNS = 46;
    private static final double LINE_HEIGHT = 16;

    private static final Font FONT = Font.font(11.5);

    /** Beyond this many pixels, a dashed line would take the renderer seconds. */
    private static final double FAR_OUT = 20_000;

    private void trace(Collection<List<Vec3>> lines) {
        graphics.beginPath();
        for (List<Vec3> line : lines) {
            boolean drawing = false;
            for (Vec3 point : line) {
                Point2D place = view.toScreen(point).orElse(null);
                if (place != null && drawing) {
                    graphics.lineTo(place.getX(), place.getY());
                } else if (place != null) {
                    graphics.moveTo(place.getX(), place.getY());
                }
                drawing = place != null;
            }
        }
    }

    private void stroke(Color colour, double width) {
        graphics.setStroke(colour);
        graphics.setLineWidth(width);
        graphics.stroke();
    }

    void lines(Collection<List<Vec3>> lines, Color colour, double width) {
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setLineCap(StrokeLineCap.ROUND);
        trace(lines);
        stroke(width < 1 ? INK.deriveColor(0, 1, 1, 0.5) : INK, width + Math.min(2, 2 * width));
        stroke(colour, width);
    }

    /** In the 3D view, the parts that the level hides are faint. */
    void linesInDepth(List<List<Vec3>> lines, Color colour, double width) {
        if (!view.hasDepth()) {
            lines(lines, colour, width);
            return;
        }
        List<MapPicture.Stroke> strokes = lines.stream()
                .flatMap(line -> MapPicture.Stroke.cut(
                        line, Math.max(0.05, Bounds.around(line).size().length() / DEPTH_SAMPLES), view::hides)
                        .stream())
                .toList();
        hairlines(
                strokes.stream()
                        .filter(MapPicture.Stroke::hidden)
                        .map(MapPicture.Stroke::points)
                        .toList(),
                colour.deriveColor(0, 1, 1, 0.25));
        lines(
                strokes.stream()
                        .filter(stroke -> !stroke.hidden())
                        .map(MapPicture.Stroke::points)
                        .toList(),
                colour,
                width);
    }

    void line(List<Vec3> line, Color colour, double width) {
        lines(List.of(line), colour, width);
    }

    void hairlines(Collection<List<Vec3>> lines, Color colour) {
        trace(lines);
        stroke(colour, 1);
    }

    boolean isOnCanvas(Vec3 point) {
        return view.toScreen(point)
                .filter(graphics.getCanvas().getBoundsInLocal()::contains)
                .isPresent();
    }

    void specks(List<Vec3> points, Color colour) {
        graphics.setFill(colour);
        points.forEach(point -> view.toScreen(point)
                .ifPresent(
                        place -> graphics.fillRect(Math.floor(place.getX()) - 1, Math.floor(place.getY()) - 1, 2, 2)));
    }

    /** For what is out of sight, or not yet placed. */
    void dashed(Collection<List<Vec3>> lines, Color colour) {
        graphics.setLineCap(StrokeLineCap.BUTT);
        trace(lines);
        stroke(INK.deriveColor(0, 1, 1, 0.55), 2.5);
        boolean near = lines.stream()
                .flatMap(List::stream)
                .allMatch(point -> view.toScreen(point)
                        .filter(place -> place.magnitude() > FAR_OUT)
                        .isEmpty());
        graphics.setLineDashes(near ? new double[] {5, 5} : new double[0]);
        stroke(colour, 1.5);
        graphics.setLineDashes();
    }

    void area(List<Vec3> outline, Color colour) {
        trace(List.of(outline));
        graphics.setFill(colour.deriveColor(0, 1, 1, 0.22));
        graphics.fill();
        linesInDepth(List.of(closed(outline)), colour, 1.5);
    }

    static List<Vec3> closed(List<Vec3> outline) {
        return Lists.plus(outline, outline.get(0));
    }

    static List<Vec3> ring(Vec3 centre, double radius) {
        return IntStream.range(0, RING_CORNERS)
                .mapToObj(i -> centre.plus(
                        new Vec3(Math.cos(2 * Math.PI * i / RING_CORNERS), 0, Math.sin(2 * Math.PI * i / RING_CORNERS))
                                .times(radius)))
                .toList();
    }

    /** The edges of an upright prism. */
    static List<List<Vec3>> prism(List<Vec3> base, double top) {
        List<Vec3> lid = base.stream()
                .map(corner -> new Vec3(corner.x(), top, corner.z()))
                .toList();
        return Stream.concat(
                        Stream.of(closed(base), closed(lid)),
                        IntStream.range(0, base.size()).mapToObj(i -> List.of(base.get(i), lid.get(i))))
                .toList();
    }

    /** A disc of some pixels, fainter where something is in front of it. */
    void dot(Vec3 point, double radius, Color fill, Color rim) {
        view.toScreen(point).ifPresent(place -> {
            graphics.setGlobalAlpha(view.hides(point) ? 0.6 : 1);
            graphics.setFill(rim);
            graphics.fillOval(place.getX() - radius - 1.5, place.getY() - radius - 1.5, 2 * radius + 3, 2 * radius + 3);
            graphics.setFill(fill);
            graphics.fillOval(place.getX() - radius, place.getY() - radius, 2 * radius, 2 * radius);
            graphics.setGlobalAlpha(1);
        });
    }

    /** A disc with one or two characters in it, so that colour is never all that tells markers apart. */
    void badge(Vec3 point, String text, Color fill) {
        dot(point, 8.5, fill, INK);
        graphics.setTextAlign(TextAlignment.CENTER);
        view.toScreen(point).ifPresent(place -> write(text, place.getX(), place.getY(), INK));
        graphics.setTextAlign(TextAlignment.LEFT);
    }

    void halo(Vec3 point, double radius, Color colour) {
        view.toScreen(point).ifPresent(place -> {
            graphics.beginPath();
            graphics.arc(place.getX(), place.getY(), radius, radius, 0, 360);
            stroke(INK, 4.5);
            stroke(colour, 2.5);
        });
    }

    /** Text in a box beside a point, wrapped and kept inside the view. */
    void label(Vec3 point, String text) {
        List<String> rows = List.of(
                text.replaceAll("(.{1," + LABEL_COLUMNS + "})(?: |$)", "$1\n").split("\n"));
        double width = 10 + rows.stream().mapToDouble(Pen::widthOf).max().orElse(0);
        double height = 4 + LINE_HEIGHT * rows.size();
        Canvas canvas = graphics.getCanvas();
        view.toScreen(point).filter(canvas.getBoundsInLocal()::contains).ifPresent(place -> {
            double x = Math.max(0, Math.min(place.getX() + 14, canvas.getWidth() - width - 2));
            double y = place.getY() - height - 10 < 0 ? place.getY() + 14 : place.getY() - height - 10;
            graphics.setFill(INK.deriveColor(0, 1, 1, 0.88));
            graphics.fillRoundRect(x, y, width, height, 6, 6);
            IntStream.range(0, rows.size())
                    .forEach(row -> write(rows.get(row), x + 5, y + 2 + LINE_HEIGHT * (row + 0.5), PAPER));
        });
    }

    private static double widthOf(String words) {
        javafx.scene.text.Text text = new javafx.scene.text.Text(words);
        text.setFont(FONT);
        return text.getLayoutBounds().getWidth();
    }

    private void write(String text, double x, double middle, Color colour) {
        graphics.setFont(FONT);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setFill(colour);
        graphics.fillText(text, x, middle);
    }

    void rectangle(Rectangle2D box, Color colour) {
        graphics.setFill(colour.deriveColor(0, 1, 1, 0.18));
        graphics.fillRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        graphics.setStroke(colour);
        graphics.setLineWidth(1);
        graphics.strokeRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }
}
