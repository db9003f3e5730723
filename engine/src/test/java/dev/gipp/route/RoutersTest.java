package dev.gipp.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.TestData;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.field.Field;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.opm.Opm;
import dev.gipp.gint.classify.Volume;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.NavMeshTest;
import dev.gipp.navmap.OffMeshLink;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutersTest {
    /**
     * Checks that each router connects what the tiles connect, and returns the mean ratio of its lengths to OPM's. It fails if
     * no pair is connected.
     */
    static Map<String, Double> compare(WalkGraph graph, Random random, int goals, int startsEach) {
        NavMesh mesh = NavMesh.of(graph, 6);
        Map<String, Router> routers = Map.of(
                "mesh",
                new PlainRouter(mesh),
                "hna",
                new HnaRouter(mesh, HnaOptions.DEFAULT),
                "hna by search",
                new HnaRouter(mesh, new HnaOptions(2, 3, false)),
                "lazy",
                new Navigation(graph.map()));
        Map<String, DoubleSummaryStatistics> ratios = new TreeMap<>();
        for (int goal : random.ints(goals, 0, graph.size()).toArray()) {
            List<Vec3> target = List.of(graph.centre(goal));
            Field exact = new Opm().solve(graph, Plan.of(graph, Targets.of(target)), List.of());
            for (int start : random.ints(startsEach, 0, graph.size()).toArray()) {
                routers.forEach((name, router) -> {
                    PathResult result = router.path(graph.centre(start), target);
                    assertThat(result instanceof PathResult.Found)
                            .as(name)
                            .isEqualTo(Double.isFinite(exact.distance(start)));
                    if (result instanceof PathResult.Found path && start != goal) {
                        assertThat(path.points()
                                        .get(path.points().size() - 1)
                                        .minus(target.get(0))
                                        .length())
                                .isLessThan(0.5);
                        ratios.computeIfAbsent(name, unused -> new DoubleSummaryStatistics())
                                .accept(path.length()
                                        / ((PathResult.Found) exact.pathFrom(graph.centre(start))).length());
                    }
                });
            }
        }
        assertThat(ratios).as("routers with a path to compare").containsOnlyKeys(routers.keySet());
        return ratios.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getAverage()));
    }

    private static void assertNearlyShortest(Map<String, Double> ratios) {
        ratios.forEach(
                (name, ratio) -> assertThat(ratio).as(name).isBetween(0.97, name.startsWith("hna") ? 1.05 : 1.03));
    }

    @Test
    void onRandomMapsWithCostsAndLinksTheyConnectExactlyWhatTheTilesConnect() {
        for (int seed = 0; seed < 45; seed++) {
            Random random = new Random(seed);
            Document document = NavMeshTest.randomDocument(seed);
            WalkGraph bare = Bakes.on(Backend.CPU).graph(document);
            List<OffMeshLink> links = Stream.generate(() -> new OffMeshLink(
                            bare.centre(random.nextInt(bare.size())),
                            bare.centre(random.nextInt(bare.size())),
                            random.nextBoolean()))
                    .limit(seed % 5)
                    .toList();
            assertThat(compare(new WalkGraph(bare.map().withLinks(links)), random, 4, 15)
                            .values())
                    .allMatch(ratio -> ratio > 0.85 && ratio < 1.6);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "levels/recast_nav_test/nav_test.obj",
                "levels/dive_deathmatch/level.glb",
                "levels/godot_zdm2/zdm2.glb",
                "levels/recast_undulating/undulating.obj",
                "grids/Berlin_0_512.map"
            })
    void onRealLevelsTheirPathsAreNearlyTheShortest(String file) {
        assertNearlyShortest(compare(Bakes.on(Backend.CPU).graph(TestData.document(file)), new Random(1), 10, 20));
    }

    /** A vast field beside a thicket of posts: the cells differ in size ten thousandfold. */
    @Test
    void largeCellsBesideSmallOnesCauseNoDetour() {
        Document field = Bakes.document(Bakes.object("Field", mesh -> {
            IntStream.range(0, 60)
                    .forEach(i -> mesh.box(
                            28 + 1.3 * (i % 3),
                            0,
                            17 + 1.3 * Math.floorDiv(i, 3),
                            28.2 + 1.3 * (i % 3),
                            3,
                            17.2 + 1.3 * Math.floorDiv(i, 3)));
            return mesh.floor(0, 0, 60, 60, 0);
        }));
        WalkGraph graph = Bakes.on(Backend.CPU).graph(field);
        assertNearlyShortest(compare(graph, new Random(1), 10, 20));
        Router router = new PlainRouter(NavMesh.of(graph, 6));
        for (int z = 15; z < 45; z++) {
            assertThat(((PathResult.Found) router.path(new Vec3(26, 0, z), List.of(new Vec3(33, 0, z)))).length())
                    .isLessThan(7.3);
        }
    }

    /** Both ends are 1.5 m from the cheap ground and 19 m apart, so the best way meets it at the critical angle. */
    @ParameterizedTest
    @CsvSource({"10, 1", "1, 0.1", "2, 1"})
    void pathLeavesDearGroundForCheapGroundBesideItAndComesBack(double dear, double cheap) {
        Document halves = Bakes.gridMap(Collections.nCopies(10, ".".repeat(20)).toArray(String[]::new))
                .withRules(rules -> rules.withVolumes(List.of(
                        Volume.box("Mud", new Bounds(new Vec3(0, 0, 0), new Vec3(20, 0, 5)), dear),
                        Volume.box("Road", new Bounds(new Vec3(0, 0, 5), new Vec3(20, 0, 10)), cheap))));
        WalkGraph graph = Bakes.on(Backend.CPU).graph(halves);
        NavMesh mesh = NavMesh.of(graph, 6);
        for (Router router :
                List.of(new PlainRouter(mesh), new HnaRouter(mesh, HnaOptions.DEFAULT), new Navigation(graph.map()))) {
            PathResult.Found path =
                    (PathResult.Found) router.path(new Vec3(0.5, 0, 3.5), List.of(new Vec3(19.5, 0, 3.5)));
            assertThat(path.cost()).isCloseTo(19 * cheap + 3 * Math.sqrt(dear * dear - cheap * cheap), within(1e-3));
        }
    }

    @Test
    void onRandomMapsWithCostsPathsAreAboutAsCheapAsThoseOfHalosAndRepeatNoPoint() {
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (int seed = 1; seed < 40; seed += 2) {
            Random random = new Random(seed);
            Document document = NavMeshTest.randomDocument(seed);
            WalkGraph graph = Bakes.on(Backend.CPU).graph(document);
            List<Vec3> goal = List.of(graph.centre(random.nextInt(graph.size())));
            Field tiles = Bakes.on(Backend.CPU).update(document.withGoals(goal)).field();
            for (Router router : List.of(new PlainRouter(NavMesh.of(graph, 6)), new Navigation(graph.map()))) {
                for (Vec3 start :
                        random.ints(40, 0, graph.size()).mapToObj(graph::centre).toList()) {
                    if (tiles.pathFrom(start) instanceof PathResult.Found best && best.cost() > 0) {
                        PathResult.Found path = (PathResult.Found) router.path(start, goal);
                        ratios.accept(path.cost() / best.cost());
                        assertThat(IntStream.range(1, path.points().size()))
                                .allMatch(i -> path.points()
                                                .get(i)
                                                .planDistance(path.points().get(i - 1))
                                        > 1e-5);
                    }
                }
            }
        }
        assertThat(ratios.getAverage()).isBetween(0.9, 1.0);
    }

    @Test
    void withRoadsAndMudHnaCostsLittleMoreThanPlainSearch() {
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Supplier<Vec3> corner = () -> new Vec3(random.nextInt(60), 0, random.nextInt(60));
            List<Volume> patches = DoubleStream.of(0.1, 20, 0.3, 5)
                    .mapToObj(cost -> Volume.box(
                            "Patch", Bounds.between(corner.get().plus(new Vec3(0.2, 0, 0.2)), corner.get()), cost))
                    .toList();
            WalkGraph graph = Bakes.on(Backend.CPU)
                    .graph(Bakes.gridMap(Bakes.randomRows(random, 60, 60, 0.1))
                            .withRules(rules -> rules.withVolumes(patches)));
            NavMesh mesh = NavMesh.of(graph, 6);
            Router hierarchy = new HnaRouter(mesh, HnaOptions.DEFAULT);
            for (int query = 0; query < 50; query++) {
                Vec3 start = graph.centre(random.nextInt(graph.size()));
                List<Vec3> goal = List.of(graph.centre(random.nextInt(graph.size())));
                if (new PlainRouter(mesh).path(start, goal) instanceof PathResult.Found plain && plain.cost() > 0) {
                    ratios.accept(((PathResult.Found) hierarchy.path(start, goal)).cost() / plain.cost());
                }
            }
        }
        assertThat(ratios.getCount()).as("paths compared, of 600").isGreaterThan(500);
        assertThat(ratios.getAverage()).isLessThan(1.01);
        assertThat(ratios.getMax()).isLessThan(1.2);
    }

    @Test
    void pathBendsWhereTheCostChangesAsLightDoes() {
        Document halves = Bakes.gridMap(Collections.nCopies(20, ".".repeat(20)).toArray(String[]::new))
                .withRules(rules -> rules.withVolumes(
                        List.of(Volume.box("Mud", new Bounds(new Vec3(10, 0, 0), new Vec3(20, 0, 20)), 4.0 / 3))));
        WalkGraph graph = Bakes.on(Backend.CPU).graph(halves);
        for (Router router : List.of(new PlainRouter(NavMesh.of(graph, 6)), new Navigation(graph.map()))) {
            // The sines are 4/5 and 3/5.
            PathResult.Found path = (PathResult.Found) router.path(new Vec3(4, 0, 2), List.of(new Vec3(18, 0, 16)));
            assertThat(path.points().get(1).planDistance(new Vec3(10, 0, 10))).isLessThan(1e-3);
            assertThat(path.cost()).isCloseTo(10 + 10 * 4.0 / 3, within(1e-3));
        }
    }
}
