package dev.gipp.editor;

import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.FilePicker;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.OperatingSystem;
import dev.gipp.editor.state.Preferences;
import dev.gipp.editor.view.ViewPane;
import dev.gipp.render.SceneRenderer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the editor on the castle in a small window, and lets tests work it with real mouse and key events. */
@Tag("pointer")
abstract class EditorDriver extends ApplicationTest {
    private static final int PATIENCE_SECONDS = 60;

    /** What the next file dialog answers. */
    final AtomicReference<Path> picked = new AtomicReference<>();

    Runnable whenPickingToSave = () -> {};

    EditorWindow window;
    Editor editor;
    Stage stage;
    Supplier<SceneRenderer> renderers = SceneRenderer::open;

    OperatingSystem system = OperatingSystem.current();

    @TempDir
    Path folder;

    @Override
    public void start(Stage unused) {
        Preferences preferences = new Preferences(folder.resolve("settings"));
        Map.of("width", 1280, "height", 720).forEach(preferences::put);
        openWindow(preferences);
    }

    void openWindow(Preferences preferences) {
        stage = new Stage();
        window = new EditorWindow(
                stage,
                preferences,
                new FilePicker() {
                    @Override
                    public Optional<Path> pickToOpen(String title, List<String> extensions) {
                        return Optional.ofNullable(picked.get());
                    }

                    @Override
                    public Optional<Path> pickToSave(String title, Path suggestion) {
                        whenPickingToSave.run();
                        return Optional.of(folder.resolve(suggestion.getFileName()));
                    }
                },
                () -> renderers.get(),
                system);
        editor = window.editor();
        window.start(null);
    }

    @Override
    public void stop() {
        window.close();
    }

    static <T> T onFx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), question);
    }

    static void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
            WaitForAsyncUtils.waitForFxEvents();
        } catch (TimeoutException e) {
            throw new AssertionError("The editor never got there", e);
        }
    }

    /** The frame, once it belongs to the newest input. */
    Frame settled() {
        WaitForAsyncUtils.waitForFxEvents();
        await(() -> editor.frames().isCurrent());
        return onFx(editor::frame);
    }

    Project project() {
        WaitForAsyncUtils.waitForFxEvents();
        return onFx(() -> editor.model().project());
    }

    Point2D onScreen(ViewPane pane, Vec3 point) {
        return onFx(() -> pane.localToScreen(
                pane.projection().orElseThrow().toScreen(point).orElseThrow()));
    }

    Point2D onMap(double x, double z) {
        return onScreen(window.views().map(), new Vec3(x, 0, z));
    }

    /** The colour that the window shows at a place in the world. */
    Color colourAt(double x, double z) {
        Point2D place = onMap(x, z);
        ViewPane map = window.views().map();
        return onFx(() -> map.snapshot(null, null)
                .getPixelReader()
                .getColor((int) map.screenToLocal(place).getX(), (int)
                        map.screenToLocal(place).getY()));
    }

    /** A place along a slider, from 0 to 1. */
    Point2D along(String slider, double share) {
        javafx.geometry.Bounds track =
                bounds(lookup(slider + " .track").<Node>query()).query();
        return new Point2D(track.getMinX() + share * track.getWidth(), track.getCenterY());
    }

    static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    /** Clicks what shows this text: in the window that is on top, and a button rather than a label. */
    void clickText(String start) {
        Callable<Optional<Node>> found = () -> lookup((Node node) -> node instanceof Labeled label
                        && label.getText() != null
                        && label.getText().startsWith(start)
                        && isShown(node)
                        && !node.isDisabled())
                .queryAll()
                .stream()
                .max(Comparator.comparingInt((Node node) ->
                                Window.getWindows().indexOf(node.getScene().getWindow()))
                        .thenComparing(ButtonBase.class::isInstance));
        await(() -> found.call().isPresent());
        clickOn(onFx(found).orElseThrow());
    }

    void choose(String control, String item) {
        clickOn(control);
        clickText(item);
    }

    /** It unfolds a section that hides the control. */
    private void scrollTo(String control) {
        Node node = lookup(control).query();
        Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(above -> above instanceof TitledPane section && !section.isExpanded())
                .findFirst()
                .ifPresent(section -> {
                    Node title = section.lookup(".title");
                    scrollTo(title);
                    clickOn(title);
                });
        scrollTo(node);
    }

    private void scrollTo(Node node) {
        interact(() -> Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst()
                .ifPresent(pane -> {
                    double hidden = pane.getContent().getLayoutBounds().getHeight()
                            - pane.getViewportBounds().getHeight();
                    double y = pane.getContent()
                            .sceneToLocal(node.localToScene(0, 0))
                            .getY();
                    boolean isInView = pane.localToScene(pane.getLayoutBounds())
                            .contains(node.localToScene(node.getLayoutBounds()));
                    if (!isInView) {
                        pane.setVvalue(Math.min(1, y / hidden));
                        pane.layout();
                    }
                }));
    }

    void scrollAndClick(String control) {
        scrollTo(control);
        clickOn(control);
    }

    /** A slider's field, or a field itself. */
    void typeInto(String field, String text) {
        scrollTo(field);
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0).type(KeyCode.ENTER);
    }

    /** The keys go to the view, whatever was clicked last. */
    void shortcut(KeyCode... keys) {
        interact(() -> {
            stage.requestFocus();
            window.views().active().requestFocus();
        });
        push(keys);
    }

    String dialogText() {
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        DialogPane pane = lookup(".dialog-pane").query();
        return pane.getHeaderText() + " " + pane.getContentText();
    }

    void open(Path file) {
        picked.set(file);
        shortcut(KeyCode.SHORTCUT, KeyCode.O);
    }

    void awaitLevel(Path file) {
        await(() -> editor.model().project().level().endsWith(file.getFileName()));
        settled();
    }

    /** An OBJ of one floor, 10 m deep. */
    static String floor(String name, double from, double to) {
        return "o " + name + "\nv " + from + " 0 0\nv " + from + " 0 10\nv " + to + " 0 10\nv " + to
                + " 0 0\nf -4 -3 -2 -1\n";
    }
}
