package dev.gipp.editor.panel;

import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.document.NumberSetting;
import dev.gipp.document.Stranded;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import dev.gipp.gint.classify.Glob;
import dev.gipp.navmap.Playable;
import dev.gipp.pipeline.Selection;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The controller of playable.fxml: how much ground is playable, what to do with the rest, and what was left out unasked. */
public final class PlayableSection {
    private static final int MOST_LISTED = 4;

    private final Editor editor;
    private List<Selection.LeftOut> listed = List.of();

    @FXML
    private Label areas;

    @FXML
    private CheckBox dropsStranded;

    @FXML
    private VBox numbers;

    @FXML
    private VBox leftOut;

    public PlayableSection(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        dropsStranded.setOnAction(unused -> editor.model()
                .edit(
                        "Drop Stranded Ground",
                        project -> project.withSettings(project.settings()
                                .withStranded(project.settings().stranded().droppingAll(dropsStranded.isSelected())))));
        SettingRows.fill(numbers, NumberSetting.Section.STRANDED, editor.model());
        Editor.on(this::showSettings, editor.model().board());
        Editor.on(this::showFrame, editor.frames().frame());
    }

    private void showSettings() {
        Stranded stranded = editor.model().project().settings().stranded();
        dropsStranded.setSelected(stranded.dropsAll());
    }

    private void showFrame() {
        Frame frame = editor.frame();
        areas.setText(frame == null ? "" : describe(frame.playable()));
        List<Selection.LeftOut> objects = frame == null
                ? List.of()
                : frame.leftOut().stream()
                        .filter(object -> !object.isReplaced())
                        .toList();
        if (!objects.equals(listed)) {
            listed = objects;
            leftOut.getChildren()
                    .setAll(objects.stream().limit(MOST_LISTED).map(this::rowOf).toList());
            if (objects.size() > MOST_LISTED) {
                leftOut.getChildren()
                        .add(muted(Numbers.grouped(objects.size() - MOST_LISTED)
                                + " more are left out. The outliner marks them."));
            }
        }
    }

    private static String describe(Playable playable) {
        if (playable.map().islands().count() == 0) {
            return "Nothing is walkable.";
        }
        return Numbers.squareMetres(playable.area()) + ", " + playable.basis().description() + ". "
                + (playable.strandedCount() == 0
                        ? "Nothing is stranded."
                        : "Stranded: " + Numbers.squareMetres(playable.strandedArea()) + " in "
                                + Numbers.counted(playable.strandedCount(), "island") + ".");
    }

    private HBox rowOf(Selection.LeftOut object) {
        Label reason = muted(Text.printable("Left out " + object.object() + ": " + object.reason() + "."));
        Button include = new Button("Bake it");
        include.setMinWidth(Region.USE_PREF_SIZE);
        include.setAccessibleText("Bake " + Text.printable(object.object()));
        include.setOnAction(unused -> editor.model()
                .edit(
                        "Include",
                        project -> project.withSettings(project.settings()
                                .withIncluded(Lists.plus(project.settings().included(), new Glob(object.object()))))));
        HBox.setHgrow(reason, Priority.ALWAYS);
        HBox row = new HBox(reason, include);
        row.getStyleClass().add("row");
        return row;
    }

    private static Label muted(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        label.getStyleClass().add("text-muted");
        return label;
    }
}
