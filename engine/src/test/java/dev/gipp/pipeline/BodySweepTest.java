package dev.gipp.pipeline;

import static dev.gipp.Bakes.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.TestData;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.document.file.Query;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.LineWalker;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.Face;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Agreement with Recast shows that no way is missing. This shows that our ways do not lead through the level. */
class BodySweepTest {
    static final List<String> LEVELS = List.of(
            "levels/dive_deathmatch/level.glb",
            "levels/dream_apartment/dream-apartment.glb",
            "levels/ecctrl_test_map/testMap.glb",
            "levels/fbx_bepu_character_course/CharacterControllerTestTerrain.fbx",
            "levels/fbx_bepu_playground/playground.fbx",
            "levels/fbx_brackeys_navmesh/Level.fbx",
            "levels/godot_truck_town/town_model.gltf",
            "levels/godot_zdm2/zdm2.glb",
            "levels/navcat_bridges/bridges.glb",
            "levels/recast4j_bridge/bridge.obj",
            "levels/recast4j_house/house.obj",
            "levels/recast_nav_test/nav_test.obj",
            "levels/recast_undulating/undulating.obj",
            "levels/threepathfinding_tower/tower-big.glb",
            "production/floating_island/island.glb",
            "production/gallery/vr-gallery.glb",
            "production/living_room/living_room.glb",
            "production/mountain_track/track-draco.glb",
            "production/proto_level/proto-level.glb",
            "production/pyramid/RunokPyramidLv1.fbx",
            "production/racetrack/racetrack.glb",
            "production/sponza/sponza_cd.glb",
            "production/unreal_first_person/Lvl_FirstPerson.fbx",
            "production/unreal_foliage/FirstPersonMap.fbx");

    private static final String WITHOUT_FLOOR = "levels/fbx_revit_walls_zup/revit_wall_square_7700_binary.fbx";

    /** For the levels that are not modelled in metres. */
    private static final Map<String, Double> SCALES =
            Map.of("levels/fbx_bepu_playground/playground.fbx", 20.0, "production/floating_island/island.glb", 0.04);

    /** The side of the square of a level that is baked, in metres. */
    private static final double WINDOW = 40;

    /** Where the window lies on the levels that have too little to walk round at their {@link #medianCorner}. */
    private static final Map<String, Vec3> MIDDLES = Map.of(
            "production/proto_level/proto-level.glb", new Vec3(-21, 0, 17),
            "production/pyramid/RunokPyramidLv1.fbx", new Vec3(0, 0, -75));

    private static final double CELL = 0.1;
    private static final int GOALS = 6;
    private static final int STARTS_EACH = 5;
    private static final int TRIES = 2000;

    /** Between a path's ends, in metres. */
    private static final double LEAST_DISTANCE = 2;

    /**
     * The agent, less what the docs allow a map of this cell to be wrong by. For the default agent that leaves a radius of
     * 0.19 m, or 0.25 m on a navmesh, from 0.47 m to 1.73 m above the ground.
     */
    private static BodySweep.Body body(NavMap map, Solver solver) {
        Agent agent = map.agent();
        double cell = map.grid().cell();
        // A tile is judged at its centre, and a path may touch its corner.
        double toCorner = cell * Math.sqrt(0.5);
        // A wall is placed to within a sub-cell, of which a cell has 4 by 4.
        double subCellDiagonal = cell / 4 * Math.sqrt(2);
        // A navmesh keeps the radius to half a cell, all in all.
        double lost = solver == Solver.MESH || solver == Solver.HNA ? cell / 2 : toCorner + subCellDiagonal;
        // The steepest walkable ground rises by this much between a tile's centre and its corner.
        double rise = toCorner * Math.tan(Math.toRadians(map.thresholds().slope()));
        // A path's line stays within 0.25 m of its tiles, and a tile may hold the edge of a step.
        double drift = 0.25 + agent.step() + rise;
        return new BodySweep.Body(agent.radius() - lost, agent.step() + rise, agent.height() - rise, drift);
    }

    /** The level with bounds around its window. */
    static Document window(String file) {
        Document whole = Document.of(
                Source.open(TestData.file(file), ImportOptions.DEFAULT.withScale(SCALES.getOrDefault(file, 1.0))));
        LevelSurvey survey = Bakes.survey(whole);
        Vec3 middle = MIDDLES.containsKey(file) ? MIDDLES.get(file) : medianCorner(survey.level());
        Bounds region = survey.region().grown(Agent.DEFAULT.height());
        Vec3 half = new Vec3(WINDOW / 2, region.size().y(), WINDOW / 2);
        return whole.withSettings(whole.settings()
                .withResolution(new Resolution.Cell(CELL))
                .withBounds(new Bounds(middle.minus(half), middle.plus(half)).within(region)));
    }

    /** A corner where the triangles are densest, which is usually where there is most to walk into. */
    private static Vec3 medianCorner(Level level) {
        List<Vec3> corners = level.objects().stream()
                .flatMap(LevelObject::faces)
                .map(Face::a)
                .toList();
        Vec3 median = new Vec3(median(corners, Vec3::x), 0, median(corners, Vec3::z));
        return corners.stream()
                .min(Comparator.comparingDouble(median::planDistance))
                .orElseThrow();
    }

