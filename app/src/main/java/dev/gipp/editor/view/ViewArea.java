package dev.gipp.editor.view;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.editor.control.Choices;
import dev.gipp.editor.state.ControlWording;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Imported;
import dev.gipp.render.SceneRenderer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The controller of views.fxml: the map, the 3D view or both, with the legend, the scale bar, the section and the notices. */
public final class ViewArea {
    private static final double LONGEST_SCALE_BAR = 120;

    /** Around what floats over the views. */
    private static final double MARGIN = 8;

    /** Which views are shown. */
    public enum Layout {
        MAP,
        SCENE,
        BOTH
    }

    /** A machine without OpenGL stays so, and the notice of it would cover the map for good. */
    private final PauseTransition fallbackNotice = new PauseTransition(Duration.seconds(10));

    private boolean fallbackTold;

    private final Editor editor;
    private final MapPane map;
    private final ScenePane scene;
    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.MAP);

    @FXML
    private SplitPane split;

    @FXML
    private StackPane mapSide;

    @FXML
    private StackPane sceneSide;

    @FXML
    private ToggleGroup layouts;

    @FXML
    private LegendPane legend;

    @FXML
    private Label scaleBar;

    @FXML
    private Label absence;

    @FXML
    private Label notices;

    @FXML
    private Label welcome;

    @FXML
    private Label sectionHeight;

    @FXML
    private Slider section;

    @FXML
    private VBox sectionBox;

    @FXML
    private HBox sceneTools;

    @FXML
    private ToggleButton ownColours;

    @FXML
    private ToggleButton walk;

    @FXML
    private Label walkNote;

    public ViewArea(Editor editor, Supplier<SceneRenderer> renderers) {
        this.editor = editor;
        this.map = new MapPane(editor);
        this.scene = new ScenePane(editor, renderers);
    }

    public MapPane map() {
        return map;
    }

    public ScenePane scene() {
        return scene;
    }

    public ObjectProperty<Layout> layout() {
        return layout;
    }

    /** The view that keys are meant for. */
    public ViewPane active() {
        return layout.get() == Layout.SCENE || scene.isFocused() ? scene : map;
    }

    @FXML
    void initialize() {
        map.setId("map");
        scene.setId("scene");
        mapSide.getChildren().add(0, map);
        sceneSide.getChildren().add(0, scene);
        map.connect();
        scene.connect();
        split.sceneProperty()
                .addListener((unused, before, window) -> window.addPostLayoutPulseListener(() -> {
                    map.draw();
                    scene.draw();
                }));
        Choices.bind(layouts, Layout.class, layout);
        Editor.on(this::arrange, layout);
        arrange();
        welcome.visibleProperty()
                .bind(editor.frames()
                        .frame()
                        .map(frame -> false)
                        .orElse(true)
                        .flatMap(blank -> editor.frames().failure().map(failure -> blank && failure.isEmpty())));
        welcome.textProperty()
                .bind(editor.model().imported().map(level -> "Baking the map…").orElse(welcome.getText()));
        absence.textProperty().bind(scene.absence());
        absence.visibleProperty().bind(absence.textProperty().isNotEmpty());
        sectionBox.visibleProperty().bind(absence.visibleProperty().not());
        sceneTools.visibleProperty().bind(sectionBox.visibleProperty());
        ownColours.selectedProperty().bindBidirectional(editor.viewing().ownColours());
        walk.selectedProperty().bindBidirectional(scene.pilot().walks());
        walkNote.textProperty().bind(scene.pilot().note());
        walkNote.visibleProperty().bind(walk.selectedProperty());
        StackPane.setMargin(sceneTools, new Insets(MARGIN));
        StackPane.setMargin(walkNote, new Insets(6 * MARGIN, MARGIN, MARGIN, MARGIN));
        Stream.of(legend, scaleBar)
                .forEach(node -> node.visibleProperty()
                        .bind(editor.frames().frame().map(frame -> true).orElse(false)));
        Editor.on(
                () -> Optional.ofNullable(editor.shown())
                        .ifPresent(shown -> legend.show(shown.picture().legend())),
                editor.frames().shown());

        Editor.on(this::showScale, map.scale());
        Editor.on(
                this::showNotices,
                editor.frames().failure(),
                editor.frames().frame(),
                editor.model().notice(),
                editor.follower().trouble());
        fallbackNotice.setOnFinished(event -> {
            fallbackTold = true;
            showNotices();
        });
        Editor.on(this::fitSection, editor.model().imported());
        Editor.on(() -> section.setValue(section.getMax()), editor.model().opened());
        Editor.on(this::cut, section.valueProperty(), section.maxProperty());
    }

    private void arrange() {

        split.getItems()
                .setAll(
                        layout.get() == Layout.BOTH
                                ? List.of(mapSide, sceneSide)
                                : List.of(layout.get() == Layout.MAP ? mapSide : sceneSide));
        Platform.runLater(active()::requestFocus);
    }

    private void showScale() {
        double most = LONGEST_SCALE_BAR / map.scale().getValue();
        double decade = Math.pow(10, Math.floor(Math.log10(most)));
        double metres = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
        scaleBar.setText(Numbers.plain(metres) + " m");
        scaleBar.setPrefWidth(metres * map.scale().getValue());
    }

    /** What needs an answer now. All else is in the Problems list. */
    private void showNotices() {
        List<String> fallbacks = Stream.ofNullable(editor.frame())
                .flatMap(frame -> frame.outcome().fallback().stream())
                .filter(fallback -> !fallbackTold)
                .map(ControlWording::of)
                .toList();
        if (!fallbacks.isEmpty()) {
            fallbackNotice.play();
        }
        String text = Stream.concat(
                        Stream.of(
                                editor.model().notice().get(),
                                editor.frames().failure().getValue(),
                                editor.follower().trouble().getValue()),
                        fallbacks.stream())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        notices.setText(Text.printable(text));
        notices.setVisible(!text.isEmpty());
    }

    private void fitSection() {
        Imported level = editor.model().imported().getValue();
        if (level != null) {
            boolean whole = section.getValue() >= section.getMax();
            section.setMin(level.bounds().min().y());
            section.setMax(level.bounds().max().y() + 0.1);
            section.setValue(whole ? section.getMax() : section.getValue());
        }
    }

    private void cut() {
        boolean whole = section.getValue() >= section.getMax();
        scene.section().set(whole ? Double.POSITIVE_INFINITY : section.getValue());
        sectionHeight.setText(whole ? "Cut" : Numbers.fixed(section.getValue(), 1) + " m");
    }

    public void close() {
        scene.close();
    }
}
