package dev.gipp.editor;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.model.Tool;
import dev.gipp.editor.state.Activity;
import dev.gipp.editor.state.Editor;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** The controller of status.fxml: what is under the pointer, the work under way, and the map's summary. */
final class StatusBar {
    private static final Duration MESSAGE_TIME = Duration.seconds(8);

    private final Editor editor;
    private final PauseTransition fading = new PauseTransition(MESSAGE_TIME);

    @FXML
    private HBox bar;

    @FXML
    private Label hover;

    @FXML
    private Label message;

    @FXML
    private HBox work;

    @FXML
    private Label workLabel;

    @FXML
    private ProgressBar progress;

    @FXML
    private Label summary;

    StatusBar(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        Editor.on(
                this::showHint,
                editor.viewing().hover(),
                editor.viewing().tool(),
                editor.viewing().draft(),
                editor.model().board());
        message.textProperty().bind(editor.activity().message());
        Editor.on(fading::playFromStart, message.textProperty());
        fading.setOnFinished(unused -> editor.activity().message().set(""));
        work.managedProperty().bind(work.visibleProperty());
        editor.activity().tasks().addListener((InvalidationListener) unused -> showWork());
        summary.textProperty()
                .bind(editor.frames()
                        .frame()
                        .map(frame -> Numbers.grouped(Math.round(frame.map().walkableArea())) + " m² walkable  ·  "
                                + Labels.inFull(frame.outcome().backend()) + "  ·  " + Math.round(frame.milliseconds())
                                + " ms")
                        .orElse(""));
        // Later, since a label hears of its new text after this does.
        Editor.on(
                () -> Platform.runLater(this::shareWidth),
                bar.widthProperty(),
                work.visibleProperty(),
                workLabel.textProperty(),
                message.textProperty(),
                hover.textProperty(),
                summary.textProperty());
    }

    /** In a narrow window the less urgent texts give way, so that the others can be read in full. */
    private void shareWidth() {
        double width =
                bar.getWidth() - bar.getInsets().getLeft() - bar.getInsets().getRight();
        double taken = work.isVisible() ? work.prefWidth(-1) + bar.getSpacing() : 0;
        for (Label label : List.of(message, hover, summary)) {
            double needed = label.prefWidth(-1) + bar.getSpacing();
            boolean shown = !label.getText().isEmpty() && (taken == 0 || taken + needed <= width);
            label.setVisible(shown);
            label.setManaged(shown);
            if (shown) {
                taken += needed;
            }
        }
    }

    private void showHint() {
        Tool tool = editor.viewing().tool().get();
        String under = editor.viewing().hover().get();
        boolean goalless = tool == Tool.SELECT
                && editor.model().project().scenario().targets().isEmpty();
        hover.setText(
                editor.viewing().draft().get() != null && tool.spans()
                        ? "Click the other end, or press Esc to stop."
                        : !under.isEmpty()
                                ? under
                                : goalless
                                        ? "Press G, or choose the flag above, and click the ground to place a goal."
                                        : tool.hint());
    }

    private void showWork() {
        List<Activity.Task> tasks = editor.activity().tasks();
        work.setVisible(!tasks.isEmpty());
        // An endless bar goes on animating while it is hidden.
        progress.setProgress(tasks.isEmpty() ? 0 : ProgressBar.INDETERMINATE_PROGRESS);
        workLabel.setText(tasks.isEmpty() ? "" : Text.printable(tasks.get(0).label()) + "…");
    }

    @FXML
    void cancel() {
        editor.activity().tasks().stream().findFirst().ifPresent(Activity.Task::cancel);
    }
}
