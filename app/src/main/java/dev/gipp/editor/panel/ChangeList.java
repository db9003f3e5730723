package dev.gipp.editor.panel;

import dev.gipp.check.diff.Change;
import dev.gipp.check.diff.Difference;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.Worker;
import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.control.cell.TextFieldListCell;
import org.jspecify.annotations.Nullable;

/** The controller of changes.fxml: what the level's last save did to navigation. Choosing a change goes to its place. */
public final class ChangeList {
    private final Editor editor;
    private final Worker worker = Worker.single("changes");
    private @Nullable Frame last;

    @FXML
    private Tab changesTab;

    @FXML
    private ListView<Change> changes;

    @FXML
    private Label noChanges;

    public ChangeList(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        changes.setCellFactory(TextFieldListCell.forListView(Labels.of(Change::message)));
        changes.getSelectionModel()
                .selectedItemProperty()
                .addListener((unused, before, change) ->
                        Optional.ofNullable(change).map(Change::at).ifPresent(editor.commands()::goTo));
        String hint = noChanges.getText();
        Editor.on(
                () -> {
                    last = null;
                    worker.cancelAll();
                    show(List.of(), hint);
                },
                editor.model().opened());
        Editor.on(this::compare, editor.frames().frame());
    }

    /** A new scale or axis imports the level again too, and moves everything. */
    private void compare() {
        Frame before = last;
        Frame after = editor.frame();
        last = after;
        if (before != null
                && after != null
                && !before.request()
                        .workspace()
                        .source()
                        .equals(after.request().workspace().source())
                && before.project().importOptions().equals(after.project().importOptions())) {
            worker.cancelAll();
            worker.run(
                    () -> new Difference(before.outcome(), after.outcome()).changes(),
                    found -> {
                        show(found, "The last save changed nothing for navigation.");
                        if (!found.isEmpty()) {
                            changesTab.getTabPane().getSelectionModel().select(changesTab);
                        }
                    },
                    failure -> show(List.of(), failure));
        }
    }

    private void show(List<Change> found, String otherwise) {
        changes.getItems().setAll(found);
        noChanges.setText(otherwise);
        changesTab.setText(found.isEmpty() ? "Changes" : "Changes (" + found.size() + ")");
    }

    public void close() {
        worker.cancelAll();
        worker.close(() -> {});
    }
}
