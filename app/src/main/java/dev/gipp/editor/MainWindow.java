package dev.gipp.editor;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.export.MapView;
import dev.gipp.export.Slice;
import dev.gipp.project.Backend;
import dev.gipp.project.Solver;
import dev.gipp.project.Source;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The controller of main.fxml: menus, the tool bar and the status bar. */
final class MainWindow {
    private final Stage stage;
    private final EditorModel model;
    private final FilePicker picker;

    @FXML
    private Menu samples;

    @FXML
    private ToggleGroup tools;

    @FXML
    private ComboBox<MapView> views;

    @FXML
    private ComboBox<Integer> floors;

    @FXML
    private ComboBox<Solver> solvers;

    @FXML
    private MapPane map;

    @FXML
    private LegendPane legend;

    @FXML
    private Label notices;

    @FXML
    private Label hover;

    @FXML
    private Label activity;

    @FXML
    private Label summary;

    private MainWindow(Stage stage, EditorModel model, FilePicker picker) {
        this.stage = stage;
        this.model = model;
        this.picker = picker;
    }

    /** Fills the stage with an editor that has no level yet, and shows it. */
    static EditorModel show(Stage stage, EngineWorker worker, FilePicker picker) {
        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        EditorModel model = new EditorModel(worker, (heading, message) -> showError(stage, heading, message));
        FXMLLoader loader = new FXMLLoader(MainWindow.class.getResource("/fxml/main.fxml"));
        loader.setControllerFactory(
                type -> type == Inspector.class ? new Inspector(model) : new MainWindow(stage, model, picker));
        try {
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            stage.setScene(new Scene(
                    loader.load(), Math.min(1360, screen.getWidth()), Math.min(860, 0.94 * screen.getHeight())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        stage.show();
        return model;
    }

    private static void showError(Stage owner, String heading, String message) {
        Alert alert = new Alert(Alert.AlertType.ERROR, Remedies.inEditorTerms(message));
        alert.initOwner(owner);
        alert.setTitle("GIPP Studio");
        alert.setHeaderText(heading);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        alert.getDialogPane().setPrefWidth(560);
        alert.show();
    }

    @FXML
    void initialize() {
        stage.titleProperty()
                .bind(model.origin()
                        .map(origin -> origin.name() + " – GIPP Studio")
                        .orElse("GIPP Studio"));
        for (Sample sample : Sample.values()) {
            MenuItem item = new MenuItem(sample.title());
            item.setOnAction(unused -> model.open(Origin.of(sample)));
            samples.getItems().add(item);
        }
        setUpTools();
        views.setConverter(Labels.of(MapView::title));
        views.getItems().setAll(MapView.values());
        views.valueProperty().bindBidirectional(model.view());
        floors.setConverter(Labels.of(floor -> floor == Slice.ALL_FLOORS ? "All floors" : "Floor " + floor));
        floors.getItems().add(Slice.ALL_FLOORS);
        floors.valueProperty().bindBidirectional(model.floor());
        solvers.setConverter(
                Labels.of(solver -> solver == Solver.HALOS ? "HALOS: 8 directions" : "OPM: true shortest"));
        solvers.getItems().setAll(List.of(Solver.HALOS, Solver.OPM));
        solvers.valueProperty()
                .addListener((unused, before, solver) -> model.edit(document -> document.withSolver(solver)));
        model.document()
                .addListener((unused, before, document) ->
                        solvers.setValue(requireNonNull(document).solver()));
        activity.textProperty().bind(model.activity());
        model.frame().addListener((unused, before, frame) -> showFrame(requireNonNull(frame)));
        model.failure().addListener((unused, before, after) -> showNotices());
    }

    private void setUpTools() {
        MapMouse mouse = new MapMouse(
                map,
                model,
                () -> Tool.valueOf((String) tools.getSelectedToggle().getUserData()));
        hover.textProperty().bind(mouse.description());
        map.follow(model);
        // A click on the active tool must not leave none active.
        tools.selectedToggleProperty().addListener((unused, before, after) -> {
            if (after == null) {
                before.setSelected(true);
            }
        });
    }

    private void showFrame(Frame frame) {
        legend.show(frame.picture().legend());
        if (model.floor().get() >= frame.floors()) {
            model.floor().set(frame.floors() - 1);
        }
        while (floors.getItems().size() <= frame.floors()) {
            floors.getItems().add(floors.getItems().size() - 1);
        }
        floors.getItems().remove(frame.floors() + 1, floors.getItems().size());
        summary.setText(Numbers.grouped(Math.round(frame.map().walkableArea())) + " m² walkable  ·  "
                + (frame.outcome().backend() == Backend.GL ? "OpenGL" : "CPU") + "  ·  " + frame.milliseconds()
                + " ms");
        showNotices();
    }

    private void showNotices() {
        Frame frame = model.frame().getValue();
        Stream<String> warnings = frame == null ? Stream.empty() : frame.outcome().warnings().stream();
        String text = Stream.concat(Stream.of(model.failure().getValue()), warnings)
                .filter(line -> !line.isEmpty())
                .limit(4)
                .collect(Collectors.joining("\n"));
        notices.setText(Remedies.inEditorTerms(text));
        notices.setVisible(!text.isEmpty());
    }

    @FXML
    void openLevel() {
        picker.pickLevel().map(Origin::of).ifPresent(model::open);
    }

    @FXML
    void exportNavMap() {
        export(".navmap");
    }

    @FXML
    void exportPicture() {
        export("-" + model.view().get().name().toLowerCase(Locale.ROOT) + ".png");
    }

    private void export(String ending) {
        Origin origin = model.origin().getValue();
        if (origin != null) {
            picker.pickExport(origin.file().resolveSibling(origin.name().replaceFirst("\\.[^.]*$", "") + ending))
                    .ifPresent(model::export);
        }
    }

    @FXML
    void quit() {
        stage.close();
    }

    @FXML
    void clearGoals() {
        model.edit(document -> document.withGoals(List.of()));
    }

    @FXML
    void clearAgents() {
        model.edit(document -> document.withAgents(List.of()));
    }

    @FXML
    void bakeWhatIsInView() {
        Vec3 corner = map.viewport().toWorld(Point2D.ZERO, 0);
        Vec3 opposite = map.viewport().toWorld(new Point2D(map.getWidth(), map.getHeight()), 0);
        model.edit(document -> document.source() instanceof Source.Geometry geometry
                ? document.withSettings(
                        document.settings().withBounds(within(geometry.level().bounds(), corner, opposite)))
                : document);
    }

    /** The part of a box, with all its heights, between two corners as seen from above. */
    private static Bounds within(Bounds box, Vec3 corner, Vec3 opposite) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        return new Bounds(
                new Vec3(
                        Numbers.clamp(corner.x(), min.x(), max.x()),
                        min.y(),
                        Numbers.clamp(corner.z(), min.z(), max.z())),
                new Vec3(
                        Numbers.clamp(opposite.x(), min.x(), max.x()),
                        max.y(),
                        Numbers.clamp(opposite.z(), min.z(), max.z())));
    }

    @FXML
    void bakeWholeLevel() {
        model.edit(document -> document.withSettings(document.settings().withBounds(null)));
    }

    @FXML
    void fitMap() {
        map.fit();
    }

    @FXML
    void zoomIn() {
        map.zoom(1.5, map.getWidth() / 2, map.getHeight() / 2);
    }

    @FXML
    void zoomOut() {
        map.zoom(1 / 1.5, map.getWidth() / 2, map.getHeight() / 2);
    }

    @FXML
    void acceptDraggedFile(DragEvent event) {
        if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
        }
    }

    @FXML
    void openDroppedFile(DragEvent event) {
        // A .gltf often comes with its .bin and textures.
        List<Path> files =
                event.getDragboard().getFiles().stream().map(File::toPath).toList();
        files.stream()
                .filter(file -> SystemFilePicker.LEVELS.contains(InputFiles.extension(file)))
                .findFirst()
                .or(() -> files.stream().findFirst())
                .map(Origin::of)
                .ifPresent(model::open);
        event.setDropCompleted(!files.isEmpty());
    }
}
