package dev.gipp.editor.control;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.DefaultProperty;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A setting's name with its help, its controls, and its unit. The controls get the name as their accessible one. */
@DefaultProperty("controls")
public final class Row extends HBox {
    private final ObservableList<Node> controls = FXCollections.observableArrayList();
    private final Label name = new Label();
    private final Label unit = new Label();
    private final Tooltip help = new Tooltip();

    /** For FXML, which sets the rest. */
    public Row() {
        getStyleClass().add("row");
        name.getStyleClass().add("name");
        name.setTooltip(help);
        unit.getStyleClass().add("unit");
        unit.setMinWidth(USE_PREF_SIZE);
        controls.addListener((InvalidationListener) unused -> {
            controls.forEach(this::adopt);
            getChildren()
                    .setAll(Stream.of(List.<Node>of(name), controls, List.<Node>of(unit))
                            .flatMap(List::stream)
                            .toList());
        });
    }

    public Row(String name, String unit, String help, Node control) {
        this();
        setName(name);
        setUnit(unit);
        setHelp(help);
        controls.add(control);
    }

    private void adopt(Node node) {
        setHgrow(node, node instanceof Label || node instanceof Button ? Priority.NEVER : Priority.ALWAYS);
        if (node.getAccessibleText() == null) {
            node.accessibleTextProperty().bind(name.textProperty());
        }
        if (node instanceof Control control && control.getTooltip() == null) {
            control.setTooltip(help);
        }
    }

    public ObservableList<Node> getControls() {
        return controls;
    }

    public String getName() {
        return name.getText();
    }

    public void setName(String text) {
        name.setText(text);
    }

    public String getUnit() {
        return unit.getText();
    }

    public void setUnit(String text) {
        unit.setText(text);
    }

    public String getHelp() {
        return help.getText();
    }

    public void setHelp(String text) {
        help.setText(text);
    }
}
