package dev.gipp.graph;

import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Tile;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.LinkKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What an agent does along a path.
 *
 * @param links the one that is taken at each of the path's {@link PathResult.Found#links}, in that direction
 * @param line the path's points, with the arc of each link
 * @param crouched metres, as seen from above
 * @param effort metres of ordinary ground that would take as long
 */
public record Journey(List<OffMeshLink> links, List<Vec3> line, double crouched, double effort) {
    public static Journey of(NavMap map, PathResult.Found path) {
        List<Vec3> points = path.points();
        List<OffMeshLink> links = path.links().stream()
                .map(start -> map.linkIndex()
                        .between(points.get(start), points.get(start + 1))
                        .orElseThrow())
                .toList();
        double crouched = 0;
        double effort = links.stream().mapToDouble(OffMeshLink::price).sum();
        for (int i = 1; i < points.size(); i++) {
            Vec3 from = points.get(i - 1);
            double length = from.planDistance(points.get(i));
            int strides = path.links().contains(i - 1)
                    ? 0
                    : 1 + (int) (2 * length / map.grid().cell());
            for (int stride = 0; stride < strides; stride++) {
                Optional<Tile> ground =
                        groundAt(map, from.plus(points.get(i).minus(from).times((stride + 0.5) / strides)));
                effort += ground.map(Tile::cost).orElse(1.0) * length / strides;
                crouched += ground.filter(tile -> (map.marks(tile.x(), tile.z(), tile.rank()) & AreaCost.CROUCHED) != 0)
                                .isPresent()
                        ? length / strides
                        : 0;
            }
        }
        return new Journey(links, lineOf(map, path), crouched, effort);
    }

    /** A path may touch a blocked tile, which then counts as the walkable one beside it. */
    private static Optional<Tile> groundAt(NavMap map, Vec3 point) {
        double cell = map.grid().cell();
        return map.surfaceAt(point)
                .filter(Tile::isWalkable)
                .or(() -> IntStream.range(0, Compass.DIRECTIONS)
                        .mapToObj(direction ->
                                point.plus(new Vec3(Compass.dx(direction), 0, Compass.dz(direction)).times(cell)))
                        .flatMap(beside -> map.surfaceAt(beside).stream())
                        .filter(Tile::isWalkable)
                        .min(Comparator.comparingDouble(
                                tile -> map.centre(tile).minus(point).length())));
    }

    /** The path's points with the arc of each link, which is far quicker to find than the rest. */
    public static List<Vec3> lineOf(NavMap map, PathResult.Found path) {
        List<Vec3> line = new ArrayList<>();
        for (int i = 0; i < path.points().size(); i++) {
            line.add(path.points().get(i));
            if (path.links().contains(i)) {
                map.linkIndex()
                        .between(path.points().get(i), path.points().get(i + 1))
                        .ifPresent(link -> line.addAll(link.bends()));
            }
        }
        return line;
    }

    public List<LinkKind> moves() {
        return links.stream().map(OffMeshLink::kind).toList();
    }

    /** At a speed in metres a second. */
    public double seconds(double speed) {
        return effort / speed;
    }
}
