package dev.gipp.editor.panel;

import dev.gipp.core.Text;
import dev.gipp.document.advice.Problem;
import dev.gipp.editor.state.ControlWording;
import dev.gipp.editor.state.Editor;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controller of problems.fxml. Choosing a problem goes to its place, and its button applies the remedy. */
public final class ProblemList {
    private final Editor editor;

    @FXML
    private Tab problemsTab;

    @FXML
    private ListView<Problem> problems;

    @FXML
    private Label none;

    public ProblemList(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        ObservableList<Problem> found = editor.problems().found();
        problems.setItems(found);
        problems.setCellFactory(unused -> new Cell());
        problems.setOnMouseClicked(unused -> goToChosen());
        problems.setOnKeyReleased(event -> {
            if (event.getCode().isArrowKey()) {
                goToChosen();
            }
        });
        problems.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(problems.getSelectionModel().getSelectedItem())
                        .ifPresent(editor.problems()::fix);
            }
        });
        problemsTab
                .textProperty()
                .bind(Bindings.createStringBinding(
                        () -> found.isEmpty() ? "Problems" : "Problems (" + found.size() + ")", found));
        none.textProperty()
                .bind(editor.frames()
                        .frame()
                        .flatMap(frame -> editor.problems().current())
                        .map(current -> current ? "No problems found" : "Checking…"));
    }

    private void goToChosen() {
        Problem problem = problems.getSelectionModel().getSelectedItem();
        if (problem != null && problem.kind().hasOwnPlace()) {
            editor.commands().goTo(problem.at());
        }
    }

    private final class Cell extends ListCell<Problem> {
        private final FontIcon icon = new FontIcon();
        private final Label message = new Label("", icon);
        private final Button fix = new Button();
        private final HBox row = new HBox(message, fix);

        Cell() {
            row.getStyleClass().add("problem");
            message.setMaxWidth(Double.MAX_VALUE);
            message.setWrapText(true);
            HBox.setHgrow(message, Priority.ALWAYS);
            fix.setMinWidth(USE_PREF_SIZE);
            fix.setMnemonicParsing(false);
            fix.managedProperty().bind(fix.visibleProperty());
            fix.disableProperty().bind(editor.problems().current().map(current -> !current));
            fix.setOnAction(unused -> editor.problems().fix(getItem()));
            // So that a long message wraps, rather than widening the list.
            row.prefWidthProperty().bind(problems.widthProperty().subtract(36));
            setPrefWidth(0);
        }

        @Override
        protected double computePrefHeight(double width) {
            return isEmpty()
                    ? super.computePrefHeight(width)
                    : row.prefHeight(row.getPrefWidth()) + snappedTopInset() + snappedBottomInset();
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            setGraphic(problem == null ? null : row);
            if (problem != null) {
                boolean error = problem.severity() == Problem.Severity.ERROR;
                icon.setIconLiteral(error ? "fth-x-circle" : "fth-alert-triangle");
                icon.getStyleClass().setAll("ikonli-font-icon", error ? "danger" : "warning");
                message.setText(ControlWording.of(problem.message()));
                setAccessibleText(Text.key(problem.severity()) + ": " + message.getText());
                fix.setVisible(problem.fix() != null);
                fix.setText(problem.fix() == null ? "" : problem.fix().label());
            }
        }
    }
}
