package dev.gipp.editor.panel;

import dev.gipp.document.NumberSetting;
import dev.gipp.editor.control.NumberField;
import dev.gipp.editor.control.Row;
import dev.gipp.editor.control.SliderField;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.EditorModel;
import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Makes the inspector's row for each {@link NumberSetting} of a section, and keeps it in step with the project. */
final class SettingRows {
    private SettingRows() {}

    static void fill(Pane pane, NumberSetting.Section section, EditorModel model) {
        for (NumberSetting setting : NumberSetting.in(section)) {
            DoubleConsumer edit = value -> model.edit(
                    "Change " + setting.label(),
                    project -> project.withSettings(setting.set(project.settings(), value)));
            if (setting.control() instanceof NumberSetting.Control.Slider range) {
                SliderField slider = new SliderField(range.min(), range.max(), range.step());
                slider.onEdit(edit);
                pane.getChildren().add(rowOf(setting, slider, slider::show, model));
            } else if (setting.control() instanceof NumberSetting.Control.Field) {
                NumberField field = new NumberField();
                field.onEdit(edit);
                field.onClear(() -> edit.accept(setting.byDefault()));
                pane.getChildren().add(rowOf(setting, field, field::show, model));
            }
        }
    }

    private static Row rowOf(NumberSetting setting, Node control, DoubleConsumer show, EditorModel model) {
        control.setId(setting.key());
        Editor.on(
                () -> {
                    show.accept(setting.get(model.project().settings()));
                    control.setDisable(model.isBaked() && setting.section().outdatesTheBake());
                },
                model.board(),
                model.imported());
        return new Row(setting.label(), setting.unit().symbol(), setting.help(), control);
    }
}
