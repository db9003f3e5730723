package dev.gipp.editor;

import dev.gipp.core.Numbers;
import dev.gipp.editor.state.OperatingSystem;
import dev.gipp.editor.state.Preferences;
import java.util.Map;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Where the window is on the screen and how large, which is remembered between runs. */
final class WindowPlacement {
    /** What a 1920 by 1080 screen has at 200% scaling, beside a task bar. */
    private static final double LEAST_WIDTH = 960;

    private static final double LEAST_HEIGHT = 490;

    private final Stage stage;
    private final Preferences preferences;

    /** While this runs, a change of size comes from the window system and not from the user. */
    private final PauseTransition settling = new PauseTransition(Duration.seconds(2));

    private Rectangle2D wanted = Rectangle2D.EMPTY;

    WindowPlacement(Stage stage, Preferences preferences) {
        this.stage = stage;
        this.preferences = preferences;
    }

    /** On a screen that is there now, and no larger than that. */
    void show() {
        double x = preferences.number("x", Double.NaN);
        double y = preferences.number("y", Double.NaN);
        Rectangle2D screen = Screen.getScreens().stream()
                .map(Screen::getVisualBounds)
                .filter(bounds -> bounds.contains(x + 50, y + 50))
                .findAny()
                .orElse(Screen.getPrimary().getVisualBounds());
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        double width = Numbers.clamp(preferences.number("width", 1440), stage.getMinWidth(), screen.getWidth());
        double height = Numbers.clamp(preferences.number("height", 900), stage.getMinHeight(), screen.getHeight());
        wanted = new Rectangle2D(
                within(x, screen.getMinX(), screen.getMaxX() - width),
                within(y, screen.getMinY(), screen.getMaxY() - height),
                width,
                height);
        stage.setX(wanted.getMinX());
        stage.setY(wanted.getMinY());
        askForSize();
        stage.setMaximized(Boolean.parseBoolean(preferences.text("maximised", "")));
        stage.show();
        if (OperatingSystem.current().resizesNewWindows()) {
            holdSize();
        }
    }

    /** In the middle, if no place is remembered. */
    private static double within(double remembered, double least, double most) {
        return Double.isNaN(remembered) ? (least + most) / 2 : Numbers.clamp(remembered, least, most);
    }

    private void askForSize() {
        stage.setWidth(wanted.getWidth());
        stage.setHeight(wanted.getHeight());
    }

    /**
     * On Linux, JavaFX hears of GTK's default size, 200 by 200, after it has asked for ours. When the window manager then
     * reports its frame, JavaFX asks for that default in earnest, and the window shrinks to its least size.
     */
    private void holdSize() {
        Stream.of(stage.widthProperty(), stage.heightProperty())
                .forEach(side -> side.addListener((unused, before, after) -> Platform.runLater(this::undoResize)));
        Stream.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED)
                .forEach(input -> stage.addEventFilter(input, unused -> settling.stop()));
        settling.play();
        if (stage.isMaximized()) {
            // It has not had its own size yet.
            stage.maximizedProperty().addListener(new InvalidationListener() {
                @Override
                public void invalidated(Observable maximised) {
                    if (!stage.isMaximized()) {
                        maximised.removeListener(this);
                        settling.playFromStart();
                        Platform.runLater(WindowPlacement.this::undoResize);
                    }
                }
            });
        }
    }

    private void undoResize() {
        // Scaling rounds a size to whole pixels of the screen.
        boolean differs = Math.abs(stage.getWidth() - wanted.getWidth()) > 1
                || Math.abs(stage.getHeight() - wanted.getHeight()) > 1;
        if (differs && settling.getStatus() == Animation.Status.RUNNING && !stage.isMaximized()) {
            askForSize();
        }
    }

    void remember() {
        if (!stage.isMaximized()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach(preferences::put);
        }
        preferences.put("maximised", stage.isMaximized());
    }
}
