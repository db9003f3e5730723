package dev.gipp.field.halos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.TestData;
import dev.gipp.core.Bounds;
import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.file.Query;
import dev.gipp.document.file.QueryFile;
import dev.gipp.field.Walks;
import dev.gipp.gint.classify.Volume;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class HalosTest {
    /** By seed. The back ends bake the same map, so they share the slow reference. */
    private static final Map<Integer, Map<Tile, Double>> DIJKSTRAS = new HashMap<>();

    private static Vec3 cell(int x, int z) {
        return new Vec3(x + 0.5, 0, z + 0.5);
    }

    private static HalosField solve(Backend backend, Document document, Vec3... goals) {
        return (HalosField)
                Bakes.on(backend).update(document.withGoals(List.of(goals))).field();
    }

    /** A grid map or a level of several floors, with patches of other costs in every second one. */
    private static Document randomDocument(Random random, int seed) {
        Document document = seed % 3 == 0
                ? Bakes.document(RandomLevels.level(random, 12, 14))
                : Bakes.gridMap(Bakes.randomRows(random, 30, 22, 0.1 * (seed % 4)));
        List<Volume> patches = IntStream.range(0, seed % 2 * 8)
                .mapToObj(i -> new Vec3(random.nextInt(20), 0, random.nextInt(16)))
                .map(corner -> Volume.box(
                        "Patch",
                        new Bounds(corner, corner.plus(new Vec3(random.nextInt(1, 9), 0, random.nextInt(1, 9)))),
                        random.nextDouble(0.3, 6)))
                .toList();
        return document.withRules(rules -> rules.withVolumes(patches));
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void distancesAreDijkstrasAndPathsStayOnTheTiles(Backend backend) {
        for (int seed = 0; seed < 36; seed++) {
            Random random = new Random(seed);
            Document document = randomDocument(random, seed);
            NavMap map = Bakes.on(backend).update(document).map();
            List<Tile> tiles = Bakes.tiles(map).filter(Tile::isWalkable).toList();
            List<Tile> goals = random.ints(1 + seed % 3, 0, tiles.size())
                    .mapToObj(tiles::get)
                    .toList();
            HalosField field =
                    solve(backend, document, goals.stream().map(map::centre).toArray(Vec3[]::new));
            Map<Tile, Double> expected = DIJKSTRAS.computeIfAbsent(seed, unused -> Walks.dijkstra(map, goals));
            for (Tile tile : tiles) {
                assertThat(field.distance(field.graph().node(tile)))
                        .isCloseTo(
                                expected.getOrDefault(tile, Double.POSITIVE_INFINITY),
                                within(2e-4 * expected.getOrDefault(tile, 0.0)));
            }
            for (Tile start : random.ints(40, 0, tiles.size())
                    .mapToObj(tiles::get)
                    .filter(expected::containsKey)
                    .toList()) {
                PathResult.Found path = (PathResult.Found) field.pathFrom(map.centre(start));
                assertThat(path.cost()).isCloseTo(expected.get(start), within(2e-4 * path.cost()));
                assertThat(Walks.costOfWalking(map, path.points()))
                        .as("seed %d from %s", seed, start)
                        .isLessThanOrEqualTo(path.cost() * 1.002);
                assertThat(goals)
                        .contains(map.surfaceAt(path.points().get(path.points().size() - 1))
                                .orElseThrow());
            }
        }
    }

    @Test
    void backEndsGiveTheSameDistancesAndDirections() {
        Document document = Bakes.gridMap(Bakes.randomRows(new Random(2), 150, 90, 0.15));
        HalosField cpu = solve(Backend.CPU, document, cell(3, 3), cell(140, 60));
        HalosField gl = solve(Backend.GL, document, cell(3, 3), cell(140, 60));
        for (int node = 0; node < cpu.graph().size(); node++) {
            assertThat(List.of(gl.distance(node), gl.direction(node)))
                    .isEqualTo(List.of(cpu.distance(node), cpu.direction(node)));
        }
    }

    @Test
    void pathIsPulledTautRoundTheCorners() {
        Document document = Bakes.gridMap("........", "..@@@@..", "..@@@@..", "@@@@@@@@");
        PathResult.Found path =
                (PathResult.Found) solve(Backend.CPU, document, cell(7, 2)).pathFrom(cell(0, 2));
        assertThat(path.points()).hasSize(4);
        assertThat(path.length()).isCloseTo(4 + 2 * Math.hypot(1.5, 1.5), within(0.03));
    }

    @Test
    void pathsFromPointsOnTileBordersStayOnTheTiles() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Document document = Bakes.gridMap(Bakes.randomRows(random, 12, 12, 0.25));
            List<Vec3> points = IntStream.range(0, 12)
                    .mapToObj(i -> new Vec3(random.nextInt(24) / 2.0, 0, random.nextInt(24) / 2.0))
                    .toList();
            Outcome outcome = Bakes.on(Backend.CPU)
                    .update(document.withGoals(points.subList(0, 1)).withAgents(points));
            outcome.lines()
                    .forEach(line ->
                            assertThat(Walks.costOfWalking(outcome.map(), line)).isLessThan(100));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void layersCountTheStraightRunsAndDirectionsLeadToTheGoal(Backend backend) {
        HalosField field = solve(backend, Bakes.gridMap("....@.", "@@@.@@", "....@@"), cell(0, 0));
        WalkGraph graph = field.graph();
        int[] nodes = {
            graph.node(0, 0, 0), graph.node(3, 0, 0), graph.node(3, 2, 0), graph.node(0, 2, 0), graph.node(5, 0, 0)
        };
        assertThat(Arrays.stream(nodes).map(field::layer)).containsExactly(0, 1, 2, 3, -1);
        assertThat(Arrays.stream(nodes).map(field::direction))
                .containsExactly(-1, Compass.WEST, Compass.NORTH, Compass.EAST, -1);
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void rayLongerThanAShadersLoopLimitAndDearerThanAnIntArrives(Backend backend) {
        Volume swamp = Volume.box("Swamp", new Bounds(new Vec3(1, 0, 0), new Vec3(30_000, 0, 1)), 1000);
        Document corridor = Bakes.gridMap(".".repeat(30_000));
        assertThat(((PathResult.Found) solve(backend, corridor, cell(0, 0)).pathFrom(cell(29_999, 0))).cost())
                .isEqualTo(29_999);
        HalosField dear = solve(backend, corridor.withRules(rules -> rules.withVolumes(List.of(swamp))), cell(0, 0));
        assertThat(dear.distance(29_999)).isCloseTo(29_998.5 * 1000 + 0.5, withinPercentage(0.1));
    }

    @Test
    void pointsSnapWithinTheirReachAndOtherwiseHaveNoPath() {
        Document document = Bakes.gridMap("...@@@@");
        HalosField field = solve(Backend.CPU, document, cell(0, 0));
        assertThat(field.pathFrom(new Vec3(3.9, 0, 0.5))).isInstanceOf(PathResult.Found.class);
        assertThat(field.pathFrom(new Vec3(1.5, 2.6, 0.5)))
                .isEqualTo(new PathResult.Found(List.of(cell(1, 0), cell(0, 0)), 1, 0, List.of()));
        assertThat(((PathResult.Missing) field.pathFrom(new Vec3(4.1, 0, 0.5))).reason())
                .contains("start", "obstacle");
        assertThat(((PathResult.Missing) field.pathFrom(new Vec3(1.5, 2.8, 0.5))).reason())
                .contains("at height 0.00 m");
        Outcome stray = Bakes.on(Backend.CPU)
                .update(document.withGoals(List.of(cell(50, 0))).withAgents(List.of(cell(0, 0))));
        assertThat(((PathResult.Missing) stray.paths().get(0)).reason()).contains("goal", "Outside");
    }

    static Stream<Arguments> gridsAndBackEnds() {
        return TestData.GRIDS.stream()
                .flatMap(grid -> Bakes.BACKENDS.stream().map(backend -> Arguments.of(grid, backend)));
    }

    @ParameterizedTest
    @MethodSource("gridsAndBackEnds")
    void costsEqualThePublishedLengths(String grid, Backend backend) {
        List<Query> all = QueryFile.read(TestData.file("grids/" + grid + ".map.scen"));
        List<String[]> rows = TestData.table("grids/" + grid + ".map.scen");
        int count = backend == Backend.CPU ? 25 : 5;
        int[] sample = IntStream.rangeClosed(1, count)
                .map(i -> i * all.size() / count - 1)
                .toArray();
        Pipeline pipeline = Bakes.on(backend);
        List<PathResult> paths = pipeline.answer(
                TestData.document("grids/" + grid + ".map"),
                Arrays.stream(sample).mapToObj(all::get).toList(),
                warning -> {});
        for (int i = 0; i < count; i++) {
            assertThat(((PathResult.Found) paths.get(i)).cost())
                    .isCloseTo(Double.parseDouble(rows.get(sample[i] + 1)[8]), withinPercentage(0.01));
        }
    }
}
