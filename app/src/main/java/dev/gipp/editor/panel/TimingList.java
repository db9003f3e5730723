package dev.gipp.editor.panel;

import dev.gipp.core.Numbers;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.layout.FlowPane;

/** The controller of timings.fxml: how long each stage of the last update took. */
public final class TimingList {
    private final Editor editor;
    private final ObservableValue<Double> sceneMilliseconds;
    private final Map<String, Label> labels = new HashMap<>();

    @FXML
    private Tab timingsTab;

    @FXML
    private FlowPane timings;

    public TimingList(Editor editor, ObservableValue<Double> sceneMilliseconds) {
        this.editor = editor;
        this.sceneMilliseconds = sceneMilliseconds;
    }

    @FXML
    void initialize() {
        Editor.on(this::show, editor.frames().frame(), sceneMilliseconds, timingsTab.selectedProperty());
    }

    private void show() {
        Frame frame = editor.frame();
        if (frame == null || !timingsTab.isSelected()) {
            return;
        }
        Map<String, Double> stages = new LinkedHashMap<>(frame.timings());
        Optional.ofNullable(sceneMilliseconds.getValue()).ifPresent(time -> stages.put("3D view", time));
        stages.forEach((stage, time) -> labels.computeIfAbsent(stage, unused -> new Label())
                .setText(stage + "\n" + Numbers.fixed(time, 1) + " ms"));
        List<Label> wanted = stages.keySet().stream().map(labels::get).toList();
        if (!wanted.equals(timings.getChildren())) {
            timings.getChildren().setAll(wanted);
        }
    }
}
