package dev.gipp.bench;

import dev.gipp.core.Bounds;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.file.Workspace;
import dev.gipp.gint.classify.Volume;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.timing.Edit;
import dev.gipp.timing.EditTimer;
import dev.gipp.timing.Stopwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Races HALOS and OPM against a heap Dijkstra on the grid maps. The argument is the folder of test data. */
public final class FieldComparison {
    private static final Stopwatch STOPWATCH = new Stopwatch(0.5, 1);
    private static final int PATCHES = 60;

    private FieldComparison() {}

    public static void main(String[] args) throws IOException {
        Races races = new Races();
        System.out.println("Map, solver, our ms, Dijkstra's ms, times as fast");
        try (Stream<Path> files = Files.list(Path.of(args[0], "grids"))) {
            files.filter(file -> file.toString().endsWith(".map"))
                    .sorted()
                    .forEach(file -> race(
                            file.getFileName().toString().replace(".map", ""),
                            Workspace.open(file).document(),
                            List.of(Edit.HALOS, Edit.OPM),
                            races));
        }
        Document berlin =
                Workspace.open(Path.of(args[0], "grids", "Berlin_0_512.map")).document();
        race("Berlin with costs", berlin.withRules(rules -> rules.withVolumes(patches())), List.of(Edit.HALOS), races);
        races.printSummary();
    }

    /** Rectangles of 20 to 60 cells a side that cost 2 to 5, over about a third of the map. */
    private static List<Volume> patches() {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    Vec3 corner = new Vec3(random.nextInt(480), -1, random.nextInt(480));
                    Vec3 size = new Vec3(random.nextInt(20, 61), 2, random.nextInt(20, 61));
                    return Volume.box("Mud", new Bounds(corner, corner.plus(size)), random.nextInt(2, 6));
                })
                .limit(PATCHES)
                .toList();
    }

    private static void race(String name, Document grid, List<Edit> solvers, Races races) {
        try (Pipeline pipeline = new Pipeline(Backend.CPU);
                EditTimer timer = new EditTimer(grid, Backend.CPU, STOPWATCH)) {
            HeapDijkstra dijkstra = new HeapDijkstra(pipeline.graph(grid));
            int[] goals = timer.goals().stream()
                    .mapToInt(goal -> dijkstra.indexOf((int) goal.x(), (int) goal.z()))
                    .toArray();
            double peer = STOPWATCH.median(round -> () -> dijkstra.solve(goals[round % goals.length]));
            solvers.forEach(solver ->
                    races.add(Text.key(solver), name, timer.time(solver).orElseThrow(), peer));
        }
    }
}
