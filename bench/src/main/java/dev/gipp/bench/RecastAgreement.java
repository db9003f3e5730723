package dev.gipp.bench;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Rect;
import dev.gipp.pipeline.Pipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks that the pairs of points which stock Recast connects are connected here too, and lists those that are not. */
public final class RecastAgreement {
    private static final int POINTS = 2000;

    /** Recast's simplified outline strays by up to 1.3 cells, and its surface floats by up to a step. */
    private static final double PLAN_TOLERANCE = 0.25;

    /** A point on Recast's mesh, its island there, and its island here; -1 if it is not walkable here. */
    record Sample(Vec3 point, int theirs, int ours, Probe probe) {}

    /**
     * The comparison on one level.
     *
     * @param inSolids points that Recast put inside closed shapes; they count in no pair
     * @param pairs pairs of the other points that Recast connects
     * @param connected those of them that are connected here
     * @param strays the points that are not on the island here that most of their Recast island is on
     */
    record Result(int points, int inSolids, long pairs, long connected, List<Sample> strays) {}

    private RecastAgreement() {}

    public static void main(String[] args) throws IOException {
        System.out.println("| Level | Points | Inside solids | Pairs that Recast connects | Connected here |");
        System.out.println("| --- | --- | --- | --- | --- |");
        try (RecastPeer recast = new RecastPeer()) {
            for (String file : SharedLevels.FILES) {
                Result result = compare(recast, SharedLevels.read(Path.of(args[0]), file));
                System.out.println("| " + SharedLevels.name(file) + " | " + result.points + " | " + result.inSolids
                        + " | " + Numbers.grouped(result.pairs) + " | "
                        + (result.pairs == 0 ? "-" : Numbers.fixed(100.0 * result.connected / result.pairs, 2) + "%")
                        + " |");
                Set<List<Integer>> shown = new HashSet<>();
                result.strays.stream()
                        .filter(stray -> shown.add(List.of(
                                stray.theirs, stray.ours, stray.probe.object().hashCode())))
                        .forEach(stray -> System.err.println("    " + stray.point + " (island " + stray.theirs
                                + " there, " + stray.ours + " here): " + stray.probe.message()));
            }
        }
    }

    static Result compare(RecastPeer recast, Level level) throws IOException {
        NavMap map;
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            map = pipeline.update(Document.of(new Source.Geometry(level))).map();
        }
        List<Sample> all = sample(recast.bake(level, map), new WalkGraph(map));
        List<Sample> samples = all.stream()
                .filter(sample -> sample.ours >= 0 || !Enclosure.holds(level, sample.point.plus(new Vec3(0, 0.5, 0))))
                .toList();
        long pairs = 0;
        long connected = 0;
        List<Sample> strays = new ArrayList<>();
        for (List<Sample> island :
                samples.stream().collect(Collectors.groupingBy(Sample::theirs)).values()) {
            Map<Integer, Long> sizes = island.stream()
                    .filter(sample -> sample.ours >= 0)
                    .collect(Collectors.groupingBy(Sample::ours, Collectors.counting()));
            int main = sizes.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(-2);
            pairs += pairsAmong(island.size());
            connected += sizes.values().stream()
                    .mapToLong(RecastAgreement::pairsAmong)
                    .sum();
            island.stream().filter(sample -> sample.ours != main).forEach(strays::add);
        }
        return new Result(all.size(), all.size() - samples.size(), pairs, connected, strays);
    }

    private static long pairsAmong(long count) {
        return count * (count - 1) / 2;
    }

    /** Points spread evenly by area. */
    private static List<Sample> sample(List<RecastPeer.Triangle> mesh, WalkGraph graph) {

        double spacing = mesh.stream().mapToDouble(RecastPeer.Triangle::area).sum() / POINTS;
        Random random = new Random(1);
        List<Sample> samples = new ArrayList<>();
        double ahead = spacing / 2;
        for (RecastPeer.Triangle triangle : mesh) {
            for (ahead -= triangle.area(); ahead < 0; ahead += spacing) {
                Vec3 point = triangle.randomPoint(random);
                int ours = islandNear(graph.map(), point);
                samples.add(new Sample(point, triangle.island(), ours, Probe.at(graph.map(), point)));
            }
        }
        return samples;
    }

    /** That of the nearest walkable tile within the tolerances, or -1. Snapping would move a point off a crate. */
    static int islandNear(NavMap map, Vec3 point) {
        Rect near = map.grid().under(new Bounds(point, point).grown(PLAN_TOLERANCE));
        return IntStream.range(0, near.width() * near.depth())
                .mapToObj(i -> map.column(near.minX() + i % near.width(), near.minZ() + i / near.width()))
                .flatMap(List::stream)
                .filter(tile -> tile.isWalkable()
                        && Math.abs(tile.height() - point.y())
                                <= 2 * map.agent().step()
                        && map.grid().planDistance(point, new Rect(tile.x(), tile.z(), tile.x() + 1, tile.z() + 1))
                                <= PLAN_TOLERANCE)
                .min(Comparator.comparingDouble(
                        tile -> map.centre(tile).minus(point).length()))
                .map(map.islands()::of)
                .orElse(-1);
    }
}
