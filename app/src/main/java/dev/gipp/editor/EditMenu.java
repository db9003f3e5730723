package dev.gipp.editor;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.editor.control.ItemMenu;
import dev.gipp.editor.model.History;
import dev.gipp.editor.panel.Outliner;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Imported;
import dev.gipp.editor.state.OperatingSystem;
import dev.gipp.editor.view.ViewArea;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** The controller of edit-menu.fxml. */
final class EditMenu {
    private final Editor editor;
    private final Dialogs dialogs;
    private final ViewArea views;
    private final Outliner outliner;
    private final OperatingSystem system;

    @FXML
    private MenuItem undo;

    @FXML
    private MenuItem redo;

    @FXML
    private MenuItem duplicate;

    @FXML
    private MenuItem delete;

    EditMenu(Editor editor, Dialogs dialogs, ViewArea views, Outliner outliner, OperatingSystem system) {
        this.editor = editor;
        this.dialogs = dialogs;
        this.views = views;
        this.outliner = outliner;
        this.system = system;
    }

    @FXML
    void initialize() {
        Editor.on(this::showState, editor.model().board(), editor.model().selection());
        showState();
        system.deleteKeys().stream().map(KeyCodeCombination::new).forEach(this::deleteWith);
    }

    /** An item has one shortcut, so each further key gets a hidden item. */
    private void deleteWith(KeyCombination key) {
        if (delete.getAccelerator() == null) {
            delete.setAccelerator(key);
            return;
        }
        MenuItem hidden = ItemMenu.item(delete.getText(), delete::fire);
        hidden.setAccelerator(key);
        hidden.setVisible(false);
        hidden.disableProperty().bind(delete.disableProperty());
        delete.getParentMenu().getItems().add(hidden);
    }

    private void showState() {
        History history = editor.model().history();
        undo.setText("Undo " + history.undoLabel().orElse(""));
        undo.setDisable(history.undoLabel().isEmpty());
        redo.setText("Redo " + history.redoLabel().orElse(""));
        redo.setDisable(history.redoLabel().isEmpty());
        Stream.of(duplicate, delete)
                .forEach(item ->
                        item.setDisable(editor.model().selection().getValue().isEmpty()));
    }

    @FXML
    void undo() {
        editor.model().undo();
    }

    @FXML
    void redo() {
        editor.model().redo();
    }

    @FXML
    void duplicate() {
        editor.commands().duplicate();
    }

    @FXML
    void delete() {
        editor.commands().delete();
    }

    @FXML
    void selectAll() {
        editor.commands().selectAll();
    }

    @FXML
    void escape() {
        editor.commands().escape();
    }

    @FXML
    void find() {
        outliner.focusSearch();
    }

    @FXML
    void scatter() {
        dialogs.askHowManyAgents().ifPresent(editor.commands()::scatter);
    }

    @FXML
    void bakeWhatIsInView() {
        Imported level = editor.model().imported().getValue();
        if (level != null && !editor.model().isBaked()) {
            views.map().inSight().ifPresent(seen -> setBounds(partOf(level.bounds(), seen)));
        }
    }

    /** A metre taller at both ends, so that no floor lies on the very border. */
    private static Bounds partOf(Bounds level, Bounds plan) {
        Vec3 margin = new Vec3(0, 1, 0);
        Vec3 low = new Vec3(plan.min().x(), level.min().y(), plan.min().z());
        Vec3 high = new Vec3(plan.max().x(), level.max().y(), plan.max().z());
        return new Bounds(
                level.nearest(low).rounded(2).minus(margin),
                level.nearest(high).rounded(2).plus(margin));
    }

    @FXML
    void bakeWholeLevel() {
        setBounds(null);
    }

    private void setBounds(@Nullable Bounds bounds) {
        editor.model()
                .edit(
                        "Change Bounds",
                        project -> project.withSettings(project.settings().withBounds(bounds)));
    }
}
