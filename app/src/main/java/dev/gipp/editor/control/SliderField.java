package dev.gipp.editor.control;

import dev.gipp.core.Numbers;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javafx.beans.NamedArg;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A slider for a setting's usual range, which reports during the drag, and a field for any value. */
public final class SliderField extends HBox {
    private final Slider slider;
    private final NumberField field = new NumberField();
    private DoubleConsumer onEdit = value -> {};
    private boolean showing;

    public SliderField(@NamedArg("min") double min, @NamedArg("max") double max, @NamedArg("step") double step) {
        slider = new Slider(min, max, min);
        slider.setBlockIncrement(step);
        slider.valueProperty().addListener((unused, before, after) -> {
            if (!showing) {
                onEdit.accept(Numbers.rounded((double) Math.round(after.doubleValue() / step) * step, 6)
                        .doubleValue());
            }
        });
        field.onEdit(value -> onEdit.accept(value));
        Stream.of(slider, field)
                .forEach(control -> control.accessibleTextProperty().bind(accessibleTextProperty()));
        setHgrow(slider, Priority.ALWAYS);
        getStyleClass().add("slider-field");
        getChildren().addAll(List.of(slider, field));
    }

    public void onEdit(DoubleConsumer action) {
        onEdit = action;
    }

    public void show(double value) {
        showing = true;
        if (!slider.isValueChanging()) {
            slider.setValue(value);
        }
        field.show(value);
        showing = false;
    }
}
