package dev.gipp.editor.panel;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.Source;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.control.NumberField;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.EditorModel;
import dev.gipp.editor.state.Imported;
import dev.gipp.level.ImportOptions;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The controller of import.fxml: the corrections to the level's units, axes and facing. */
public final class ImportSection {
    private final EditorModel model;

    @FXML
    private VBox root;

    @FXML
    private Label level;

    @FXML
    private NumberField scale;

    @FXML
    private ComboBox<ImportOptions.UpAxis> up;

    @FXML
    private CheckBox flip;

    public ImportSection(Editor editor) {
        this.model = editor.model();
    }

    @FXML
    void initialize() {
        scale.onEdit(value -> edit("Change Scale", options -> options.withScale(value)));
        up.setConverter(Labels.of(axis -> axis.key().toUpperCase(Locale.ROOT)));
        up.getItems().setAll(ImportOptions.UpAxis.values());
        up.valueProperty().addListener((unused, before, axis) -> {
            if (axis != model.project().importOptions().up()) {
                edit("Change Up Axis", options -> options.withUp(axis));
            }
        });
        flip.setOnAction(unused -> edit("Flip Faces", options -> options.withFlip(flip.isSelected())));
        Editor.on(this::show, model.board(), model.imported());
    }

    private void edit(String label, UnaryOperator<ImportOptions> change) {
        model.edit(label, project -> project.reimported(change.apply(project.importOptions())));
    }

    private void show() {
        ImportOptions options = model.project().importOptions();
        Imported read = model.imported().getValue();
        root.setDisable(model.isBaked());
        scale.show(options.scale());
        up.setValue(options.up());
        flip.setSelected(options.flip());
        if (read != null) {
            Vec3 size = read.bounds().size();
            level.setText(
                    model.isBaked()
                            ? "This map is baked already. Open its level to change how it is baked."
                            : Text.printable(String.valueOf(read.file().getFileName())) + ": "
                                    + Numbers.fixed(size.x(), 1) + " × " + Numbers.fixed(size.z(), 1) + " m, "
                                    + Numbers.fixed(size.y(), 1) + " m high" + mendsOf(read));
        }
    }

    private static String mendsOf(Imported read) {
        return read.source() instanceof Source.Geometry geometry
                ? geometry.level().notes().mends().stream()
                        .map(mend -> "\n" + mend)
                        .collect(Collectors.joining())
                : "";
    }
}
