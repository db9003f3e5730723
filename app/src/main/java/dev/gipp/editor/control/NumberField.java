package dev.gipp.editor.control;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;

/** A field for one number. It takes a decimal comma too, and a unit after the number. */
public final class NumberField extends ValueField {
    private static final int DECIMALS = 4;

    private DoubleConsumer onEdit = value -> {};
    private Runnable onClear = this::refuse;

    public NumberField() {
        getStyleClass().add("number-field");
        onText(typed -> {
            if (typed.isEmpty()) {
                onClear.run();
            } else {
                parse(typed).ifPresentOrElse(onEdit, this::refuse);
            }
        });
    }

    public static OptionalDouble parse(String typed) {
        return Numbers.tryParse(Text.trim(typed).replace(',', '.').replaceFirst("(m|m/s|°|×)$", ""));
    }

    public void onEdit(DoubleConsumer action) {
        onEdit = action;
    }

    /** Allows the field to be emptied, which means that there is no limit. */
    public void onClear(Runnable action) {
        onClear = action;
    }

    /** Shows a value, or nothing for an infinite one. */
    public void show(double value) {
        showText(Double.isFinite(value) ? Numbers.rounded(value, DECIMALS).toPlainString() : "");
    }
}
