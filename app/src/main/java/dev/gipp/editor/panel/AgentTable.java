package dev.gipp.editor.panel;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.crowd.AgentState;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Simulation;
import dev.gipp.graph.PathResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.fxml.FXML;
import javafx.scene.control.Tab;
import javafx.scene.control.TableView;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The controller of agents.fxml: each agent's planned way, and how far it has got. */
public final class AgentTable {
    /** Figures that change faster than this cannot be read. */
    private static final Duration REFRESH = Duration.millis(250);

    /** Missing figures are NaN. */
    private static final double LETTER_PIXELS = 7.5;

    record Line(int index, String status, double goal, double planned, double walked, double seconds) {}

    private final Editor editor;
    private final PauseTransition refresh = new PauseTransition(REFRESH);

    @FXML
    private Tab agentsTab;

    @FXML
    private TableView<Line> agents;

    public AgentTable(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        agents.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        agents.getColumns()
                .setAll(List.of(
                        Columns.number("Agent", 0, line -> line.index() + 1),
                        Columns.text("Status", Line::status),
                        Columns.number("Goal", 0, Line::goal),
                        Columns.number("Path (m)", 1, Line::planned),
                        Columns.number("Done (m)", 1, Line::walked),
                        Columns.number("Time (s)", 1, Line::seconds)));
        // In a narrow window, the short titles give way to the long ones.
        agents.getColumns()
                .forEach(column ->
                        column.setMinWidth(LETTER_PIXELS * column.getText().length() + 16));
        agents.setOnMouseClicked(event -> Optional.ofNullable(
                        agents.getSelectionModel().getSelectedItem())
                .ifPresent(line -> {
                    editor.model()
                            .select(Stream.of(new Item(Kind.AGENT, line.index()))
                                    .filter(editor.board()::has)
                                    .toList());
                    if (event.getClickCount() == 2) {
                        editor.commands().showSelection();
                    }
                }));
        refresh.setOnFinished(unused -> show());
        Editor.on(
                () -> {
                    if (agentsTab.isSelected()) {
                        refresh.play();
                    }
                },
                editor.frames().frame(),
                editor.playback().moment(),
                agentsTab.selectedProperty());
    }

    private void show() {
        List<PathResult> paths = Optional.ofNullable(editor.frame())
                .map(frame -> frame.outcome().paths())
                .orElse(List.of());
        List<AgentState> states = Optional.ofNullable(editor.playback().moment().getValue())
                .map(Simulation.Moment::agents)
                .orElse(List.of());
        agents.getItems()
                .setAll(IntStream.range(0, paths.size())
                        .mapToObj(
                                i -> lineOf(i, paths.get(i), withoutAWay(i), i < states.size() ? states.get(i) : null))
                        .toList());
        agents.sort();
    }

    private String withoutAWay(int index) {
        return Optional.ofNullable(editor.frame())
                .flatMap(frame -> frame.shortfalls().ofAgent(index))
                .map(near -> "no way: " + Numbers.fixed(near.remaining(), 1) + " m short")
                .orElse("no way");
    }

    private static Line lineOf(int index, PathResult path, String withoutAWay, @Nullable AgentState state) {
        double planned = path instanceof PathResult.Found found ? found.length() : Double.NaN;
        int goal = state != null ? state.goal() : path instanceof PathResult.Found found ? found.goal() : -1;
        double number = goal < 0 ? Double.NaN : goal + 1;
        return state == null
                ? new Line(
                        index, Double.isNaN(planned) ? withoutAWay : "ready", number, planned, Double.NaN, Double.NaN)
                : new Line(
                        index,
                        Text.key(state.status()).replace('-', ' '),
                        number,
                        planned,
                        state.distance(),
                        state.time());
    }
}
