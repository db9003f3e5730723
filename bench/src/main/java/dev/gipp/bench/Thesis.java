package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.Crowd;
import dev.gipp.crowd.Obstacle;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.field.Targets;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Thresholds;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.timing.Edit;
import dev.gipp.timing.EditTimer;
import dev.gipp.timing.Stopwatch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Repeats the experiments of the GIPP thesis on generated scenes of its sizes. The argument is the SVG to plot them in. */
public final class Thesis {
    private static final List<Integer> RESOLUTIONS = List.of(32, 64, 128, 256, 512, 1024, 2048);
    private static final List<Integer> CROWDS = List.of(0, 32, 128, 512, 2048);
    private static final int OBSTACLES = 16;
    private static final double FRAME_SECONDS = 1.0 / 60;
    private static final Stopwatch STOPWATCH = new Stopwatch(0.2, 0.3);

    private Thesis() {}

    public static void main(String[] args) {
        Map<String, Level> scenes = new LinkedHashMap<>();
        scenes.put("Quad", Towns.quad());
        scenes.put("Maze", Towns.maze(12));
        scenes.put("Labyrinth", Towns.maze(15));
        scenes.put("City", Towns.city(Towns.SIDE, 13, 10));
        scenes.put("Park", Towns.city(Towns.SIDE, 6, 27));
        scenes.put("Large city", Towns.city(Towns.SIDE, 14, 30));
        Map<String, List<Double>> bakes = new LinkedHashMap<>();
        Map<String, List<Double>> fields = new LinkedHashMap<>();
        timeBakes(requireNonNull(scenes.get("City")), new ArrayList<>(), new ArrayList<>());
        System.out.println("| Scene | Vertices | Bake, ms, at " + heads(RESOLUTIONS) + " | HALOS, ms, at "
                + heads(RESOLUTIONS) + " |");
        scenes.forEach((name, level) -> {
            timeBakes(
                    level,
                    bakes.computeIfAbsent(name, unused -> new ArrayList<>()),
                    fields.computeIfAbsent(name, unused -> new ArrayList<>()));
            System.out.println("| " + name + " | " + Numbers.grouped(Towns.vertices(level)) + " | "
                    + row(requireNonNull(bakes.get(name))) + " | " + row(requireNonNull(fields.get(name))) + " |");
        });
        LogPlot.write(
                Path.of(args[0]), RESOLUTIONS, Map.of("GINT: triangles to map", bakes, "HALOS: one field", fields));
        System.out.println("| Scene | Map and field with " + OBSTACLES + " moving boxes, ms | Crowd step, ms, with "
                + heads(CROWDS) + " agents |");
        for (String name : List.of("Labyrinth", "City")) {
            for (int resolution : List.of(128, 512)) {
                Document document = documentOf(requireNonNull(scenes.get(name)), resolution);
                System.out.println(
                        "| " + name + " at " + resolution + " | " + Numbers.fixed(timeMovingBoxes(document), 1) + " | "
                                + row(CROWDS.stream()
                                        .map(agents -> timeCrowd(document, agents))
                                        .toList()) + " |");
            }
        }
    }

    private static String heads(List<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(Collectors.joining(" | "));
    }

    private static String row(List<Double> times) {
        return times.stream()
                .map(time -> Numbers.fixed(time, time < 1 ? 2 : time < 10 ? 1 : 0))
                .collect(Collectors.joining(" | "));
    }

    /** As in the thesis, roofs are not ground. */
    private static Document documentOf(Level level, int resolution) {
        return Document.of(new Source.Geometry(level))
                .withSettings(BakeSettings.DEFAULT.withResolution(new Resolution.Tiles(resolution)))
                .withRules(rules -> rules.withThresholds(new Thresholds(
                        Double.NEGATIVE_INFINITY, 0.5, rules.thresholds().minNormal())));
    }

    private static void timeBakes(Level level, List<Double> bakes, List<Double> fields) {
        for (int resolution : RESOLUTIONS) {
            try (EditTimer timer = new EditTimer(documentOf(level, resolution), Backend.CPU, STOPWATCH)) {
                bakes.add(timer.time(Edit.BAKE).orElseThrow());
                fields.add(timer.time(Edit.HALOS).orElseThrow());
            }
        }
    }

    /** The boxes are part of the level, and each frame has its map and its field. They turn every two seconds. */
    private static double timeMovingBoxes(Document still) {
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            Random random = new Random(2);
            List<Vec3> places = Scatter.overLargestIsland(pipeline.graph(still), OBSTACLES + 1, random);
            Mesh box = new MeshBuilder("Plain").box(-1, 0, -1, 1, 2, 1).build();
            Level level = ((Source.Geometry) still.source()).level();
            List<LevelObject> boxes = IntStream.range(0, OBSTACLES)
                    .mapToObj(i -> new LevelObject("Box", box, Transform.translation(places.get(i))))
                    .toList();
            BakeSettings settings = still.settings().withBounds(level.bounds());
            Document moving = Document.of(new Source.Geometry(level.withObjects(Lists.concat(level.objects(), boxes))))
                    .withGoals(places.subList(OBSTACLES, OBSTACLES + 1));
            Vec3[] moves = new Vec3[OBSTACLES];
            Vec3[] strides = new Vec3[OBSTACLES];
            Arrays.fill(moves, Vec3.ZERO);
            return new Stopwatch(1, 1).median(frame -> {
                if (frame % Math.round(2 / FRAME_SECONDS) == 0) {
                    Arrays.setAll(
                            strides, i -> Transform.yaw(random.nextDouble(360)).apply(new Vec3(FRAME_SECONDS, 0, 0)));
                }
                Arrays.setAll(moves, i -> moves[i].plus(strides[i]));
                Document next = moving.withSettings(settings.withOverrides(IntStream.range(0, OBSTACLES)
                        .mapToObj(i -> ObjectOverride.none("Box", i).withMove(moves[i]))
                        .toList()));
                return () -> pipeline.update(next);
            });
        }
    }

    /** The mean step over two seconds among wandering obstacles, and so with the fields that these outdate. */
    private static double timeCrowd(Document document, int agents) {
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            WalkGraph graph = pipeline.graph(document);
            List<Vec3> places = Scatter.overLargestIsland(graph, 1 + OBSTACLES + agents, new Random(2));
            Targets goal = Targets.of(places.subList(0, 1));
            List<Obstacle> obstacles = places.subList(1, 1 + OBSTACLES).stream()
                    .map(place -> new Obstacle(List.of(place), 1, 1))
                    .toList();
            List<AgentStart> starts = places.stream()
                    .skip(1 + OBSTACLES)
                    .map(place -> new AgentStart(place, AgentStart.WALKING_SPEED, 0.3, goal))
                    .toList();
            int steps = (int) Math.round(2 / FRAME_SECONDS);
            return STOPWATCH.median(round -> {
                        Crowd crowd =
                                new Crowd(graph, pipeline.solver(Solver.HALOS), starts, obstacles, FRAME_SECONDS, 2);
                        return () -> IntStream.range(0, steps).forEach(step -> crowd.step());
                    })
                    / steps;
        }
    }
}
