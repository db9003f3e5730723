package dev.gipp.editor;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Preferences;
import dev.gipp.editor.view.ViewArea;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The controller of main.fxml: the window's panels and theme, which are remembered between runs. */
final class WindowLayout {
    enum Theme {
        DARK,
        LIGHT
    }

    private final Stage stage;
    private final Editor editor;
    private final Preferences preferences;
    private final WindowPlacement placement;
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
        this.placement = new WindowPlacement(stage, preferences);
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
        placement.show();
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

    private void placeDividers() {
        across.setDividerPositions(
                preferences.number("left", 236) / across.getWidth(),
                1 - preferences.number("right", 290) / across.getWidth());
        double bottom = preferences.number("bottom", Math.min(140, middle.getHeight() / 4));
        middle.setDividerPositions(1 - bottom / middle.getHeight());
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
        placement.remember();
        preferences.put("theme", theme.get());
        preferences.put("views", views.layout().get());
        preferences.put("tab", tabs.getSelectionModel().getSelectedIndex());
    }
}
