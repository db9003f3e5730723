package dev.gipp.editor.view;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.editor.state.Depiction;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Worker;
import dev.gipp.gl.GlException;
import dev.gipp.level.ImportOptions;
import dev.gipp.render.Camera;
import dev.gipp.render.Lens;
import dev.gipp.render.SceneRenderer;
import dev.gipp.render.Shot;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The level in 3D. A thread of its own draws it, on demand, so that it can be turned while the map is being baked. */
public final class ScenePane extends ViewPane {
    private static final double DEGREES_PER_PIXEL = 0.35;
    private static final double LOOK_DEGREES_PER_PIXEL = 0.15;

    /** After this long without a change, the image is drawn again at twice the density, which smooths its edges. */
    private static final Duration REST = Duration.millis(400);

    private static final double MOST_DENSITY = 2;

    /** A moving camera draws fewer pixels, down to this density, until an image takes about this many milliseconds. */
    private static final double LEAST_DENSITY = 0.3;

    private static final double MOVING_MILLISECONDS = 40;

    private final Worker worker = Worker.single("3D view");
    private final DoubleProperty section = new SimpleDoubleProperty(Double.POSITIVE_INFINITY);
    private final StringProperty absence = new SimpleStringProperty("");
    private final ObjectProperty<@Nullable SceneProjection> shown = new SimpleObjectProperty<>();
    private final Bitmap smooth = new Bitmap();
    private final PauseTransition rest = new PauseTransition(REST);
    private final Supplier<SceneRenderer> renderers;
    private final Scenery scenery;
    private final Pilot pilot;
    private Camera camera = Camera.START;
    private double movingDensity = 1;
    private @Nullable ImportOptions placedFor;

    /** For the worker's thread only. */
    private @Nullable SceneRenderer renderer;

    ScenePane(Editor editor, Supplier<SceneRenderer> renderers) {
        super(editor, "3D view");
        this.renderers = renderers;
        this.scenery = new Scenery(editor);
        this.pilot = new Pilot(this, editor);
        rest.setOnFinished(unused -> render(MOST_DENSITY));
        Editor.on(
                () -> {
                    placedFor = null;
                    worker.cancelAll();
                    shown.set(null);
                },
                editor.model().opened());
    }

    @Override
    void connect() {
        super.connect();
        Editor.on(this::refresh, section);
        Editor.on(this::redraw, shown);
        scenery.onChange(this::refreshScenery);
        pilot.attach();
    }

    Pilot pilot() {
        return pilot;
    }

    public Camera camera() {
        return camera;
    }

    /** The world height above which all is cut away. */
    DoubleProperty section() {
        return section;
    }

    /** Why there is no 3D view; empty if there is one. */
    ObservableValue<String> absence() {
        return absence;
    }

    /** How long the last image took to draw. */
    public ObservableValue<Double> milliseconds() {
        return shown.map(SceneProjection::milliseconds);
    }

    /** The image's pixels for each of the pane's. */
    public ObservableValue<Double> density() {
        return shown.map(SceneProjection::density);
    }

    /** Whether the image belongs to the last input. */
    public boolean isCurrent() {
        return shown.get() != null && !worker.isBusy() && !scenery.isLoading();
    }

    /** What the image shows, which may be older than the map's. */
    public Optional<Depiction> depiction() {
        return Optional.ofNullable(shown.get()).map(SceneProjection::depiction);
    }

    @Override
    public Optional<Projection> projection() {
        return Optional.ofNullable(shown.get());
    }

    @Override
    void refresh() {
        rest.stop();
        render(screenDensity());
    }

    /** An edit that alters nothing here must not take the smooth image away. */
    private void refreshScenery() {
        SceneProjection scene = shown.get();
        Shot shot = scene == null ? null : scene.rendering().shot();
        if (scene == null
                || shot == null
                || worker.isBusy()
                || !shot.equals(scenery.shot(scene.depiction(), shot.lens(), shot.section()))) {
            refresh();
        }
    }

