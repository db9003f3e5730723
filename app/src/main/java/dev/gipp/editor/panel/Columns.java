package dev.gipp.editor.panel;

import dev.gipp.core.Numbers;
import dev.gipp.editor.control.Labels;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.cell.TextFieldTableCell;

/** Columns for tables of records. */
final class Columns {
    private Columns() {}

    static <T> TableColumn<T, String> text(String title, Function<T, String> value) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        return column;
    }

    /** It sorts by value, and shows nothing for NaN. */
    static <T> TableColumn<T, Double> number(String title, int decimals, ToDoubleFunction<T> value) {
        TableColumn<T, Double> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.applyAsDouble(cell.getValue())));
        column.setCellFactory(TextFieldTableCell.forTableColumn(
                Labels.of(number -> number.isNaN() ? "" : Numbers.fixed(number, decimals))));
        return column;
    }
}
