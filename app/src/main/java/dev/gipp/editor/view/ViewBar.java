package dev.gipp.editor.view;

import dev.gipp.document.Solver;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.Viewing;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** The controller of viewbar.fxml: chooses the view, the floor and the solver, and replays HALOS's layers. */
public final class ViewBar {
    private static final Duration LAYER_TIME = Duration.millis(250);

    private final Editor editor;
    private final Viewing viewing;
    private final Timeline replay = new Timeline(new KeyFrame(LAYER_TIME, unused -> nextLayer()));
    private boolean showing;

    @FXML
    private MenuButton views;

    @FXML
    private ComboBox<Integer> floors;

    @FXML
    private ComboBox<Solver> solvers;

    @FXML
    private HBox scrubber;

    @FXML
    private Slider layers;

    public ViewBar(Editor editor) {
        this.editor = editor;
        this.viewing = editor.viewing();
    }

    @FXML
    void initialize() {
        views.getItems().setAll(ViewMenu.items(viewing));
        views.textProperty().bind(viewing.view().map(MapView::title));
        floors.setConverter(Labels.of(Labels::floor));
        floors.getItems().add(Slice.ALL_FLOORS);
        floors.valueProperty().bindBidirectional(viewing.floor());
        solvers.setConverter(Labels.of(Labels::inFull));
        solvers.getItems().setAll(Solver.values());
        solvers.valueProperty()
                .addListener((unused, before, solver) -> editor.model()
                        .edit(
                                "Change Solver",
                                project -> project.withSolving(project.solving().withSolver(solver))));
        Editor.on(
                () -> solvers.setValue(editor.model().project().solving().solver()),
                editor.model().board());
        scrubber.visibleProperty().bind(viewing.view().isEqualTo(MapView.LAYERS));
        scrubber.managedProperty().bind(scrubber.visibleProperty());
        layers.valueProperty().addListener((unused, before, layer) -> {
            if (!showing) {
                viewing.layerLimit()
                        .set(
                                layer.doubleValue() >= layers.getMax()
                                        ? ViewData.ALL_LAYERS
                                        : (int) Math.round(layer.doubleValue()));
            }
        });
        Editor.on(this::listFloors, editor.problems().floors());
        replay.setCycleCount(Animation.INDEFINITE);
        Editor.on(
                () -> Optional.ofNullable(editor.frame()).ifPresent(this::show),
                editor.frames().frame());
    }

    private void listFloors() {
        int count = editor.problems().floors().getValue().intValue();
        if (viewing.floor().get() >= count) {
            viewing.floor().set(count - 1);
        }
        while (floors.getItems().size() <= count) {
            floors.getItems().add(floors.getItems().size() - 1);
        }
        if (floors.getItems().size() > count + 1) {
            floors.getItems().remove(count + 1, floors.getItems().size());
        }
    }

    private void show(Frame frame) {
        if (frame.request().view() == MapView.LAYERS) {
            showing = true;
            layers.setMax(Math.max(1, frame.picture().layerCount()));
            if (viewing.layerLimit().get() == ViewData.ALL_LAYERS) {
                layers.setValue(layers.getMax());
            }
            showing = false;
        }
    }

    @FXML
    void replayLayers() {
        layers.setValue(0);
        replay.playFromStart();
    }

    private void nextLayer() {
        layers.setValue(Math.floor(layers.getValue()) + 1);
        if (layers.getValue() >= layers.getMax() || layers.isValueChanging()) {
            replay.stop();
        }
    }
}
