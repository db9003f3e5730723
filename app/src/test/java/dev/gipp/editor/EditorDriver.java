package dev.gipp.editor;

import dev.gipp.core.Vec3;
import dev.gipp.project.Backend;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the editor on the castle, and lets tests work it with real mouse and key events. */
abstract class EditorDriver extends ApplicationTest {
    private static final int PATIENCE_SECONDS = 60;

    /** What the next file dialog answers. */
    final AtomicReference<Path> picked = new AtomicReference<>();

    EngineWorker worker;
    EditorModel model;

    @TempDir
    Path folder;

    @Override
    public void start(Stage stage) {
        worker = new EngineWorker(Backend.CPU, Platform::runLater);
        model = MainWindow.show(stage, worker, new FilePicker() {
            @Override
            public Optional<Path> pickLevel() {
                return Optional.ofNullable(picked.get());
            }

            @Override
            public Optional<Path> pickExport(Path suggestion) {
                return Optional.of(folder.resolve(suggestion.getFileName()));
            }
        });
        model.open(Origin.of(Sample.CASTLE));
    }

    @Override
    public void stop() {
        worker.close();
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
        await(() -> model.frame().getValue() != null
                && model.frame()
                        .getValue()
                        .request()
                        .equals(new Request(
                                model.document().getValue(),
                                model.view().get(),
                                model.floor().get())));
        return onFx(() -> model.frame().getValue());
    }

    MapPane map() {
        return lookup("#map").query();
    }

    Point2D onScreen(double x, double z) {
        return onFx(() -> map().localToScreen(map().viewport().toScreen(new Vec3(x, 0, z))));
    }

    /** The colour that the window shows at a place in the world. */
    Color colourAt(double x, double z) {
        return onFx(() -> {
            Point2D pixel = map().viewport().toScreen(new Vec3(x, 0, z));
            return map().snapshot(null, null).getPixelReader().getColor((int) pixel.getX(), (int) pixel.getY());
        });
    }

    /** A place along a slider, from 0 to 1. */
    Point2D along(String slider, double share) {
        Bounds track = bounds(lookup(slider + " .track").<Node>query()).query();
        return new Point2D(track.getMinX() + share * track.getWidth(), track.getCenterY());
    }

    void choose(String comboBox, String item) {
        clickOn(comboBox)
                .clickOn(lookup(".list-view .list-cell")
                        .<Labeled>match(cell -> item.equals(cell.getText()) && cell.isVisible())
                        .<Node>query());
    }

    void typeInto(String field, String text) {
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text).type(KeyCode.ENTER);
    }
}
