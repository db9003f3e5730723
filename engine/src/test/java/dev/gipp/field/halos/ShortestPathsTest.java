package dev.gipp.field.halos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.Pose;
import dev.gipp.RandomLevels;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.field.Field;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.VisibilityGraph;
import dev.gipp.field.Walks;
import dev.gipp.field.opm.Opm;
import dev.gipp.gint.classify.Volume;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On ground of one cost, the paths of HALOS are the shortest that there are. */
class ShortestPathsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 40);

    private static Field solve(WalkGraph graph, Targets targets, List<Integer> starts) {
        return Halos.onCpu().solve(graph, Plan.of(graph, targets), starts);
    }

    private static Targets randomGoals(Random random, Supplier<Vec3> place) {
        List<Targets.Segment> exits = Stream.generate(() -> new Targets.Segment(place.get(), place.get()))
                .limit(random.nextInt(3) / 2)
                .toList();
        return Targets.of(Stream.generate(place).limit(random.nextInt(1, 4)).toList())
                .withSegments(exits);
    }

    private static List<OffMeshLink> randomLinks(Random random, Supplier<Vec3> place) {
        return Stream.generate(() -> new OffMeshLink(place.get(), place.get(), random.nextBoolean()))
                .limit(random.nextInt(2) * 3L)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void pillarThatIsNotInTheWayIsPassedInAStraightLine(Backend backend) {
        LevelObject floor = Bakes.object("Floor", mesh -> mesh.floor(-10, -5, 10, 5, 0));
        LevelObject pillar = Bakes.object("Pillar", mesh -> mesh.box(-1.2, 0, 1.3, -0.2, 3, 2.3));
        for (Pose pose : Pose.several(8)) {
            Document document = pose.document(15, floor, pillar)
                    .withGoals(List.of(pose.at(6.5, -3.6)))
                    .withAgents(List.of(pose.at(-8, 3)));
            PathResult.Found path = (PathResult.Found)
                    Bakes.on(backend).update(document).paths().get(0);
            assertThat(path.points()).as("%s", pose).hasSize(2);
            assertThat(path.length()).isCloseTo(Math.hypot(14.5, 6.6), within(1e-5));
        }
    }

    /** In eight directions, the goal to the east is 20 away, and the other 18 + 7 (√2 - 1) = 20.9. */
    @Test
    void pathEndsAtTheGoalThatIsTrulyNearestAndItsCostIsStillTheFields() {
        Document open = Bakes.gridMap(Collections.nCopies(8, ".".repeat(21)).toArray(String[]::new));
        Targets goals = Targets.of(List.of(new Vec3(20.5, 0, 0.5), new Vec3(18.5, 0, 7.5)));
        PathResult.Found path = (PathResult.Found)
                solve(Bakes.on(Backend.CPU).graph(open), goals, List.of()).pathFrom(new Vec3(0.5, 0, 0.5));
        assertThat(path.goal()).isEqualTo(1);
        assertThat(path.length()).isCloseTo(Math.hypot(18, 7), within(1e-6));
        assertThat(path.cost()).isCloseTo(20, within(1e-6));
    }

    @Test
    void pathsFromAnyPointMatchAVisibilityGraphWithGoalsExitsAndLinks() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            String[] rows = Bakes.randomRows(random, 15, 18, 0.05 + 0.07 * (seed % 5));
            // Half of the maps keep to the tiles' centres, where lines graze corners and ways tie.
            double spread = seed % 2 * 0.98;
            Supplier<Vec3> place = () -> Stream.generate(() -> new Vec3(random.nextInt(15), 0, random.nextInt(18)))
                    .filter(at -> rows[(int) at.z()].charAt((int) at.x()) == '.')
                    .map(at -> at.plus(new Vec3(
                            0.5 + spread * (random.nextDouble() - 0.5), 0, 0.5 + spread * (random.nextDouble() - 0.5))))
                    .findFirst()
                    .orElseThrow();
            Targets targets = randomGoals(random, place);
            List<OffMeshLink> links = randomLinks(random, place);
            Document bare = Bakes.gridMap(rows);
            WalkGraph graph = Bakes.on(Backend.CPU)
                    .graph(bare.withSettings(bare.settings().withLinks(links)));
            Field field = solve(graph, targets, List.of());
            VisibilityGraph reference = new VisibilityGraph(rows, targets, links);
            for (Vec3 start : Stream.generate(place).limit(15).toList()) {
                double shortest = reference.time(start);
                if (field.pathFrom(start) instanceof PathResult.Found path) {
                    assertThat(path.length())
                            .as("seed %d from %s", seed, start)
                            .isBetween(shortest - 1e-5, shortest * 1.005 + 1e-5);
                    IntStream.range(1, path.points().size())
                            .filter(i -> !path.links().contains(i - 1))
                            .forEach(i -> Walks.costOfWalking(
                                    graph.map(), path.points().subList(i - 1, i + 1)));
                } else {
                    assertThat(shortest).isInfinite();
                }
            }
        }
    }

    /** With no radius, ledges leave cuts of no width between walkable tiles, and ramps make sheets that overlap. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void onRandomFloorsPathsAreAsShortAsOpmsHoweverEarlyTheFieldStops(double radius) {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            Random random = new Random(seed);
            Document document = Bakes.document(RandomLevels.level(random, 12, 22))
                    .withRules(rules -> rules.withAgent(new Agent(radius, 1, 0.4)));
            WalkGraph graph = Bakes.on(Backend.CPU).graph(document);
            assertAsShortAsOpm(graph, randomGoals(random, () -> graph.centre(random.nextInt(graph.size()))), seed);
        }
    }

    /** The mud fills a dead end, so that it is never worth entering. */
    @Test
    void mudElsewhereLeavesThePathsThroughAForestOfPillarsAsShortAsOpms() {
        for (int seed = 0; seed < SEEDS / 10; seed++) {
            Random random = new Random(seed);
            String[] rows = Bakes.randomRows(random, 90, 70, 0.04 + 0.08 * (seed % 4));
            rows[0] = ".".repeat(90);
            rows[1] = "." + "@".repeat(89);
            Volume mud = Volume.box("Mud", new Bounds(new Vec3(0, 0, 0), new Vec3(90, 0, 1)), 3);
            WalkGraph graph = Bakes.on(Backend.CPU)
                    .graph(Bakes.gridMap(rows).withRules(rules -> rules.withVolumes(List.of(mud))));
            assertThat(graph.costs()).hasSize(2);
            assertAsShortAsOpm(graph, Targets.of(List.of(graph.centre(graph.size() - 1 - random.nextInt(900)))), seed);
        }
    }

    private static void assertAsShortAsOpm(WalkGraph graph, Targets targets, int seed) {
        Field opm = new Opm().solve(graph, Plan.of(graph, targets), List.of());
        Field halos = solve(graph, targets, List.of());
        int[] starts = new Random(seed)
                .ints(100, 0, graph.size())
                .filter(node -> Double.isFinite(opm.distance(node)) && graph.cost(node) == 1)
                .toArray();
        for (int i = 0; i < starts.length; i++) {
            PathResult.Found path = (PathResult.Found) halos.pathFrom(graph.centre(starts[i]));
            double shortest = opm.distance(starts[i]);
            assertThat(path.length())
                    .as("seed %d from node %d", seed, starts[i])
                    .isBetween(shortest - 1e-5, shortest * 1.005 + 1e-5);
            if (i % 10 == 0) {
                assertThat(solve(graph, targets, List.of(starts[i])).pathFrom(graph.centre(starts[i])))
                        .as("seed %d from node %d", seed, starts[i])
                        .isEqualTo(path);
            }
        }
    }
}
