package dev.gipp.editor.panel;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Meshing;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.control.NumberField;
import dev.gipp.editor.control.PointField;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.EditorModel;
import dev.gipp.editor.state.Frame;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Grid;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** The controller of map.fxml: the grid, its bounds, the navmesh and the back end. */
public final class MapSection {
    private final Editor editor;
    private final EditorModel model;

    @FXML
    private VBox grid;

    @FXML
    private NumberField cell;

    @FXML
    private NumberField resolution;

    @FXML
    private CheckBox bounded;

    @FXML
    private VBox corners;

    @FXML
    private PointField boundsMin;

    @FXML
    private PointField boundsMax;

    @FXML
    private CheckBox topOnly;

    @FXML
    private NumberField maxVertices;

    @FXML
    private ComboBox<Backend> backends;

    public MapSection(Editor editor) {
        this.editor = editor;
        this.model = editor.model();
    }

    @FXML
    void initialize() {
        cell.onEdit(value -> edit("Change Cell Size", settings -> settings.withResolution(new Resolution.Cell(value))));
        resolution.onEdit(value ->
                edit("Change Resolution", settings -> settings.withResolution(new Resolution.Tiles((int) value))));
        Stream.of(cell, resolution)
                .forEach(field -> field.onClear(() ->
                        edit("Change Cell Size", settings -> settings.withResolution(new Resolution.Automatic()))));
        bounded.setOnAction(unused ->
                edit("Change Bounds", settings -> settings.withBounds(bounded.isSelected() ? wholeLevel() : null)));
        boundsMin.onEdit(corner -> edit(
                "Change Bounds",
                settings -> settings.withBounds(
                        Bounds.between(corner, requireNonNull(settings.bounds()).max()))));
        boundsMax.onEdit(corner -> edit(
                "Change Bounds",
                settings -> settings.withBounds(
                        Bounds.between(requireNonNull(settings.bounds()).min(), corner))));
        corners.managedProperty().bind(corners.visibleProperty());
        topOnly.setOnAction(unused -> edit(
                "Change Floors",
                settings -> settings.withRules(settings.rules()
                        .withFloors(topOnly.isSelected() ? Rules.FloorMode.TOP : Rules.FloorMode.ALL))));
        maxVertices.onEdit(value -> setCorners(value == 0 ? NavMesh.ANY_CORNERS : (int) value));
        maxVertices.onClear(() -> setCorners(NavMesh.ANY_CORNERS));
        backends.setConverter(Labels.of(Labels::inFull));
        backends.getItems().setAll(Backend.values());
        backends.valueProperty()
                .addListener((unused, before, backend) -> model.edit(
                        "Change Back End",
                        project -> project.withSolving(project.solving().withBackend(backend))));
        Editor.on(this::show, model.board(), editor.frames().frame());
    }

    /** Rounded outwards, so that the fields are easy to read and no floor lies on the very border. */
    private Bounds wholeLevel() {
        Frame frame = editor.frame();
        Bounds level = frame != null
                ? frame.depiction().bounds()
                : requireNonNull(model.imported().getValue()).bounds();
        Vec3 margin = new Vec3(0.5, 1, 0.5);
        return new Bounds(
                level.min().minus(margin).rounded(0), level.max().plus(margin).rounded(0));
    }

    private void setCorners(int most) {
        model.edit(
                "Change Vertices",
                project -> project.withSolving(project.solving()
                        .withMeshing(
                                new Meshing(most, project.solving().meshing().hierarchy()))));
    }

    private void edit(String label, UnaryOperator<BakeSettings> change) {
        model.edit(label, project -> project.withSettings(change.apply(project.settings())));
    }

    private void show() {
        BakeSettings settings = model.project().settings();
        Optional<Grid> baked =
                Optional.ofNullable(editor.frame()).map(frame -> frame.map().grid());
        grid.setDisable(model.isBaked());
        cell.show(
                settings.resolution() instanceof Resolution.Cell chosen
                        ? chosen.metres()
                        : baked.map(Grid::cell).orElse(Double.NaN));
        resolution.show(
                settings.resolution() instanceof Resolution.Tiles chosen
                        ? chosen.count()
                        : baked.map(known -> (double) Math.max(known.width(), known.depth()))
                                .orElse(Double.NaN));
        Bounds bounds = settings.bounds();
        bounded.setSelected(bounds != null);
        corners.setVisible(bounds != null);
        if (bounds != null) {
            boundsMin.show(bounds.min());
            boundsMax.show(bounds.max());
        }
        topOnly.setSelected(settings.rules().floors() == Rules.FloorMode.TOP);
        int most = model.project().solving().meshing().maxCorners();
        maxVertices.show(most == NavMesh.ANY_CORNERS ? Double.NaN : most);
        backends.setValue(model.project().solving().backend());
    }
}