    private double screenDensity() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : Math.min(MOST_DENSITY, getScene().getWindow().getRenderScaleX());
    }

    private void render(double density) {
        Depiction depiction = editor.shown();

        if (depiction == null || getScene() == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        if (depiction.objects().isEmpty()) {
            absence.set("A baked map has no triangles to show in 3D. Open its level instead.");
            return;
        }
        if (!depiction.project().importOptions().equals(placedFor)) {
            placedFor = depiction.project().importOptions();
            camera = Camera.START;
            followed = depiction.bounds();
        }
        if (followed != null && !pilot.walks().get()) {
            camera = camera.framing(followed, getWidth() / getHeight());
        }
        Camera from = camera;

        Lens lens = Lens.of(from, (int) Math.ceil(getWidth() * density), (int) Math.ceil(getHeight() * density));
        Shot shot = scenery.shot(depiction, pilot.walks().get() ? lens.widened() : lens, section.get());
        worker.runNewest(
                () -> draw(drawer -> SceneProjection.render(drawer, depiction, from, shot, density)),
                drawing -> {
                    show(drawing);
                    Optional.ofNullable(drawing.image()).ifPresent(this::pace);
                    if (drawing.image() != null && density < MOST_DENSITY && !worker.isBusy()) {
                        rest.playFromStart();
                    }
                },
                why -> show(Drawing.none("The 3D view cannot be drawn. " + why)));
    }

    /** In tenths, so that the framebuffer is seldom resized. */
    private void pace(SceneProjection image) {
        if (image.density() == movingDensity) {
            double fitting = image.density() * Math.sqrt(MOVING_MILLISECONDS / image.milliseconds());
            movingDensity =
                    Numbers.clamp(Math.round(5 * (fitting + movingDensity)) / 10.0, LEAST_DENSITY, screenDensity());
        }
    }

    /** An image, or the reason that there is none. */
    private record Drawing(@Nullable SceneProjection image, String absence) {
        static Drawing none(String why) {
            return new Drawing(null, why + " Everything else works on the map.");
        }
    }

    private Drawing draw(Function<SceneRenderer, SceneProjection> rendering) {
        try {
            return new Drawing(drawEvenAfterAReset(rendering), "");
        } catch (GlException e) {
            return Drawing.none("The 3D view needs OpenGL 3.3, and " + e.getMessage() + ".");
        }
    }

    private SceneProjection drawEvenAfterAReset(Function<SceneRenderer, SceneProjection> rendering) {
        SceneRenderer first = renderer();
        try {
            return rendering.apply(first);
        } catch (GlException e) {
            if (!first.isLost()) {
                throw e;
            }
            first.close();
            renderer = null;
            return rendering.apply(renderer());
        }
    }

    private void show(Drawing drawing) {
        absence.set(drawing.absence());
        shown.set(drawing.image());
    }

    private SceneRenderer renderer() {
        if (renderer == null) {
            renderer = renderers.get();
        }
        return renderer;
    }

    @Override
    void look(Point2D pixels) {
        moveTo(camera.turned(-LOOK_DEGREES_PER_PIXEL * pixels.getX(), LOOK_DEGREES_PER_PIXEL * pixels.getY()));
    }

    @Override
    void navigate(Point2D pixels, boolean pans) {
        if (pilot.walks().get()) {
            look(pixels);
            return;
        }
        moveTo(
                pans
                        ? camera.panned(pixels.getX() / getHeight(), pixels.getY() / getHeight())
                        : camera.orbited(-DEGREES_PER_PIXEL * pixels.getX(), DEGREES_PER_PIXEL * pixels.getY()));
    }

    @Override
    void zoom(double factor, Point2D about) {
        if (pilot.walks().get()) {
            return;
        }
        moveTo(camera.zoomed(
                factor,
                projection()
                        .flatMap(view -> view.surfaceAt(about))
                        .map(Projection.Surface::point)
                        .orElse(camera.target())));
    }

    void moveTo(Camera other) {
        followed = null;
        camera = other;
        rest.stop();
        render(movingDensity);
    }

    @Override
    void drawPicture(GraphicsContext graphics) {
        SceneProjection scene = requireNonNull(shown.get());
        Lens lens = scene.rendering().shot().lens();
        Image image = (scene.density() < MOST_DENSITY ? bitmap : smooth)
                .showing(lens.width(), lens.height(), scene.rendering().pixels());
        graphics.drawImage(image, 0, 0, lens.width() / scene.density(), lens.height() / scene.density());
    }

    void close() {
        pilot.stop();
        scenery.close();
        rest.stop();
        worker.cancelAll();
        worker.close(() -> Optional.ofNullable(renderer).ifPresent(SceneRenderer::close));
        worker.awaitClosed();
    }
}
