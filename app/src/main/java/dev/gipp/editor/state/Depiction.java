package dev.gipp.editor.state;

import dev.gipp.core.Bounds;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.graph.Journey;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Bake;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the two views draw for one request.
 *
 * @param objects as they were baked; none for a map that was baked already
 * @param paths those of the agents; in a preview, of the first ones
 * @param routes the points of those that were found
 * @param strokes the same, cut where the picture hides them
 * @param polygons the navmesh's outlines, if the view shows them
 * @param links the generated ones that start on playable ground
 * @param isExact false for a preview, which stands in until its {@link Frame} follows
 */
public record Depiction(
        Request request,
        List<LevelObject> objects,
        MapPicture picture,
        List<PathResult> paths,
        List<List<Vec3>> routes,
        List<MapPicture.Stroke> strokes,
        List<List<Vec3>> polygons,
        List<OffMeshLink> links,
        boolean isExact) {

    /** A preview has no more paths than this. Further ones are drawn only until they join another. */
    static final int MOST_ROUTES = 200;

    static Depiction of(
            Request request,
            Bake bake,
            MapPicture picture,
            List<PathResult> paths,
            List<List<Vec3>> polygons,
            boolean isExact) {
        List<List<Vec3>> routes = withoutSharedEnds(paths.stream()
                .flatMap(path -> path instanceof PathResult.Found found
                        ? Stream.of(isExact ? Journey.lineOf(bake.map(), found) : found.points())
                        : Stream.empty())
                .toList());
        // The picture finds its outlines when first asked, which must not be on the JavaFX thread.
        picture.outlines();
        return new Depiction(
                request,
                bake.survey() == null ? List.of() : bake.survey().level().objects(),
                picture,
                paths,
                routes,
                Parallel.map(routes, picture::strokes).stream()
                        .flatMap(List::stream)
                        .toList(),
                polygons,
                picture.generatedLinks(),
                isExact);
    }

    /** Paths to one goal run together from some corner on, and thousands of them would be slow to draw in full. */
    private static List<List<Vec3>> withoutSharedEnds(List<List<Vec3>> routes) {
        if (routes.size() <= MOST_ROUTES) {
            return routes;
        }
        Set<List<Vec3>> drawn = new HashSet<>();
        List<List<Vec3>> shortened = new ArrayList<>();
        for (List<Vec3> route : routes) {
            int own = 1;
            while (own < route.size() && drawn.add(route.subList(own - 1, route.size()))) {
                own++;
            }
            shortened.add(route.subList(0, own));
        }
        return List.copyOf(shortened);
    }

    /** What was baked: the grid as seen from above, and the heights of the objects. */
    public Bounds bounds() {
        Grid grid = map().grid();
        Bounds heights = objects.stream()
                .map(LevelObject::bounds)
                .reduce(Bounds::union)
                .orElse(new Bounds(grid.origin(), grid.origin()));
        return grid.boundsOf(
                grid.all(),
                Math.max(grid.bottom(), heights.min().y()),
                Math.min(grid.top(), heights.max().y()));
    }

    public NavMap map() {
        return picture.slice().map();
    }

    public Project project() {
        return request.workspace().project();
    }
}
