package dev.gipp.editor;

import dev.gipp.core.Text;
import dev.gipp.editor.control.ItemMenu;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.OperatingSystem;
import dev.gipp.editor.state.Sample;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/** The controller of file-menu.fxml. */
final class FileMenu {
    private final Editor editor;
    private final ExportDialog exports;
    private final Runnable quit;
    private final OperatingSystem system;

    @FXML
    private Menu fileMenu;

    @FXML
    private Menu recent;

    @FXML
    private Menu samples;

    @FXML
    private MenuItem quitItem;

    FileMenu(Editor editor, ExportDialog exports, Runnable quit, OperatingSystem system) {
        this.system = system;
        this.editor = editor;
        this.exports = exports;
        this.quit = quit;
    }

    @FXML
    void initialize() {
        if (system.hasItsOwnQuit()) {
            quitItem.setAccelerator(null);
        }
        Stream.of(Sample.values())
                .forEach(sample -> samples.getItems()
                        .add(ItemMenu.item(sample.title(), () -> editor.opener().open(sample))));
        fileMenu.setOnShowing(unused -> {
            recent.getItems()
                    .setAll(editor.preferences().recent().stream()
                            .map(file -> ItemMenu.item(
                                    Text.printable(file.getFileName() + "  –  " + file.getParent()),
                                    () -> editor.opener().open(file)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
    }

    @FXML
    void newProject() {
        editor.opener().pickLevel();
    }

    @FXML
    void open() {
        editor.opener().pickAnything();
    }

    @FXML
    void save() {
        editor.saver().save(() -> {});
    }

    @FXML
    void saveAs() {
        editor.saver().saveAs(() -> {});
    }

    @FXML
    void reload() {
        editor.follower().reload();
    }

    @FXML
    void replaceLevel() {
        editor.opener().pickReplacement();
    }

    @FXML
    void export() {
        exports.show();
    }

    @FXML
    void exportAgain() {
        exports.exportAgain();
    }

    @FXML
    void savePicture() {
        editor.picker()
                .pickToSave(
                        "Save the view",
                        editor.saver()
                                .suggest("-" + editor.viewing().view().get().key() + ".png"))
                .ifPresent(editor.commands()::savePicture);
    }

    @FXML
    void quit() {
        quit.run();
    }
}
