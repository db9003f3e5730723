package dev.gipp.editor;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.gipp.core.Numbers;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Preferences;
import dev.gipp.editor.view.ViewArea;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The controller of main.fxml: the window's size, panels and theme, which are remembered between runs. */
final class WindowLayout {
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 600;

    enum Theme {
        DARK,
        LIGHT
    }

    private final Stage stage;
    private final Editor editor;
    private final Preferences preferences;
    private final ViewArea views;
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.DARK);
    private final BooleanProperty panelsShown = new SimpleBooleanProperty(true);

    @FXML
    private SplitPane across;

    @FXML
    private SplitPane middle;

    @FXML
    private SplitPane left;

    @FXML
    private Region right;

    @FXML
    private TabPane tabs;

    WindowLayout(Stage stage, Editor editor, ViewArea views) {
        this.stage = stage;
        this.editor = editor;
        this.preferences = editor.preferences();
        this.views = views;
    }

    ObjectProperty<Theme> theme() {
        return theme;
    }

    BooleanProperty panelsShown() {
        return panelsShown;
    }

    void show() {
        theme.set(remembered("theme", Theme.DARK));
        applyTheme();
        Editor.on(
                () -> {
                    applyTheme();
                    remember();
                    editor.saver().savePreferences();
                },
                theme);
        views.layout().set(remembered("views", ViewArea.Layout.MAP));
        tabs.getSelectionModel().select((int) preferences.number("tab", 0));
        Stream.of(left, right, tabs)
                .forEach(panel -> panel.disableProperty()
                        .bind(editor.model().imported().map(level -> false).orElse(true)));
        placeWindow();
        stage.show();
        placeDividers();
        // The panes get their real size only once the window system has answered, which may take several steps.
        InvalidationListener placing = unused -> Platform.runLater(this::placeDividers);
        middle.layoutBoundsProperty().addListener(placing);
        Stream.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED)
                .forEach(input -> stage.addEventFilter(
                        input, unused -> middle.layoutBoundsProperty().removeListener(placing)));
        Editor.on(this::showPanels, panelsShown);
    }

    private <E extends Enum<E>> E remembered(String key, E fallback) {
        return Stream.of(fallback.getDeclaringClass().getEnumConstants())
                .filter(value -> value.name().equals(preferences.text(key, "")))
                .findAny()
                .orElse(fallback);
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (theme.get() == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    /** On a screen that is there now, and no larger than that. */
    private void placeWindow() {
        double x = preferences.number("x", Double.NaN);
        double y = preferences.number("y", Double.NaN);
        Rectangle2D screen = Screen.getScreens().stream()
                .map(Screen::getVisualBounds)
                .filter(bounds -> bounds.contains(x + 50, y + 50))
                .findAny()
                .orElse(Screen.getPrimary().getVisualBounds());
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setWidth(Numbers.clamp(preferences.number("width", 1440), stage.getMinWidth(), screen.getWidth()));
        stage.setHeight(Numbers.clamp(preferences.number("height", 900), stage.getMinHeight(), screen.getHeight()));
        stage.setX(
                Double.isNaN(x)
                        ? screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2
                        : Numbers.clamp(x, screen.getMinX(), screen.getMaxX() - stage.getWidth()));
        stage.setY(
                Double.isNaN(y)
                        ? screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2
                        : Numbers.clamp(y, screen.getMinY(), screen.getMaxY() - stage.getHeight()));
        stage.setMaximized(Boolean.parseBoolean(preferences.text("maximised", "")));
    }

    private void placeDividers() {
        across.setDividerPositions(
                preferences.number("left", 236) / across.getWidth(),
                1 - preferences.number("right", 290) / across.getWidth());
        middle.setDividerPositions(1 - preferences.number("bottom", 140) / middle.getHeight());
        left.setDividerPositions(preferences.number("outliner", 0.6));
    }

    private void showPanels() {
        if (panelsShown.get()) {
            across.getItems().add(0, left);
            across.getItems().add(right);
            middle.getItems().add(tabs);
            placeDividers();
        } else {
            rememberDividers();
            across.getItems().removeAll(List.of(left, right));
            middle.getItems().remove(tabs);
        }
    }

    private void rememberDividers() {
        preferences.put("left", across.getDividerPositions()[0] * across.getWidth());
        preferences.put("right", (1 - across.getDividerPositions()[1]) * across.getWidth());
        preferences.put("bottom", (1 - middle.getDividerPositions()[0]) * middle.getHeight());
        preferences.put("outliner", left.getDividerPositions()[0]);
    }

    void remember() {
        if (panelsShown.get()) {
            rememberDividers();
        }
        if (!stage.isMaximized()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach(preferences::put);
        }
        Map.of(
                        "maximised",
                        stage.isMaximized(),
                        "theme",
                        theme.get(),
                        "views",
                        views.layout().get(),
                        "tab",
                        tabs.getSelectionModel().getSelectedIndex())
                .forEach(preferences::put);
    }
}
