package dev.gipp.editor;

import dev.gipp.editor.control.Choices;
import dev.gipp.editor.model.Tool;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.view.ViewArea;
import dev.gipp.editor.view.ViewMenu;
import java.util.Map;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;

/** The controller of menus.fxml: the Tools, View, Crowd and Help menus. */
final class Menus {
    private static final double ZOOM_STEP = 1.5;

    private final Editor editor;
    private final Dialogs dialogs;
    private final ViewArea views;
    private final WindowLayout window;
    private final SystemInformation information;

    @FXML
    private Menu toolsMenu;

    @FXML
    private Menu viewChoices;

    @FXML
    private ToggleGroup layouts;

    @FXML
    private ToggleGroup themes;

    @FXML
    private CheckMenuItem panels;

    Menus(Editor editor, Dialogs dialogs, ViewArea views, WindowLayout window, SystemInformation information) {
        this.editor = editor;
        this.dialogs = dialogs;
        this.views = views;
        this.window = window;
        this.information = information;
    }

    @FXML
    void initialize() {
        for (Tool tool : Tool.ALL) {
            MenuItem item = Choices.item(tool.title(), tool, editor.viewing().tool());
            tool.key().map(KeyCombination::keyCombination).ifPresent(item::setAccelerator);
            toolsMenu.getItems().add(item);
        }
        viewChoices.getItems().setAll(ViewMenu.items(editor.viewing()));
        Choices.bind(layouts, ViewArea.Layout.class, views.layout());
        Choices.bind(themes, WindowLayout.Theme.class, window.theme());
        panels.selectedProperty().bindBidirectional(window.panelsShown());
    }

    @FXML
    void showSelection() {
        editor.commands().showSelection();
    }

    @FXML
    void showLevel() {
        editor.commands().showLevel();
    }

    @FXML
    void zoomIn() {
        views.active().zoom(ZOOM_STEP);
    }

    @FXML
    void zoomOut() {
        views.active().zoom(1 / ZOOM_STEP);
    }

    @FXML
    void floorUp() {
        changeFloor(1);
    }

    @FXML
    void floorDown() {
        changeFloor(-1);
    }

    /** All floors together lie above the highest and below the lowest. */
    private void changeFloor(int by) {
        ObjectProperty<Integer> floor = editor.viewing().floor();
        floor.set(Math.floorMod(
                        floor.get() + 1 + by,
                        editor.problems().floors().getValue().intValue() + 1)
                - 1);
    }

    @FXML
    void playOrPause() {
        editor.playback().playOrPause();
    }

    @FXML
    void step() {
        editor.playback().step();
    }

    @FXML
    void reset() {
        editor.playback().reset();
    }

    @FXML
    void showControls() {
        dialogs.showControls();
    }

    @FXML
    void copySystemInformation() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, information.text()));
        editor.activity().message().set("Copied the system information. Paste it into your report.");
    }

    @FXML
    void hide() {
        editor.commands().hide();
    }

    @FXML
    void isolate() {
        editor.commands().isolate();
    }

    @FXML
    void showAll() {
        editor.viewing().hidden().set(Set.of());
    }
}
