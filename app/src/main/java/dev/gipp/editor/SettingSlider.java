package dev.gipp.editor;

import dev.gipp.core.Numbers;
import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.beans.NamedArg;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A named setting with a slider for the usual range, which reports during the drag, and a field for any value. */
public final class SettingSlider extends VBox {
    private final Slider slider;
    private final NumberField field = new NumberField();
    private DoubleConsumer onEdit = value -> {};
    private boolean showing;

    public SettingSlider(
            @NamedArg("name") String name,
            @NamedArg("unit") String unit,
            @NamedArg("min") double min,
            @NamedArg("max") double max,
            @NamedArg("step") double step,
            @NamedArg("help") String help) {
        slider = new Slider(min, max, min);
        slider.setBlockIncrement(step);
        slider.setAccessibleText(name);
        slider.valueProperty().addListener((unused, before, after) -> {
            if (!showing) {
                onEdit.accept(Numbers.rounded((double) Math.round(after.doubleValue() / step) * step, 6)
                        .doubleValue());
            }
        });
        field.onEdit(value -> onEdit.accept(value));
        Label label = new Label(name);
        label.setLabelFor(field);
        label.setTooltip(new Tooltip(help));
        label.getStyleClass().add("name");
        HBox.setHgrow(label, Priority.ALWAYS);
        Label unitLabel = new Label(unit);
        unitLabel.getStyleClass().add("unit");
        HBox row = new HBox(label, field, unitLabel);
        row.getStyleClass().add("row");
        getChildren().addAll(List.of(row, slider));
    }

    void onEdit(DoubleConsumer action) {
        onEdit = action;
    }

    void show(double value) {
        showing = true;
        if (!slider.isValueChanging()) {
            slider.setValue(value);
        }
        field.show(value);
        showing = false;
    }
}
