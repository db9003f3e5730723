package dev.gipp.editor;

import dev.gipp.core.Numbers;
import java.util.function.DoubleConsumer;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** A text field for one number. It reports a number on Enter or on leaving it, and takes a decimal comma too. */
public final class NumberField extends TextField {
    private static final int DECIMALS = 4;

    private DoubleConsumer onEdit = value -> {};
    private @Nullable Runnable onClear;
    private String shown = "";

    public NumberField() {
        getStyleClass().add("number-field");
        setOnAction(unused -> commit());
        focusedProperty().addListener((unused, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
    }

    void onEdit(DoubleConsumer action) {
        onEdit = action;
    }

    /** Allows the field to be emptied, which means that there is no limit. */
    void onClear(Runnable action) {
        onClear = action;
    }

    /** Shows a value, or nothing for an infinite one. Text that is being typed stays until the value changes. */
    void show(double value) {
        String text = Double.isFinite(value) ? Numbers.rounded(value, DECIMALS).toPlainString() : "";
        if (!text.equals(shown)) {
            shown = text;
            setText(text);
        }
    }

    private void commit() {
        String typed = getText().strip();
        // The old value comes back at once, and stays if the new one is refused.
        setText(shown);
        if (typed.equals(shown)) {
            return;
        }
        if (typed.isEmpty() && onClear != null) {
            onClear.run();
        } else {
            Numbers.tryParse(typed.replace(',', '.')).ifPresent(onEdit);
        }
    }
}
