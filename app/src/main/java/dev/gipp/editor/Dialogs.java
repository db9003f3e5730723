package dev.gipp.editor;

import dev.gipp.core.Text;
import dev.gipp.editor.control.NumberField;
import dev.gipp.editor.state.Questions;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** The window's questions and errors. */
final class Dialogs implements Questions {
    private static final double WIDTH = 560;
    private static final System.Logger LOG = System.getLogger(Dialogs.class.getName());

    // JavaFX's own buttons would be in the system's language, beside others in English.
    static final ButtonType CLOSE = new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);
    private static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

    private final DialogLayer layer;
    private final Layouts layouts;
    private int agents = 50;

    Dialogs(DialogLayer layer, Layouts layouts) {
        this.layer = layer;
        this.layouts = layouts;
    }

    static DialogPane pane(String heading, Node content, ButtonType... buttons) {
        DialogPane pane = new DialogPane();
        pane.setHeaderText(Text.printable(heading));
        pane.setContent(content);
        pane.getButtonTypes().setAll(buttons);
        return pane;
    }

    /** A message that is taller than the window scrolls. */
    private static DialogPane message(String heading, String message, ButtonType... buttons) {
        Label text = new Label(Text.printable(message));
        text.setWrapText(true);
        text.setMinHeight(Label.USE_PREF_SIZE);
        text.setPrefWidth(WIDTH);
        text.getStyleClass().add("message");
        ScrollPane scrolled = new ScrollPane(text);
        scrolled.setFitToWidth(true);
        DialogPane pane = pane(heading, scrolled, buttons);
        pane.setPrefWidth(WIDTH);
        pane.setContentText(text.getText());
        pane.setAccessibleText(pane.getHeaderText() + " " + text.getText());
        return pane;
    }

    @Override
    public void showError(String heading, String message) {
        LOG.log(System.Logger.Level.WARNING, heading + ": " + message);
        layer.show(message(heading, message, CLOSE));
    }

    @Override
    public Unsaved askAboutChanges(String name) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don't Save", ButtonBar.ButtonData.NO);
        return layer.ask(message(
                        "Save the changes to " + name + "?", "They are lost if you don't.", save, discard, CANCEL))
                .map(answer ->
                        answer.equals(save) ? Unsaved.SAVE : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL)
                .orElse(Unsaved.CANCEL);
    }

    @Override
    public Optional<Boolean> askToRecover(String name) {
        ButtonType recover = new ButtonType("Recover", ButtonBar.ButtonData.YES);
        ButtonType later = new ButtonType("Later", ButtonBar.ButtonData.CANCEL_CLOSE);
        return layer.ask(message(
                        "Recover your work on " + name + "?",
                        "GIPP Studio ended before it was saved.",
                        recover,
                        new ButtonType("Discard", ButtonBar.ButtonData.NO),
                        later))
                .filter(answer -> !answer.equals(later))
                .map(recover::equals);
    }

    @Override
    public boolean askToLocate(Path level) {
        ButtonType locate = new ButtonType("Find It…", ButtonBar.ButtonData.OK_DONE);
        return layer.ask(message(
                        level.getFileName() + " is missing",
                        "The project's level was at " + level
                                + ". If it was moved or renamed, find it, and all your work carries over.",
                        locate,
                        CANCEL))
                .filter(locate::equals)
                .isPresent();
    }

    OptionalInt askHowManyAgents() {
        ButtonType scatter = new ButtonType("Scatter", ButtonBar.ButtonData.OK_DONE);
        TextField count = new TextField(Integer.toString(agents));
        Label question = new Label("How many?");
        question.setLabelFor(count);
        HBox row = new HBox(question, count);
        row.getStyleClass().add("question");
        DialogPane pane = pane("Scatter agents where they can reach a goal", row, scatter, CANCEL);
        pane.lookupButton(scatter)
                .disableProperty()
                .bind(count.textProperty().map(text -> NumberField.parse(text).isEmpty()));
        if (layer.ask(pane).filter(scatter::equals).isEmpty()) {
            return OptionalInt.empty();
        }
        agents = (int) NumberField.parse(count.getText()).orElse(0);
        return OptionalInt.of(agents);
    }

    void showControls() {
        layer.show(pane("Mouse and keys in the views", layouts.load("controls"), CLOSE));
    }
}
