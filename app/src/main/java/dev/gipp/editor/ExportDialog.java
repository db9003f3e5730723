package dev.gipp.editor;

import dev.gipp.editor.panel.ExportList;
import dev.gipp.editor.state.Editor;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import org.jspecify.annotations.Nullable;

/** The dialog that lists the project's exports and writes them. */
final class ExportDialog {
    private final Editor editor;
    private final DialogLayer layer;
    private final Layouts layouts;
    private @Nullable DialogPane dialog;

    ExportDialog(Editor editor, DialogLayer layer, Layouts layouts) {
        this.editor = editor;
        this.layer = layer;
        this.layouts = layouts;
    }

    /** With no exports yet, it asks for them. */
    void exportAgain() {
        if (editor.model().project().exports().isEmpty()) {
            show();
        } else {
            editor.commands().export();
        }
    }

    void show() {
        if (dialog == null) {
            dialog = build();
        }
        layer.show(dialog);
    }

    private DialogPane build() {
        ButtonType export = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);
        DialogPane built =
                Dialogs.pane("Export", layouts.load("exports", new ExportList(editor)), export, Dialogs.CLOSE);
        Button button = (Button) built.lookupButton(export);
        button.setId("exportNow");
        button.disableProperty()
                .bind(editor.model()
                        .board()
                        .map(board -> board.project().exports().isEmpty()));
        // Later, so that a file name that was still being typed is in the project by then.
        button.addEventHandler(ActionEvent.ACTION, unused -> Platform.runLater(editor.commands()::export));
        return built;
    }
}
