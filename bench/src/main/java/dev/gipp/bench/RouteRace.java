package dev.gipp.bench;

import dev.gipp.core.Vec3;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.document.file.Query;
import dev.gipp.export.detour.DetourWriter;
import dev.gipp.graph.PathResult;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.route.Router;
import dev.gipp.timing.Stopwatch;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Long routes on one thread: HNA* against stock Detour on the very same mesh. */
final class RouteRace {
    private static final int QUERIES = 500;

    /** Metres between a long route's ends, at least. */
    private static final double LONG = 100;

    /** Times are microseconds a query, from the end polygons to the corners. The ratio is that of our paths' lengths to Detour's. */
    record Result(int polygons, double ours, double detour, double lengthRatio) {}

    private RouteRace() {}

    static Result run(Level level, Stopwatch stopwatch) throws IOException {
        try (Pipeline pipeline = new Pipeline(Backend.CPU);
                NativePeer peer = new NativePeer("detour_peer.cpp", "Detour")) {
            Document document = Document.of(new Source.Geometry(level));
            NavMap map = pipeline.map(document);
            List<Vec3> places = Scatter.overLargestIsland(pipeline.graph(document), 10 * QUERIES, new Random(1));
            List<Query> queries = IntStream.range(0, places.size() / 2)
                    .mapToObj(i -> new Query(places.get(2 * i), places.get(2 * i + 1)))
                    .filter(query -> query.start().planDistance(query.goal()) >= LONG)
                    .limit(QUERIES)
                    .toList();
            ByteBuffer ends =
                    ByteBuffer.allocate(6 * Float.BYTES * queries.size()).order(ByteOrder.nativeOrder());
            List<Spot> spots = queries.stream()
                    .flatMap(query -> Stream.of(query.start(), query.goal()))
                    .map(point -> Spot.near(map, point).orElseThrow())
                    .toList();
            spots.forEach(spot -> ends.putFloat((float) spot.point().x())
                    .putFloat((float) spot.point().y())
                    .putFloat((float) spot.point().z()));
            Files.write(peer.file("queries"), ends.array());
            DetourWriter.write(pipeline.mesh(document), peer.file("set"));
            double[] detour = peer.run(List.of("set", "queries"));
            if (detour[1] != queries.size()) {
                throw new IllegalStateException(
                        "Detour finished only " + detour[1] + " of " + queries.size() + " paths");
            }
            Router router = pipeline.hierarchy(document);
            int[] corners = new int[queries.size()];
            double milliseconds = stopwatch.median(round -> () -> Arrays.setAll(
                    corners,
                    i -> router.corridor(spots.get(2 * i), spots.get(2 * i + 1))
                            .orElseThrow()
                            .corners()
                            .size()));
            double length = queries.stream()
                    .mapToDouble(
                            query -> ((PathResult.Found) router.path(query.start(), List.of(query.goal()))).length())
                    .sum();
            return new Result(
                    pipeline.mesh(document).cells().size(),
                    1000 * milliseconds / queries.size(),
                    detour[0],
                    length / detour[2]);
        }
    }
}
