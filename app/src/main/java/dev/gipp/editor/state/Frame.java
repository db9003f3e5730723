package dev.gipp.editor.state;

import dev.gipp.core.Vec3;
import dev.gipp.export.MapPicture;
import dev.gipp.export.MapView;
import dev.gipp.export.ViewData;
import dev.gipp.field.PathResult;
import dev.gipp.field.Targets;
import dev.gipp.field.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.NavMap;
import dev.gipp.project.Document;
import dev.gipp.project.Outcome;
import dev.gipp.project.Pipeline;
import dev.gipp.project.Project;
import dev.gipp.project.Query;
import dev.gipp.project.Solver;
import dev.gipp.project.Source;
import dev.gipp.project.Workspace;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the window shows for one request, computed to the end.
 *
 * @param objects as they were baked; none for a map that was baked already
 * @param routes the agents' paths that are drawn
 * @param strokes the same, cut where the picture hides them
 * @param polygons the navmesh's outlines, if the view shows them
 * @param timings milliseconds for each stage, in their order
 */
public record Frame(
        Request request,
        Outcome outcome,
        WalkGraph graph,
        List<LevelObject> objects,
        MapPicture picture,
        Image image,
        List<List<Vec3>> routes,
        List<MapPicture.Stroke> strokes,
        List<List<Vec3>> polygons,
        @Nullable PathResult measured,
        Map<String, Double> timings) {
    /** Every graphics card takes a texture of this size. */
    private static final int MAX_PICTURE_SIDE = 4096;

    /** More paths than this only hide the map. */
    private static final int MOST_ROUTES = 200;

    static Frame compute(Pipeline pipeline, Request request) {
        Laps laps = new Laps();
        Workspace workspace = request.workspace();
        Document document = laps.time("Map", () -> pipeline.withoutStraySeeds(workspace.document()));
        int floors = laps.time("Floors", () -> pipeline.map(document).floors().count());
        WalkGraph graph = laps.time("Graph", () -> pipeline.graph(document));
        Outcome outcome = laps.time("Field and paths", () -> pipeline.update(document));
        Targets.Segment ends = request.measured();
        Optional<PathResult> measured = ends == null
                ? Optional.empty()
                : laps.time(
                        "Measure",
                        () ->
                                pipeline
                                        .answer(document, List.of(new Query(ends.from(), ends.to())), warning -> {})
                                        .stream()
                                        .findFirst());
        ViewData data = laps.time(
                "View",
                () -> pipeline.viewData(solvedFor(request, document), request.view())
                        .withTraffic(request.traffic())
                        .withLayerLimit(request.layerLimit()));
        MapPicture picture =
                laps.time("Picture", () -> paint(data, request.view(), Math.min(request.floor(), floors - 1)));
        List<List<Vec3>> routes = outcome.lines().stream().limit(MOST_ROUTES).toList();
        return new Frame(
                request,
                outcome,
                graph,
                workspace.source() instanceof Source.Geometry geometry
                        ? pipeline.level(geometry, document.settings()).objects()
                        : List.of(),
                picture,
                imageOf(picture.width(), picture.height(), picture.pixels()),
                routes,
                routes.stream().flatMap(line -> picture.strokes(line).stream()).toList(),
                data.mesh() == null ? List.of() : data.mesh().outlines(),
                measured.orElse(null),
                laps.milliseconds());
    }

    /** A view of one solver's workings shows them whichever solver finds the paths. */
    private static Document solvedFor(Request request, Document document) {
        Solver solver = request.view() == MapView.LAYERS
                ? Solver.HALOS
                : request.view() == MapView.REGIONS ? Solver.OPM : document.solver();
        Project project = request.workspace().project();
        return project.withSolving(project.solving().withSolver(solver))
                .over(document.source())
                .withSettings(document.settings());
    }

    /** Asks for what the picture works out late, so that the JavaFX thread finds it ready. */
    private static MapPicture paint(ViewData data, MapView view, int floor) {
        MapPicture picture = new MapPicture(data, view, floor, MAX_PICTURE_SIDE);
        picture.outlines();
        return picture;
    }

    public static Image imageOf(int width, int height, IntBuffer pixels) {
        return new WritableImage(new PixelBuffer<>(width, height, pixels, PixelFormat.getIntArgbPreInstance()));
    }

    public NavMap map() {
        return outcome.map();
    }

    public Project project() {
        return request.workspace().project();
    }

    public double milliseconds() {
        return timings.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
