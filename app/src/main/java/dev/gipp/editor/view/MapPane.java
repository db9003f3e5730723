package dev.gipp.editor.view;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.editor.state.Depiction;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Sight;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import dev.gipp.paint.Window;
import dev.gipp.paint.picture.MapPicture;
import java.nio.IntBuffer;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;

/** The level from above, with a scale bar. */
public final class MapPane extends ViewPane {
    private static final double MAX_PIXELS_PER_CELL = 120;
    private static final double LEAST_OF_FITTED = 0.25;

    private Viewport viewport = new Viewport(0, 0, 1);
    private final ObjectProperty<Double> scale = new SimpleObjectProperty<>(1.0);
    private Point2D lastCentre = Point2D.ZERO;
    private @Nullable ImportOptions placedFor;
    private @Nullable Bounds whole;

    /** The last picture of the whole map, which fills in while a pan or a zoom waits for its own. */
    private @Nullable Layer overview;

    private final Bitmap overviewBitmap = new Bitmap();

    /** A picture's pixels alone, so that keeping them does not keep its map. */
    private record Layer(Grid grid, Window window, IntBuffer pixels) {
        static Layer of(MapPicture picture) {
            return new Layer(picture.slice().map().grid(), picture.window(), picture.pixels());
        }
    }

    MapPane(Editor editor) {
        super(editor, "Map");
        Editor.on(() -> placedFor = null, editor.model().opened());
    }

    /** Pixels for each metre. */
    ObservableValue<Double> scale() {
        return scale;
    }

    /** The part of the ground plan that the pane shows. */
    public Optional<Bounds> inSight() {
        return shown().map(MapProjection::inSight);
    }

    private Optional<MapProjection> shown() {
        return Optional.ofNullable(editor.shown())
                .map(depiction -> new MapProjection(depiction, viewport, getWidth(), getHeight()));
    }

    @Override
    public Optional<Projection> projection() {
        return shown().map(Projection.class::cast);
    }

    private static Bounds extentOf(Grid grid) {
        return new Bounds(
                grid.origin(), grid.origin().plus(new Vec3(grid.width(), 0, grid.depth()).times(grid.cell())));
    }

    @Override
    void refresh() {
        Depiction depiction = editor.shown();
        if (depiction != null) {
            // A new scale or up axis moves everything, and so does baking a sky or leaving it out.
            if (!depiction.project().importOptions().equals(placedFor)
                    || isMuchOtherThanShown(extentOf(depiction.map().grid()))) {
                followed = extentOf(depiction.map().grid());
                whole = followed;
            }
            placedFor = depiction.project().importOptions();
        }
        viewport = followed != null
                ? Viewport.fitting(followed, getWidth(), getHeight())
                : viewport.panned(centre().subtract(lastCentre));
        lastCentre = centre();
        scale.set(viewport.scale());
        if (getScene() != null && getWidth() >= 1 && getHeight() >= 1) {
            double density =
                    getScene().getWindow() == null ? 1 : getScene().getWindow().getRenderScaleX();
            inSight()
                    .ifPresent(box -> editor.frames().see(new Sight(density * getWidth(), density * getHeight(), box)));
        }
        redraw();
    }

    private boolean isMuchOtherThanShown(Bounds extent) {
        return followed != null
                && followed.equals(whole)
                && Math.abs(Math.log(extent.planLength() / followed.planLength())) > Math.log(2);
    }

    @Override
    void navigate(Point2D pixels, boolean pans) {
        moveTo(viewport.panned(pixels));
    }

    @Override
    void zoom(double factor, Point2D about) {
        Depiction depiction = editor.shown();
        if (depiction != null) {
            Grid grid = depiction.map().grid();
            double fitted =
                    Viewport.fitting(extentOf(grid), getWidth(), getHeight()).scale();
            moveTo(viewport.scaledTo(
                    Numbers.clamp(
                            viewport.scale() * factor,
                            Math.min(viewport.scale(), LEAST_OF_FITTED * fitted),
                            Math.max(fitted, MAX_PIXELS_PER_CELL / grid.cell())),
                    about));
        }
    }

    private void moveTo(Viewport other) {
        followed = null;
        viewport = other;
        refresh();
    }

    @Override
    void drawPicture(GraphicsContext graphics) {
        Layer layer = Layer.of(requireNonNull(editor.shown()).picture());
        if (layer.window.columns().equals(layer.grid.all())) {
            overview = layer;
        } else if (overview != null && overview.grid.equals(layer.grid) && !covers(layer)) {
            draw(graphics, overview, overviewBitmap);
        }
        draw(graphics, layer, bitmap);
    }

    private boolean covers(Layer layer) {
        Rect seen = layer.grid.under(inSight().orElseThrow());
        return seen.within(layer.window.columns()).equals(seen);
    }

    /** Draws only the pixels in sight; far zoomed in, the whole picture would be too large for the renderer. */
    private void draw(GraphicsContext graphics, Layer layer, Bitmap target) {
        Window window = layer.window;
        Point2D corner =
                viewport.toScreen(layer.grid.boundsOf(window.columns(), 0, 0).min());
        double size = window.stride() * layer.grid.cell() * viewport.scale();
        Rect seen = new Rect(
                        (int) (-corner.getX() / size),
                        (int) (-corner.getY() / size),
                        (int) ((getWidth() - corner.getX()) / size) + 1,
                        (int) ((getHeight() - corner.getY()) / size) + 1)
                .within(new Rect(0, 0, window.width(), window.height()));
        if (!seen.isEmpty()) {
            graphics.setImageSmoothing(size < 3);
            graphics.drawImage(
                    target.showing(window.width(), window.height(), layer.pixels),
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
}