    private static double median(List<Vec3> points, ToDoubleFunction<Vec3> coordinate) {
        return points.stream().mapToDouble(coordinate).sorted().toArray()[points.size() / 2];
    }

    /** Pairs of tiles with something in the way, since a straight line over an open roof would show nothing. */
    private static List<Query> queries(WalkGraph graph, Random random) {
        return random.ints(TRIES, 0, graph.size())
                .mapToObj(goal -> random.ints(TRIES, 0, graph.size())
                        .filter(start -> needsDetour(graph, start, goal))
                        .limit(STARTS_EACH)
                        .mapToObj(start -> new Query(graph.centre(start), graph.centre(goal)))
                        .toList())
                .filter(toOneGoal -> toOneGoal.size() == STARTS_EACH)
                .limit(GOALS)
                .flatMap(List::stream)
                .toList();
    }

    private static boolean needsDetour(WalkGraph graph, int start, int goal) {
        return graph.island(start) == graph.island(goal)
                && graph.centre(start).planDistance(graph.centre(goal)) >= LEAST_DISTANCE
                && !LineWalker.sees(graph, Place.centre(graph, start), Place.centre(graph, goal));
    }

    /** Sweeps every solver's path for every query. It fails unless each has a path, and they are long enough to tell. */
    private static List<String> faults(Document document, Level level, List<Query> queries) {
        Pipeline pipeline = Bakes.on(Backend.CPU);
        Bake bake = pipeline.bakeOf(document);
        BodySweep sweep =
                new BodySweep(level, bake.region(), 2 * bake.map().agent().height());
        List<String> faults = new ArrayList<>();
        for (Solver solver : Solver.values()) {
            List<PathResult> paths = pipeline.answer(document.withSolver(solver), queries, warning -> {});
            assertThat(paths).as(solver.key()).hasSameSizeAs(queries).hasOnlyElementsOfType(PathResult.Found.class);
            double metres = 0;
            for (int i = 0; i < paths.size(); i++) {
                PathResult.Found path = (PathResult.Found) paths.get(i);
                Query query = queries.get(i);
                metres += path.length();
                sweep.firstFault(path.points(), body(bake.map(), solver))
                        .ifPresent(fault -> faults.add(
                                solver.key() + " from " + query.start() + " to " + query.goal() + " " + fault));
            }
            assertThat(metres / paths.size())
                    .as("mean length of %s", solver.key())
                    .isGreaterThan(LEAST_DISTANCE);
        }
        return faults;
    }

    @ParameterizedTest
    @FieldSource("LEVELS")
    void bodyTouchesNothingAlongThePathsOfEverySolver(String file) {
        Document document = window(file);
        List<Query> queries = queries(Bakes.on(Backend.CPU).graph(document), new Random(Long.getLong("seed", 1)));
        assertThat(queries).hasSize(GOALS * STARTS_EACH);
        assertThat(faults(document, Bakes.survey(document).level(), queries))
                .as("--bounds %s", document.settings().bounds())
                .isEmpty();
    }

    @Test
    void everySharedLevelIsSweptButTheOneWithoutAFloor() {
        assertThat(Stream.of("levels", "production")
                        .flatMap(
                                group -> Stream.of(TestData.file(group).toFile().listFiles(File::isDirectory))))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(LEVELS.stream(), Stream.of(WITHOUT_FLOOR))
                        .map(file -> TestData.file(file).toFile().getParentFile())
                        .toList());
        assertThat(Bakes.on(Backend.CPU).graph(TestData.document(WITHOUT_FLOOR)).size())
                .isZero();
    }

    /** A thin wall, a wall just too tall to step over, a beam at the forehead, and a wall that only the shoulder meets. */
    @ParameterizedTest
    @CsvSource({"0, 3, 6", "0, 0.5, 6", "1.7, 2, 6", "0, 3, 1.95"})
    void mapThatIgnoresAWallIsCaught(double bottom, double top, double end) {
        Level level = Level.of(List.of(
                object("Floor", mesh -> mesh.floor(0, 0, 10, 10, 0)),
                object("Wall", mesh -> mesh.box(5, bottom, 0, 5.01, top, end))));
        Document right = Bakes.document(level);
        Document wrong = right.withSettings(right.settings().withIgnored(List.of(new Glob("Wall"))));
        List<Query> across = List.of(new Query(new Vec3(1, 0, 2), new Vec3(9, 0, 2)));
        assertThat(faults(right, level, across)).isEmpty();
        assertThat(faults(wrong, level, across))
                .hasSize(Solver.values().length)
                .allMatch(fault -> fault.contains("touches Wall"));
    }

    @Test
    void mapThatIgnoresAPitIsCaught() {
        Document paved = Bakes.document(object("Floor", mesh -> mesh.floor(0, 0, 10, 4, 0)));
        Level pitted = Level.of(
                List.of(object("Floor", mesh -> mesh.floor(0, 0, 4, 4, 0).floor(5, 0, 10, 4, 0))));
        assertThat(faults(paved, pitted, List.of(new Query(new Vec3(1, 0, 2), new Vec3(9, 0, 2)))))
                .hasSize(Solver.values().length)
                .allMatch(fault -> fault.contains("has no ground"));
    }
}
