package dev.gipp.editor.control;

import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A text field that shows a value, and reports other text on Enter or on leaving it. */
public class ValueField extends TextField {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

    private Consumer<String> onText = text -> {};
    private String shown = "";

    public ValueField() {
        setOnAction(unused -> commit());
        focusedProperty().addListener((unused, before, focused) -> {
            if (!focused) {
                commit();
                pseudoClassStateChanged(REFUSED, false);
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    public void onText(Consumer<String> action) {
        onText = action;
    }

    /** Text that is being typed stays until the value changes. */
    public void showText(String text) {
        if (!text.equals(shown)) {
            shown = text;
            setText(text);
        }
    }

    /** Marks what was typed as not understood. */
    void refuse() {
        pseudoClassStateChanged(REFUSED, true);
    }

    /** Reports what was typed, if anything. */
    public final void commit() {
        String typed = getText().strip();
        // The old value comes back at once, and stays if the new one is refused.
        setText(shown);
        pseudoClassStateChanged(REFUSED, false);
        if (!typed.equals(shown)) {
            onText.accept(typed);
        }
    }

    /** With nothing typed, Undo and Redo are meant for the project. Esc drops what was typed. */
    private void key(KeyEvent event) {
        if (event.isShortcutDown()
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)
                && getText().equals(shown)) {
            event.consume();
            getParent().fireEvent(event.copyFor(getParent(), getParent()));
        } else if (event.getCode() == KeyCode.ESCAPE) {
            setText(shown);
        }
    }
}
