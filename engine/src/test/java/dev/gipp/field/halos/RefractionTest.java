package dev.gipp.field.halos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.Pose;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.Walks;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Volume;
import dev.gipp.graph.Draper;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.OffMeshLink;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where the cost changes, the paths of HALOS bend as light does. */
class RefractionTest {
    private static final LevelObject GRASS = Bakes.object("Grass", mesh -> mesh.floor(-9, -10, 9, 10, 0));

    /** It runs from west to east, and is 2 m wide. */
    private static final LevelObject ROAD = Bakes.object("Road", mesh -> mesh.floor(-9, -1, 9, 1, 0.01));

    private static Document roadThroughGrass(Pose pose, double cost) {
        return pose.document(15, GRASS, ROAD)
                .withRules(rules -> rules.withCosts(List.of(new CostRule(new Glob("Grass"), cost))));
    }

    private static PathResult.Found path(Backend backend, Document document, Targets targets, Vec3 start) {
        return (PathResult.Found) Bakes.on(backend)
                .update(document.withTargets(targets).withAgents(List.of(start)))
                .paths()
                .get(0);
    }

    /** All of a path's turns together, in degrees. */
    private static double turning(PathResult.Found path) {
        double sum = 0;
        for (int i = 2; i < path.points().size(); i++) {
            Vec3 in = path.points().get(i - 1).minus(path.points().get(i - 2));
            Vec3 out = path.points().get(i).minus(path.points().get(i - 1));
            sum += Math.abs(Math.atan2(in.x() * out.z() - in.z() * out.x(), in.x() * out.x() + in.z() * out.z()));
        }
        return Math.toDegrees(sum);
    }

