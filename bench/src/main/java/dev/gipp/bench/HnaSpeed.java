package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.field.Field;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Spot;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.route.HnaOptions;
import dev.gipp.route.HnaRouter;
import dev.gipp.route.PlainRouter;
import dev.gipp.route.Router;
import dev.gipp.timing.Stopwatch;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times HNA* against plain A* in a generated dungeon and a forest, from two spots to the corners of the path; and a batch
 * on all cores against one; and long routes against stock Detour.
 */
public final class HnaSpeed {
    private static final int QUERIES = 1000;
    private static final int ROUNDS = 11;

    /** HNA* is timed on so many repeats of the queries, so that its batches last long enough to measure. */
    private static final int REPEATS = 20;

    private HnaSpeed() {}

    public static void main(String[] args) throws IOException {
        for (boolean walled : new boolean[] {true, false}) {
            System.out.println(walled ? "Dungeon" : "Forest");
            try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
                Random random = new Random(1);
                Document level = Document.of(new Source.Geometry(Halls.generate(walled, random)));
                WalkGraph graph = pipeline.graph(level);
                Field connected = requireNonNull(pipeline.update(level.withGoals(List.of(new Vec3(1, 0, 1))))
                        .field());
                report(
                        pipeline.mesh(level),
                        Scatter.over(connected, 2 * QUERIES, 0, random).stream()
                                .map(point -> Spot.near(graph.map(), point).orElseThrow())
                                .toList());
            }
            RouteRace.Result routes = RouteRace.run(Halls.generate(walled, new Random(1)), new Stopwatch(1, 1));
            System.out.println("Long routes: HNA* " + Numbers.fixed(routes.ours(), 0) + ", Detour "
                    + Numbers.fixed(routes.detour(), 0) + ", " + Numbers.fixed(routes.detour() / routes.ours(), 1)
                    + " times as fast, with " + Numbers.fixed(routes.lengthRatio(), 3) + " of its length");
        }
    }

    private static void report(NavMesh mesh, List<Spot> spots) {
        Router plain = new PlainRouter(mesh);
        Router stored = new HnaRouter(mesh, HnaOptions.DEFAULT);
        Router searching = new HnaRouter(mesh, new HnaOptions(0, HnaOptions.DEFAULT.mergeFactor(), false));
        double[][] times = new double[4][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            times[0][round] = microseconds(plain, spots, 1, false);
            times[1][round] = microseconds(stored, spots, REPEATS, false);
            times[3][round] = microseconds(stored, spots, REPEATS, true);
            times[2][round] = microseconds(searching, spots, 1, false);
        }
        double[] median = Stream.of(times).mapToDouble(Statistics::median).toArray();
        System.out.println(Numbers.counted(mesh.cells().size(), "polygon") + "; microseconds a query:");
        System.out.println("A*: " + Numbers.fixed(median[0], 0));
        System.out.println("HNA*: " + Numbers.fixed(median[1], 0) + ", " + Numbers.fixed(median[0] / median[1], 1)
                + " times as fast");
        System.out.println("HNA* by search: " + Numbers.fixed(median[2], 0) + ", "
                + Numbers.fixed(median[0] / median[2], 1) + " times as fast");
        System.out.println("HNA* on all cores: " + Numbers.fixed(median[3], 0) + ", "
                + Numbers.fixed(median[1] / median[3], 2) + " times as fast as on one");
        System.out.println(
                "Length of HNA* against A*: " + Numbers.fixed(length(stored, spots) / length(plain, spots), 3));
    }

    private static double length(Router router, List<Spot> spots) {
        return IntStream.range(0, QUERIES)
                .mapToDouble(i -> router.corridor(spots.get(2 * i), spots.get(2 * i + 1))
                        .map(way -> way.path(router.map().grid(), 0).length())
                        .orElseThrow())
                .sum();
    }

    private static double microseconds(Router router, List<Spot> spots, int repeats, boolean parallel) {
        int[] corners = new int[repeats * QUERIES];
        IntConsumer query =
                i -> corners[i] = router.corridor(spots.get(2 * (i % QUERIES)), spots.get(2 * (i % QUERIES) + 1))
                        .map(way -> way.corners().size())
                        .orElseThrow();
        long start = System.nanoTime();
        if (parallel) {
            Parallel.forEach(corners.length, query);
        } else {
            IntStream.range(0, corners.length).forEach(query);
        }
        return (System.nanoTime() - start) / 1e3 / corners.length;
    }
}
