package dev.gipp.editor;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.field.Field;
import dev.gipp.field.PathResult;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Tile;
import dev.gipp.project.Document;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Turns the mouse on the map into edits, pans and zooms, and says what is under it. */
final class MapMouse {
    private static final double GRAB_PIXELS = 12;
    private static final double ZOOM_PER_PIXEL = 0.005;

    private final MapPane map;
    private final EditorModel model;
    private final Supplier<Tool> tool;
    private final StringProperty description = new SimpleStringProperty(Tool.SELECT.hint());
    private @Nullable Point2D pointer;
    private @Nullable Marker dragged;

    /** From the pointer to the dragged marker, so that the marker does not jump when it is grabbed off centre. */
    private Point2D grip = Point2D.ZERO;

    MapMouse(MapPane map, EditorModel model, Supplier<Tool> tool) {
        this.map = map;
        this.model = model;
        this.tool = tool;
        map.setOnMousePressed(this::press);
        map.setOnMouseDragged(this::drag);
        map.setOnMouseClicked(this::click);
        map.setOnMouseMoved(event -> point(placeOf(event)));
        map.setOnMouseExited(event -> point(null));
        map.setOnScroll(event -> map.zoom(Math.exp(ZOOM_PER_PIXEL * event.getDeltaY()), event.getX(), event.getY()));
        map.setOnZoom(event -> map.zoom(event.getZoomFactor(), event.getX(), event.getY()));
        model.frame().addListener((unused, before, after) -> describe());
    }

    /** What is under the pointer and why it is blocked; or else what the tool does. */
    ObservableValue<String> description() {
        return description;
    }

    private static Point2D placeOf(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }

    private void press(MouseEvent event) {
        Point2D place = placeOf(event);
        Document document = model.document().getValue();
        map.requestFocus();
        pointer = place;
        dragged = event.getButton() == MouseButton.PRIMARY ? markerAt(place).orElse(null) : null;
        if (dragged != null && document != null) {
            grip = map.viewport().toScreen(dragged.point(document)).subtract(place);
        }
    }

    private void drag(MouseEvent event) {
        Point2D place = placeOf(event);
        Marker marker = dragged;
        if (marker != null) {
            model.edit(document -> marker.isIn(document)
                    ? marker.moved(
                            document,
                            groundAt(place.add(grip), marker.point(document).y()))
                    : document);
        } else if (event.isStillSincePress()) {
            // A click with a slightly unsteady hand is no pan.
            return;
        } else if (pointer != null) {
            map.pan(place.subtract(pointer));
        }
        pointer = place;
        describe();
    }

    private void click(MouseEvent event) {
        Point2D place = placeOf(event);
        if (!event.isStillSincePress() || dragged != null) {
            return;
        }
        if (event.getButton() == MouseButton.SECONDARY) {
            markerAt(place).ifPresent(marker -> model.edit(marker::removed));
        } else if (event.getButton() == MouseButton.PRIMARY
                && tool.get() != Tool.SELECT
                && tileAt(place).isPresent()) {
            Marker.Kind kind = tool.get() == Tool.GOAL ? Marker.Kind.GOAL : Marker.Kind.AGENT;
            model.edit(document -> kind.edited(document, points -> points.add(groundAt(place, 0))));
        }
    }

    private void point(@Nullable Point2D place) {
        if (place != null || !map.isPressed()) {
            pointer = place;
        }
        Cursor overGround = tool.get() == Tool.SELECT ? Cursor.DEFAULT : Cursor.CROSSHAIR;
        map.setCursor(place != null && markerAt(place).isPresent() ? Cursor.HAND : overGround);
        describe();
    }

    private Optional<Marker> markerAt(Point2D place) {
        Document document = model.document().getValue();
        if (document == null) {
            return Optional.empty();
        }
        ToDoubleFunction<Marker> distance =
                marker -> map.viewport().toScreen(marker.point(document)).distance(place);
        return Stream.of(Marker.Kind.GOAL, Marker.Kind.AGENT)
                .flatMap(kind ->
                        IntStream.range(0, kind.points(document).size()).mapToObj(index -> new Marker(kind, index)))
                .filter(marker -> distance.applyAsDouble(marker) <= GRAB_PIXELS)
                .min(Comparator.comparingDouble(distance));
    }

    private Optional<Tile> tileAt(Point2D place) {
        Vec3 point = map.viewport().toWorld(place, 0);
        return Optional.ofNullable(model.frame().getValue())
                .flatMap(frame -> frame.picture().slice().tileAt(point.x(), point.z()));
    }

    /** The point on the surface that is seen there, to the millimetre; over nothing, at the fallback height. */
    private Vec3 groundAt(Point2D place, double fallbackHeight) {
        Vec3 point =
                map.viewport().toWorld(place, tileAt(place).map(Tile::height).orElse(fallbackHeight));
        return new Vec3(millimetres(point.x()), millimetres(point.y()), millimetres(point.z()));
    }

    private static double millimetres(double metres) {
        return Numbers.rounded(metres, 3).doubleValue();
    }

    private void describe() {
        Point2D place = pointer;
        Frame frame = model.frame().getValue();
        if (place == null || frame == null) {
            description.set(tool.get().hint());
            return;
        }
        description.set(markerAt(place)
                .flatMap(marker -> describePath(frame, marker))
                .or(() -> tileAt(place).map(tile -> describeTile(frame, tile, groundAt(place, 0))))
                .orElse(tool.get().hint()));
    }

    private static Optional<String> describePath(Frame frame, Marker marker) {
        if (marker.kind() != Marker.Kind.AGENT || !marker.isIn(frame.request().document())) {
            return Optional.empty();
        }
        PathResult path = frame.outcome().paths().get(marker.index());
        return Optional.of("Agent " + (marker.index() + 1) + ": "
                + (path instanceof PathResult.Found found
                        ? Numbers.metres(found.length()) + " to the goal."
                        : ((PathResult.Missing) path).reason()));
    }

    private static String describeTile(Frame frame, Tile tile, Vec3 point) {
        String text =
                Numbers.fixed(point.x(), 2) + ", " + Numbers.fixed(point.y(), 2) + ", " + Numbers.fixed(point.z(), 2)
                        + "   " + Probe.of(frame.map(), tile).message();
        Field field = frame.outcome().field();
        if (field == null || !tile.isWalkable()) {
            return text;
        }
        double distance = field.distance(field.graph().node(tile));
        return text
                + (Double.isFinite(distance)
                        ? " " + Numbers.fixed(distance, 1) + " m from the goal."
                        : " No way leads to a goal.");
    }
}