    /** The least of a function's values from 0 to an end. */
    private static double least(double end, DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, 2000)
                .mapToDouble(i -> function.applyAsDouble(end * i / 2000))
                .min()
                .orElseThrow();
    }

    /** By Snell's law the path meets the road at 13.7° and crosses it at 16.5°, so it turns by 5.6° in all. */
    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void roadIsCrossedWithTwoSlightBends(Backend backend) {
        for (Pose pose : Pose.several(8)) {
            PathResult.Found path =
                    path(backend, roadThroughGrass(pose, 1.2), Targets.of(List.of(pose.at(2, 8))), pose.at(-2, -8));
            assertThat(path.points()).as("%s", pose).hasSize(4);
            assertThat(turning(path)).as("%s", pose).isCloseTo(5.6, within(2.5));
            assertThat(path.length()).isCloseTo(16.5, within(0.02));
        }
    }

    @Test
    void aSlantedBorderIsCrossedWithOneBendFromAnywhere() {
        LevelObject paved = Bakes.object("Road", mesh -> mesh.floor(-9, -10, 9, 0, 0.01));
        Random random = new Random(1);
        for (Pose pose : Pose.several(8)) {
            Document document = pose.document(15, GRASS, paved)
                    .withRules(rules -> rules.withCosts(List.of(new CostRule(new Glob("Grass"), 1.2))));
            for (int trial = 0; trial < 25; trial++) {
                double along = random.nextDouble(-8, 8);
                double onRoad = random.nextDouble(3, 8);
                double onGrass = random.nextDouble(3, 8);
                double start = random.nextDouble(-0.4, 0.4) - along / 2;
                DoubleUnaryOperator cost = x -> Math.hypot(x, onRoad) + 1.2 * Math.hypot(along - x, onGrass);
                double crossing = IntStream.rangeClosed(0, 2000)
                        .mapToObj(i -> along * i / 2000)
                        .min(Comparator.comparingDouble(cost::applyAsDouble))
                        .orElseThrow();
                double bend =
                        Math.toDegrees(Math.abs(Math.atan2(crossing, onRoad) - Math.atan2(along - crossing, onGrass)));
                PathResult.Found path = path(
                        Backend.CPU,
                        document,
                        Targets.of(List.of(pose.at(start + along, onGrass))),
                        pose.at(start, -onRoad));
                assertThat(turning(path)).as("%s: %s", pose, path).isLessThan(bend + 10);
            }
        }
    }

    @Test
    void pathsAcrossAndAlongARoadCostWhatSnellsLawGives() {
        for (Pose pose : Pose.several(8)) {
            double cost = pose.angle() < 20 ? 1.5 : 3;
            Document document = roadThroughGrass(pose, cost);
            double across = least(16, onRoad -> cost * Math.hypot(16 - onRoad, 10) + Math.hypot(onRoad, 2));
            assertCosts(across, document, Targets.of(List.of(pose.at(8, 6))), pose.at(-8, -6));
            double along = least(16, onRoad -> cost * Math.hypot(16 - onRoad, 4) + onRoad);
            assertCosts(along, document, Targets.of(List.of(pose.at(8, -3))), pose.at(-8, -3));
            Targets exit = Targets.NONE.withSegments(List.of(new Targets.Segment(pose.at(-8, 6), pose.at(8, 6))));
            assertCosts(cost * 10 + 2, document, exit, pose.at(1, -6));
        }
    }

    /** The tiles move each side of the road by up to half a cell, which is worth nearly 1% here. */
    private static void assertCosts(double expected, Document document, Targets targets, Vec3 start) {
        PathResult.Found path = path(Backend.CPU, document, targets, start);
        assertThat(Walks.costOfWalking(Bakes.map(document), path.points()))
                .as("%s", path)
                .isCloseTo(expected, within(0.01 * expected));
    }

    @Test
    void amongRandomPatchesNoPathCostsMoreThanTheFieldsOwnAndStoppingEarlyChangesNone() {
        double savedShare = 0;
        int count = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 20); seed++) {
            Random random = new Random(seed);
            WalkGraph graph = Bakes.on(Backend.CPU).graph(patchwork(random, seed));
            Plan plan = Plan.of(graph, Targets.of(List.of(graph.centre(random.nextInt(graph.size())))));
            HalosField field = Halos.onCpu().solve(graph, plan, List.of());
            for (int node : random.ints(12, 0, graph.size())
                    .filter(node -> field.distance(node) > 0 && Double.isFinite(field.distance(node)))
                    .toArray()) {
                PathResult.Found path = (PathResult.Found) field.pathFrom(graph.centre(node));
                Way taut = new Descent(field, Place.centre(graph, node)).taut(plan.goals());
                double share = costOf(graph, path) / costOf(graph, Draper.drape(graph, taut.asRoute(0)));
                // The walk's small steps blur each change of cost a little.
                assertThat(share).as("seed %d from node %d", seed, node).isLessThan(1.001);
                assertThat(Halos.onCpu().solve(graph, plan, List.of(node)).pathFrom(graph.centre(node)))
                        .as("seed %d from node %d", seed, node)
                        .isEqualTo(path);
                savedShare += 1 - share;
                count++;
            }
        }
        assertThat(savedShare / count).isGreaterThan(0.005);
    }

    /** A grid map with triangles of other costs, and in every third one, links. */
    private static Document patchwork(Random random, int seed) {
        Document bare = Bakes.gridMap(Bakes.randomRows(random, 40, 30, 0.07 * (seed % 4)));
        Supplier<Vec3> point = () -> new Vec3(random.nextDouble(40), 0, random.nextDouble(30));
        List<Volume> patches = Stream.generate(() ->
                        Volume.polygon("Patch", Stream.generate(point).limit(3).toList(), random.nextDouble(0.4, 4)))
                .limit(5)
                .toList();
        WalkGraph graph = Bakes.on(Backend.CPU).graph(bare);
        Supplier<Vec3> tile = () -> graph.centre(random.nextInt(graph.size()));
        List<OffMeshLink> links = Stream.generate(() -> new OffMeshLink(tile.get(), tile.get(), false))
                .limit(seed % 3 == 0 ? 4 : 0)
                .toList();
        return bare.withSettings(bare.settings().withLinks(links)).withRules(rules -> rules.withVolumes(patches));
    }

    private static double costOf(WalkGraph graph, PathResult.Found path) {
        return IntStream.range(1, path.points().size())
                .mapToDouble(i -> path.links().contains(i - 1)
                        ? path.points().get(i - 1).planDistance(path.points().get(i))
                        : Walks.costOfWalking(graph.map(), path.points().subList(i - 1, i + 1)))
                .sum();
    }
}
