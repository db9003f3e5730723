package dev.gipp.editor.panel;

import dev.gipp.core.Numbers;
import dev.gipp.document.ObjectOverride;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.control.NumberField;
import dev.gipp.editor.control.PointField;
import dev.gipp.editor.control.Row;
import dev.gipp.editor.control.ValueField;
import dev.gipp.editor.model.Attribute;
import dev.gipp.editor.model.Attributes;
import dev.gipp.editor.model.Board;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.Editor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The controller of selection.fxml: the values of what is selected. */
public final class SelectionPanel {
    private final Editor editor;

    /** One for each control, to show its value. */
    private final List<Consumer<Board>> displays = new ArrayList<>();

    private List<?> builtFor = List.of();
    private boolean showing;

    @FXML
    private Label selectionTitle;

    @FXML
    private Row roleRow;

    @FXML
    private ComboBox<ObjectOverride.Role> roles;

    @FXML
    private VBox attributes;

    public SelectionPanel(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        roles.setConverter(Labels.of(Labels::inFull));
        roles.getItems().setAll(ObjectOverride.Role.values());
        roles.valueProperty().addListener((unused, before, role) -> {
            if (!showing && role != null) {
                editor.commands().setRole(role);
            }
        });
        roleRow.managedProperty().bind(roleRow.visibleProperty());
        Editor.on(this::show, editor.model().board(), editor.model().selection());
        show();
    }

    private void show() {
        Board board = editor.board();
        List<Item> items = editor.model().selection().getValue().stream()
                .filter(board::has)
                .toList();
        List<Attribute> wanted = Attributes.of(board, items);
        List<?> shape = List.of(
                wanted.isEmpty() ? List.of() : items,
                wanted.stream().map(Attribute::name).toList());
        if (!shape.equals(builtFor)) {
            builtFor = shape;
            displays.clear();
            // A field that loses the focus here reports what was typed, which must not find the list half rebuilt.
            List<Node> controls = wanted.stream().map(this::controlFor).toList();
            attributes.getChildren().setAll(controls);
        }
        List.copyOf(displays).forEach(display -> display.accept(editor.board()));
        selectionTitle.setText(
                items.isEmpty()
                        ? "Nothing is selected"
                        : items.size() == 1 ? board.nameOf(items.get(0)) : Numbers.counted(items.size(), "item"));
        selectionTitle.setDisable(items.isEmpty());
        List<ObjectOverride.Role> present = items.stream()
                .filter(item -> item.kind() == Kind.OBJECT)
                .map(item -> board.overrideOf(item).role())
                .distinct()
                .toList();
        roleRow.setVisible(!present.isEmpty());
        showing = true;
        roles.setValue(present.size() == 1 ? present.get(0) : null);
        showing = false;
    }

    private Node controlFor(Attribute attribute) {
        String label = "Change " + (attribute instanceof Attribute.Position ? "Position" : attribute.name());
        if (attribute instanceof Attribute.Quantity quantity) {
            NumberField field = new NumberField();
            field.onEdit(value ->
                    editor.model().editItems(label, board -> quantity.edit().apply(board, value)));
            displays.add(board -> field.show(quantity.value().applyAsDouble(board)));
            return row(attribute, quantity.unit(), quantity.help(), field);
        }
        if (attribute instanceof Attribute.Position position) {
            PointField field = new PointField(attribute.name());
            field.onEdit(point ->
                    editor.model().editItems(label, board -> position.edit().apply(board, point)));
            displays.add(board -> field.show(position.value().apply(board)));
            return row(attribute, "m", "X, Y and Z in metres; Y is up", field);
        }
        if (attribute instanceof Attribute.Words words) {
            ValueField field = new ValueField();
            field.onText(text ->
                    editor.model().editItems(label, board -> words.edit().apply(board, text)));
            displays.add(board -> field.showText(words.value().apply(board)));
            return row(attribute, "", attribute.name(), field);
        }
        if (attribute instanceof Attribute.Choice choice) {
            ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(choice.choices()));
            box.setOnAction(unused -> {
                if (!box.getValue().equals(choice.value().apply(editor.board()))) {
                    editor.model().editItems(label, board -> choice.edit().apply(board, box.getValue()));
                }
            });
            displays.add(board -> box.setValue(choice.value().apply(board)));
            return row(attribute, "", attribute.name(), box);
        }
        if (attribute instanceof Attribute.Switch toggle) {
            CheckBox box = new CheckBox(attribute.name());
            box.setOnAction(unused ->
                    editor.model().editItems(label, board -> toggle.edit().apply(board, box.isSelected())));
            displays.add(board -> box.setSelected(toggle.value().test(board)));
            return box;
        }
        Button button = new Button(attribute.name());
        button.setOnAction(unused -> editor.model().editItems(attribute.name(), ((Attribute.Action) attribute).edit()));
        return button;
    }

    private static Row row(Attribute attribute, String unit, String help, Node control) {
        control.setId("selected" + attribute.name());
        return new Row(attribute.name(), unit, help, control);
    }
}
