package dev.gipp.editor.control;

import dev.gipp.core.Vec3;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.NamedArg;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Three fields for a point's X, Y and Z. */
public final class PointField extends HBox {
    private static final List<String> AXES = List.of("X", "Y", "Z");

    private final List<NumberField> fields =
            Stream.generate(NumberField::new).limit(AXES.size()).toList();
    private Consumer<Vec3> onEdit = point -> {};
    private Vec3 shown = Vec3.ZERO;

    public PointField(@NamedArg("name") String name) {
        getStyleClass().add("point-field");
        for (int i = 0; i < AXES.size(); i++) {
            int axis = i;
            NumberField field = fields.get(axis);
            field.setAccessibleText(name + " " + AXES.get(axis));
            field.setTooltip(new Tooltip(AXES.get(axis) + ", in metres"));
            field.onEdit(value -> onEdit.accept(new Vec3(
                    axis == 0 ? value : shown.x(), axis == 1 ? value : shown.y(), axis == 2 ? value : shown.z())));
            setHgrow(field, Priority.ALWAYS);
        }
        getChildren().addAll(fields);
    }

    public void onEdit(Consumer<Vec3> action) {
        onEdit = action;
    }

    public void show(Vec3 point) {
        shown = point;
        Vec3 brief = point.rounded(2);
        fields.get(0).show(brief.x());
        fields.get(1).show(brief.y());
        fields.get(2).show(brief.z());
    }
}
