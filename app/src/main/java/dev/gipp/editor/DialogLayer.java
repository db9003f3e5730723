package dev.gipp.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Shows dialogs inside the window, over its content. A dialog with a window of its own would take its owner out of the
 * maximised state on Linux (JDK-8319089), and could be larger than the screen. Only the newest dialog takes input.
 */
final class DialogLayer extends StackPane {
    /** @param focusBefore what had the keys before the dialog opened */
    private record Shown(Node backdrop, @Nullable Node focusBefore, Consumer<Optional<ButtonType>> onClosed) {}

    private final Deque<Shown> shown = new ArrayDeque<>();

    void setContent(Node content) {
        getChildren().setAll(content);
    }

    boolean isOpen() {
        return !shown.isEmpty();
    }

    /** Returns at once. Closing the dialog leaves its pane fit to be shown again. */
    void show(DialogPane pane) {
        show(pane, answer -> {});
    }

    /** The button that closed the dialog; empty after Esc, or if the window closed. */
    Optional<ButtonType> ask(DialogPane pane) {
        Object question = new Object();
        show(pane, answer -> Platform.exitNestedEventLoop(question, answer.orElse(null)));
        return Optional.ofNullable((ButtonType) Platform.enterNestedEventLoop(question));
    }

    void dismissAll() {
        while (isOpen()) {
            close(Optional.empty());
        }
    }

    private void show(DialogPane pane, Consumer<Optional<ButtonType>> onClosed) {
        pane.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        StackPane backdrop = new StackPane(pane);
        backdrop.getStyleClass().add("dialog-backdrop");
        backdrop.setMinSize(0, 0);
        backdrop.addEventHandler(KeyEvent.ANY, event -> key(pane, event));
        // A menu's button would keep Esc to itself even while it is shut.
        backdrop.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !(event.getTarget() instanceof TextInputControl)) {
                key(pane, event);
            }
        });
        for (ButtonType type : pane.getButtonTypes()) {
            Button button = (Button) pane.lookupButton(type);
            if (button.isDefaultButton()) {
                button.getStyleClass().add("accent");
            }
            // These would take Enter and Esc from the whole window, and not give Esc back to the menu.
            button.setDefaultButton(false);
            button.setCancelButton(false);
            button.setOnAction(unused -> close(Optional.of(type)));
        }
        shown.push(new Shown(backdrop, getScene().getFocusOwner(), onClosed));
        topmost().setDisable(true);
        getChildren().add(backdrop);
        backdrop.applyCss();
        Optional.ofNullable(pane.lookup(".question .text-field"))
                .or(() -> button(pane, ButtonBar.ButtonData::isDefaultButton))
                .orElse(pane)
                .requestFocus();
    }

    private Node topmost() {
        return getChildren().get(getChildren().size() - 1);
    }

    private static Optional<Node> button(DialogPane pane, Predicate<ButtonBar.ButtonData> role) {
        return pane.getButtonTypes().stream()
                .filter(type -> role.test(type.getButtonData()))
                .map(pane::lookupButton)
                .filter(button -> !button.isDisabled())
                .findFirst();
    }

    /** Keys that no control wanted stop here, short of the menus' shortcuts. Tab goes on, to move the focus. */
    private void key(DialogPane pane, KeyEvent event) {
        if (event.getCode() == KeyCode.TAB) {
            return;
        }
        event.consume();
        if (event.getEventType() != KeyEvent.KEY_PRESSED) {
            return;
        }
        if (event.getCode() == KeyCode.ESCAPE) {
            close(Optional.empty());
        } else if (event.getCode() == KeyCode.ENTER) {
            button(pane, ButtonBar.ButtonData::isDefaultButton).ifPresent(button -> ((Button) button).fire());
        }
    }

    private void close(Optional<ButtonType> answer) {
        Shown closed = shown.pop();
        getChildren().remove(closed.backdrop());
        topmost().setDisable(false);
        Optional.ofNullable(closed.focusBefore()).ifPresent(Node::requestFocus);
        closed.onClosed().accept(answer);
    }
}
