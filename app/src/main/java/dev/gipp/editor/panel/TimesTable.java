package dev.gipp.editor.panel;

import dev.gipp.core.Text;
import dev.gipp.editor.state.Editor;
import dev.gipp.field.Start;
import dev.gipp.pipeline.Timetable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.control.Tab;
import javafx.scene.control.TableView;

/** The controller of times.fxml: each agent's distance and time to each group of goals. */
public final class TimesTable {
    private final Editor editor;

    @FXML
    private Tab timesTab;

    @FXML
    private TableView<Line> times;

    private List<String> groups = List.of();

    record Line(int index, String group, List<Optional<Timetable.Entry>> ways) {}

    public TimesTable(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        editor.problems().wantsTimes().bind(timesTab.selectedProperty());
        Editor.on(this::show, editor.problems().times());
    }

    private void show() {
        Timetable table = editor.problems().times().getValue();
        List<Start> starts = editor.model().project().scenario().starts();
        if (!table.groups().equals(groups)) {
            groups = table.groups();
            times.getItems().clear();
            times.getColumns()
                    .setAll(List.of(
                            Columns.<Line>number("Agent", 0, line -> line.index + 1),
                            Columns.text("Group", Line::group)));
            for (int i = 0; i < groups.size(); i++) {
                int column = i;
                String name = Text.printable(groups.get(i));
                times.getColumns()
                        .add(Columns.number(
                                name + " (s)",
                                1,
                                line -> line.ways
                                        .get(column)
                                        .map(Timetable.Entry::seconds)
                                        .orElse(Double.NaN)));
                times.getColumns()
                        .add(Columns.number(
                                name + " (m)",
                                1,
                                line -> line.ways
                                        .get(column)
                                        .map(Timetable.Entry::metres)
                                        .orElse(Double.NaN)));
            }
        }
        times.getItems()
                .setAll(IntStream.range(
                                0,
                                groups.isEmpty()
                                        ? 0
                                        : Math.min(starts.size(), table.rows().size()))
                        .mapToObj(row -> new Line(
                                row,
                                Text.printable(starts.get(row).group()),
                                table.rows().get(row)))
                        .toList());
        times.sort();
    }
}
