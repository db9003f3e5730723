package dev.gipp.editor;

import dev.gipp.core.Text;
import dev.gipp.editor.control.NumberField;
import dev.gipp.editor.state.Questions;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The window's questions and errors. */
final class Dialogs implements Questions {
    private static final double WIDTH = 560;

    private final Stage owner;
    private int agents = 50;

    Dialogs(Stage owner) {
        this.owner = owner;
    }

    /** Gives a dialog the window's look. */
    static <D extends Dialog<?>> D owned(D dialog, Stage owner, String heading) {
        dialog.initOwner(owner);
        dialog.setTitle("GIPP Studio");
        dialog.setGraphic(new Region());
        dialog.setHeaderText(Text.printable(heading));
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return dialog;
    }

    private Alert alert(Alert.AlertType type, String heading, String message, ButtonType... buttons) {
        Alert alert = owned(new Alert(type, Text.printable(message), buttons), owner, heading);
        alert.getDialogPane().setPrefWidth(WIDTH);
        return alert;
    }

    @Override
    public void showError(String heading, String message) {
        alert(Alert.AlertType.ERROR, heading, message, close()).show();
    }

    @Override
    public Unsaved askAboutChanges(String name) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don't Save", ButtonBar.ButtonData.NO);
        return alert(
                        Alert.AlertType.WARNING,
                        "Save the changes to " + name + "?",
                        "They are lost if you don't.",
                        save,
                        discard,
                        cancel())
                .showAndWait()
                .map(answer ->
                        answer.equals(save) ? Unsaved.SAVE : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL)
                .orElse(Unsaved.CANCEL);
    }

    /** JavaFX's own would be in the system's language, beside others in English. */
    private static ButtonType cancel() {
        return new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    static ButtonType close() {
        return new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    @Override
    public Optional<Boolean> askToRecover(String name) {
        ButtonType recover = new ButtonType("Recover", ButtonBar.ButtonData.YES);
        ButtonType later = new ButtonType("Later", ButtonBar.ButtonData.CANCEL_CLOSE);
        return alert(
                        Alert.AlertType.CONFIRMATION,
                        "Recover your work on " + name + "?",
                        "GIPP Studio ended before it was saved.",
                        recover,
                        new ButtonType("Discard", ButtonBar.ButtonData.NO),
                        later)
                .showAndWait()
                .filter(answer -> !answer.equals(later))
                .map(recover::equals);
    }

    @Override
    public boolean askToLocate(Path level) {
        ButtonType locate = new ButtonType("Find It…", ButtonBar.ButtonData.OK_DONE);
        return alert(
                        Alert.AlertType.WARNING,
                        level.getFileName() + " is missing",
                        "The project's level was at " + level
                                + ". If it was moved or renamed, find it, and all your work carries over.",
                        locate,
                        cancel())
                .showAndWait()
                .filter(locate::equals)
                .isPresent();
    }

    OptionalInt askHowManyAgents() {
        TextInputDialog dialog = owned(
                new TextInputDialog(Integer.toString(agents)), owner, "Scatter agents where they can reach a goal");
        dialog.setContentText("How many?");
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(dialog.getEditor()
                        .textProperty()
                        .map(text -> NumberField.parse(text).isEmpty()));
        Optional<Integer> count =
                dialog.showAndWait().map(text -> (int) NumberField.parse(text).orElse(0));
        agents = count.orElse(agents);
        return count.map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    void showControls() {
        Alert alert = alert(Alert.AlertType.NONE, "Mouse and keys in the views", "", close());
        alert.getDialogPane().setContent(Layouts.load("controls"));
        alert.show();
    }
}
