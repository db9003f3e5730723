package dev.gipp.editor;

import dev.gipp.core.Numbers;
import dev.gipp.editor.control.Choices;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.model.Tool;
import dev.gipp.editor.state.Editor;
import java.util.List;
import java.util.Locale;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controller of tools.fxml: the tools, the crowd's buttons and Export. */
final class ToolStrip {
    private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

    private final Editor editor;
    private final Dialogs dialogs;
    private final ExportDialog exports;

    @FXML
    private ToggleGroup tools;

    @FXML
    private HBox strip;

    @FXML
    private Button play;

    @FXML
    private FontIcon playIcon;

    @FXML
    private ComboBox<Double> speeds;

    @FXML
    private Label clock;

    ToolStrip(Editor editor, Dialogs dialogs, ExportDialog exports) {
        this.editor = editor;
        this.dialogs = dialogs;
        this.exports = exports;
    }

    @FXML
    void initialize() {
        Choices.bind(tools, Tool::name, Tool::named, editor.viewing().tool());
        for (Toggle toggle : tools.getToggles()) {
            Tool tool = Tool.named((String) toggle.getUserData());
            ToggleButton button = (ToggleButton) toggle;
            button.setId(tool.name().toLowerCase(Locale.ROOT) + "Tool");
            button.setAccessibleText(tool.title());
            button.setTooltip(new Tooltip(
                    tool.title() + tool.key().map(key -> " (" + key + ")").orElse("") + "\n" + tool.hint()));
        }
        // A button with the focus would take the space bar, which plays. The menus serve the keyboard.
        strip.getChildren().forEach(button -> button.setFocusTraversable(false));
        speeds.setConverter(Labels.of(speed -> Numbers.plain(speed) + "×"));
        speeds.getItems().setAll(SPEEDS);
        speeds.valueProperty().bindBidirectional(editor.playback().speed());
        Editor.on(
                () -> {
                    boolean playing = editor.playback().playing().getValue();
                    playIcon.setIconLiteral(playing ? "fth-pause" : "fth-play");
                    play.setAccessibleText(playing ? "Pause" : "Play");
                },
                editor.playback().playing());
        clock.textProperty()
                .bind(editor.playback()
                        .moment()
                        .map(moment -> Numbers.fixed(moment.time(), 1) + " s")
                        .orElse(""));
    }

    @FXML
    void scatter() {
        dialogs.askHowManyAgents().ifPresent(editor.commands()::scatter);
    }

    @FXML
    void playOrPause() {
        editor.playback().playOrPause();
    }

    @FXML
    void step() {
        editor.playback().step();
    }

    @FXML
    void reset() {
        editor.playback().reset();
    }

    @FXML
    void export() {
        exports.show();
    }
}
