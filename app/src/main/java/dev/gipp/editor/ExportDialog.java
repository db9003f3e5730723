package dev.gipp.editor;

import dev.gipp.editor.panel.ExportList;
import dev.gipp.editor.state.Editor;
import java.util.List;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The dialog that lists the project's exports and writes them. */
final class ExportDialog {
    private final Editor editor;
    private final Stage owner;
    private @Nullable Dialog<ButtonType> dialog;

    ExportDialog(Editor editor, Stage owner) {
        this.editor = editor;
        this.owner = owner;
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
        dialog.show();
    }

    private Dialog<ButtonType> build() {
        ButtonType export = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> built = Dialogs.owned(new Dialog<>(), owner, "Export");
        built.setResizable(true);
        built.getDialogPane().setContent(Layouts.load("exports", new ExportList(editor)));
        built.getDialogPane().getButtonTypes().addAll(List.of(export, Dialogs.close()));
        Button button = (Button) built.getDialogPane().lookupButton(export);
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
