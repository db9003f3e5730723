package dev.gipp.editor;

import dev.gipp.core.Numbers;
import dev.gipp.export.MapPicture;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import dev.gipp.project.Document;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** Shows the newest frame's picture and paths, under the document's markers, with pan and zoom. */
public final class MapPane extends Pane {
    private static final double MAX_PIXELS_PER_CELL = 120;
    private static final double LEAST_OF_FITTED = 0.25;

    private final Canvas canvas = new Canvas();
    private final MapOverlay overlay = new MapOverlay();
    private Viewport viewport = new Viewport(0, 0, 1);
    private @Nullable Frame frame;
    private @Nullable Document document;

    /** Until the user pans or zooms, the map keeps filling the pane. */
    private boolean fitted = true;

    public MapPane() {
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        canvas.setManaged(false);
        getChildren().addAll(List.of(canvas, overlay));
        layoutBoundsProperty().addListener((unused, before, after) -> redraw());
    }

    void follow(EditorModel model) {
        model.origin().addListener((unused, before, after) -> fitted = true);
        model.frame().addListener((unused, before, after) -> {
            frame = after;
            redraw();
        });
        model.document().addListener((unused, before, after) -> {
            document = after;
            redrawOverlay();
        });
    }

    Viewport viewport() {
        return viewport;
    }

    void fit() {
        fitted = true;
        redraw();
    }

    void pan(Point2D pixels) {
        moveTo(viewport.panned(pixels));
    }

    /** Zooms about a place in the pane. */
    void zoom(double factor, double x, double y) {
        if (frame != null) {
            Grid grid = frame.map().grid();
            double whole = Viewport.fitting(grid, getWidth(), getHeight()).scale();
            double scale = Numbers.clamp(
                    viewport.scale() * factor,
                    LEAST_OF_FITTED * whole,
                    Math.max(whole, MAX_PIXELS_PER_CELL / grid.cell()));
            moveTo(viewport.scaledTo(scale, new Point2D(x, y)));
        }
    }

    private void moveTo(Viewport other) {
        fitted = false;
        viewport = other;
        redraw();
    }

    private void redraw() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        if (frame != null) {
            viewport = fitted ? Viewport.fitting(frame.map().grid(), getWidth(), getHeight()) : viewport;
            drawPicture(graphics, frame);
            redrawOverlay();
        }
    }

    /** Draws only the pixels in sight; far zoomed in, the whole picture would be too large for the renderer. */
    private void drawPicture(GraphicsContext graphics, Frame shown) {
        MapPicture picture = shown.picture();
        Grid grid = shown.map().grid();
        Point2D corner = viewport.toScreen(grid.origin());
        double size = picture.stride() * grid.cell() * viewport.scale();
        Rect seen = new Rect(
                        (int) (-corner.getX() / size),
                        (int) (-corner.getY() / size),
                        (int) ((getWidth() - corner.getX()) / size) + 1,
                        (int) ((getHeight() - corner.getY()) / size) + 1)
                .within(new Rect(0, 0, picture.width(), picture.height()));
        if (!seen.isEmpty()) {
            graphics.setImageSmoothing(size < 3);
            graphics.drawImage(
                    shown.image(),
                    seen.minX(),
                    seen.minZ(),
                    seen.width(),
                    seen.depth(),
                    corner.getX() + seen.minX() * size,
                    corner.getY() + seen.minZ() * size,
                    seen.width() * size,
                    seen.depth() * size);
        }
    }

    private void redrawOverlay() {
        if (frame != null && document != null) {
            overlay.show(frame, document, viewport);
        }
    }
}
