package dev.gipp.pipeline;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Progress;
import dev.gipp.core.Vec3;
import dev.gipp.export.AtomicFile;
import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.halos.Halos;
import dev.gipp.gint.classify.Classifier;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.ColumnCache;
import dev.gipp.gint.raster.GridChoice;
import dev.gipp.gint.raster.Rasteriser;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.gl.Driver;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Tries a driver's fields against the CPU's, for their values and their speed, and remembers the result in a file. */
final class DriverTrial {
    /** The side of the trial's level, in tiles. */
    private static final int SIDE = 384;

    /** A smaller field is over too soon for a device to gain anything. */
    static final int LEAST_TILES = SIDE * SIDE / 2;

    private static final int ROUNDS = 3;

    /** Part of each key. Raising it has every driver tried again, as it must be when either solver changes. */
    private static final int EDITION = 1;

    private static final String WRONG = "wrong";

    /** @param speedUp how many times as fast as one CPU core the driver is; 0 if it gives wrong answers */
    record Verdict(double speedUp) {
        static final Verdict UNTRUSTED = new Verdict(0);

        @Override
        public String toString() {
            return speedUp == 0
                    ? "it failed the self-test"
                    : "it solves at " + Numbers.fixed(speedUp, 2) + " times the CPU's speed";
        }
    }

    private final Supplier<Path> file;
    private final LongSupplier nanoseconds;

    DriverTrial(Supplier<Path> file, LongSupplier nanoseconds) {
        this.file = file;
        this.nanoseconds = nanoseconds;
    }

    /** The solver is made only if the driver has not been tried on this machine. */
    Verdict of(Driver driver, Supplier<FieldSolver> solver) {
        String key = EDITION + "/" + Runtime.getRuntime().availableProcessors() + "/" + driver;
        Properties known = load();
        String value = known.getProperty(key, "");
        if (value.equals(WRONG)) {
            return Verdict.UNTRUSTED;
        }
        OptionalDouble speedUp = Numbers.tryParse(value);
        if (speedUp.orElse(0) > 0) {
            return new Verdict(speedUp.getAsDouble());
        }

        Verdict verdict;
        try {
            // Written first, so that a driver that resets the device or takes the process down is not tried again.
            store(known, key, WRONG);
            verdict = Progress.during("Trying the graphics driver", () -> race(solver.get()));
        } catch (CancellationException e) {
            store(known, key, "");
            throw e;
        }
        store(known, key, verdict.equals(Verdict.UNTRUSTED) ? WRONG : Double.toString(verdict.speedUp));
        return verdict;
    }

    private void store(Properties known, String key, String value) {
        known.setProperty(key, value);
        // An interrupted thread cannot write a file.
        boolean wasInterrupted = Thread.interrupted();
        try {
            AtomicFile.write(file.get(), out -> known.store(out, "Delete this file to have the drivers tried again."));
        } catch (InputException | InvalidPathException e) {
            // It is then tried again the next time.
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Properties load() {
        Properties known = new Properties();
        try (InputStream in = Files.newInputStream(file.get())) {
            known.load(in);
        } catch (IOException | IllegalArgumentException e) {
            known.clear();
        }
        return known;
    }

    /** Each round has a graph of its own, as after an edit, so the device pays for its upload. The best round counts. */
    private Verdict race(FieldSolver device) {
        NavMap map = course();
        FieldSolver cpu = Halos.onCpu();
        long cpuTime = Long.MAX_VALUE;
        long deviceTime = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            WalkGraph graph = new WalkGraph(map);
            Plan plan = Plan.of(graph, Targets.of(List.of(new Vec3(1.5 + 100 * round, 0, 1.5))));
            // The first round, which is cold anyway, also tries stopping early.
            List<Integer> starts = round == 0 ? List.of(graph.node(SIDE - 2, 1, 0)) : List.of();
            long start = nanoseconds.getAsLong();
            Field expected = cpu.solve(graph, plan, starts);
            long between = nanoseconds.getAsLong();
            Field found = device.solve(graph, plan, starts);
            if (starts.isEmpty()) {
                cpuTime = Math.min(cpuTime, between - start);
                deviceTime = Math.min(deviceTime, nanoseconds.getAsLong() - between);
            }
            if (IntStream.range(0, graph.size()).anyMatch(node -> found.distance(node) != expected.distance(node))) {
                return Verdict.UNTRUSTED;
            }
        }
        return new Verdict((double) Math.max(1, cpuTime) / Math.max(1, deviceTime));
    }

    /** Walls, mud and a link, on tiles of one metre. The goals' edge is left clear. */
    private static NavMap course() {
        Random random = new Random(1);
        MeshBuilder walls = new MeshBuilder("");
        for (int wall = 0; wall < 200; wall++) {
            int x = random.nextInt(4, SIDE - 40);
            int z = random.nextInt(4, SIDE - 40);
            walls.box(x, 0, z, x + (wall % 2 == 0 ? 32 : 1), 1, z + (wall % 2 == 0 ? 1 : 32));
        }
        List<LevelObject> objects = List.of(
                new LevelObject(
                        "Floor", new MeshBuilder("").floor(0, 0, SIDE, SIDE, 0).build(), Transform.IDENTITY),
                new LevelObject(
                                "Mud",
                                new MeshBuilder("").floor(90, 90, 120, 120, 0).build(),
                                Transform.IDENTITY)
                        .withCost(3),
                new LevelObject("Walls", walls.build(), Transform.IDENTITY));
        Grid grid = GridChoice.over(objects.get(0).bounds(), false, 0, new Resolution.Cell(1));
        NavMap map = new Classifier()
                .classify(new ColumnCache(Rasteriser.onCpu()).update(objects, grid), Rules.DEFAULT, Set.of());
        OffMeshLink link =
                new OffMeshLink(new Vec3(200.5, 0, 1.5), new Vec3(SIDE - 1.5, 0, SIDE - 1.5), /* oneWay= */ false);
        return map.withLinks(link.snappedTo(map, unused -> {}).stream().toList());
    }
}
