package dev.gipp.editor.state;

import dev.gipp.check.Approach;
import dev.gipp.check.Approaches;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.Project;
import dev.gipp.document.file.Query;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.pipeline.Selection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the window shows for one request, computed to the end.
 *
 * @param objects as they were baked; none for a map that was baked already
 * @param routes the agents' paths that are drawn
 * @param strokes the same, cut where the picture hides them
 * @param polygons the navmesh's outlines, if the view shows them
 * @param measuredApproach how near the Measure tool gets, if it finds no route
 * @param leftOut the objects that are not baked although the designer did not ask for that
 * @param timings milliseconds for each stage, in their order
 */
public record Frame(
        Request request,
        Outcome outcome,
        WalkGraph graph,
        List<LevelObject> objects,
        MapPicture picture,
        List<List<Vec3>> routes,
        List<MapPicture.Stroke> strokes,
        List<List<Vec3>> polygons,
        Shortfalls shortfalls,
        @Nullable PathResult measured,
        Optional<Approach> measuredApproach,
        List<Selection.LeftOut> leftOut,
        Map<String, Double> timings) {
    /** Every graphics card takes a texture of this size. */
    private static final int MAX_PICTURE_SIDE = 4096;

    /** More paths than this only hide the map. */
    private static final int MOST_ROUTES = 200;

    private record Measure(PathResult path, Optional<Approach> approach) {}

    static Frame compute(Pipeline pipeline, Request request) {
        Laps laps = new Laps();
        Workspace workspace = request.workspace();
        Document document = laps.time("Map", () -> pipeline.withoutStraySeeds(workspace.document()));
        // Finding the floors takes as long as the map itself, so it waits until one is chosen.
        int floor = request.floor() == Slice.ALL_FLOORS
                ? Slice.ALL_FLOORS
                : laps.time(
                        "Floors",
                        () -> Math.min(
                                request.floor(), pipeline.map(document).floors().count() - 1));
        WalkGraph graph = laps.time("Graph", () -> pipeline.graph(document));
        Outcome outcome = laps.time("Field and paths", () -> pipeline.update(document));
        Targets.Segment ends = request.measured();
        Shortfalls shortfalls = laps.time("Partial paths", () -> Shortfalls.of(pipeline, outcome, MOST_ROUTES));
        Optional<Measure> measured = ends == null
                ? Optional.empty()
                : Optional.of(laps.time("Measure", () -> measure(pipeline, document, ends)));
        ViewData data = laps.time(
                "View",
                () -> pipeline.viewData(
                                document.solvedFor(
                                        request.view(),
                                        workspace.project().scenario().targets()),
                                request.view())
                        .withTraffic(request.traffic())
                        .withLayerLimit(request.layerLimit()));
        MapPicture picture = laps.time("Picture", () -> paint(data, request.view(), floor));
        List<List<Vec3>> routes = outcome.lines().stream().limit(MOST_ROUTES).toList();
        return new Frame(
                request,
                outcome,
                graph,
                outcome.bake().survey() == null
                        ? List.of()
                        : outcome.bake().survey().level().objects(),
                picture,
                routes,
                routes.stream().flatMap(line -> picture.strokes(line).stream()).toList(),
                data.mesh() == null ? List.of() : data.mesh().outlines(),
                shortfalls,
                measured.map(Measure::path).orElse(null),
                measured.flatMap(Measure::approach),
                outcome.bake().survey() == null
                        ? List.of()
                        : outcome.bake().survey().leftOut(),
                laps.milliseconds());
    }

    private static Measure measure(Pipeline pipeline, Document document, Targets.Segment ends) {
        List<Query> query = List.of(new Query(ends.from(), ends.to()));
        Document visiting = document.visiting(Query.endsOf(query));
        List<PathResult> paths = pipeline.paths(visiting, query);
        return new Measure(
                paths.get(0),
                new Approaches(pipeline, visiting).ofQueries(query, paths).get(0));
    }

    /** The picture finds its outlines when first asked, which must not be on the JavaFX thread. */
    private static MapPicture paint(ViewData data, MapView view, int floor) {
        MapPicture picture = new MapPicture(data, view, floor, MAX_PICTURE_SIDE);
        picture.outlines();
        return picture;
    }

    /** What was baked: the grid as seen from above, and the heights of the objects. */
    public Bounds bounds() {
        Grid grid = map().grid();
        Bounds heights = objects.stream()
                .map(LevelObject::bounds)
                .reduce(Bounds::union)
                .orElse(new Bounds(grid.origin(), grid.origin()));
        return new Bounds(
                new Vec3(grid.worldX(0), Math.max(grid.bottom(), heights.min().y()), grid.worldZ(0)),
                new Vec3(
                        grid.worldX(grid.width()),
                        Math.min(grid.top(), heights.max().y()),
                        grid.worldZ(grid.depth())));
    }

    public Playable playable() {
        return outcome.bake().playable();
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
