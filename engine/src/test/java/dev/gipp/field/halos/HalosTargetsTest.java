package dev.gipp.field.halos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.export.navmap.NavMapReader;
import dev.gipp.field.Targets;
import dev.gipp.field.Walks;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Tile;
import dev.gipp.pipeline.Outcome;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Segments, links, hazards and stopping early, on both back ends. */
class HalosTargetsTest {
    private static final Document OPEN =
            Bakes.gridMap(Collections.nCopies(21, ".".repeat(41)).toArray(String[]::new));

    private static Vec3 cell(int x, int z) {
        return new Vec3(x + 0.5, 0, z + 0.5);
    }

    private static PathResult walk(Backend backend, Document document, Targets targets, Vec3 start) {
        return Bakes.on(backend)
                .update(document.withTargets(targets).withAgents(List.of(start)))
                .paths()
                .get(0);
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void segmentIsMetAtItsNearestPoint(Backend backend) {
        Targets exit = new Targets(
                List.of(cell(40, 20)),
                List.of(new Targets.Segment(new Vec3(20, 0, 0), new Vec3(26, 0, 18))),
                List.of(),
                List.of(),
                List.of());
        PathResult.Found path = (PathResult.Found) walk(backend, OPEN, exit, new Vec3(8, 0, 14));
        assertThat(path.goal()).isEqualTo(1);
        assertThat(path.points().get(1).planDistance(new Vec3(23, 0, 9))).isLessThan(1e-4);
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void linksCostTheirLengthAndAOneWayDropLeadsDownOnly(Backend backend) {
        Document tower = Bakes.document(
                Bakes.object("Floors", mesh -> mesh.floor(0, 0, 10, 4, 0).floor(0, 0, 4, 4, 4)));
        Vec3 top = new Vec3(1.05, 4, 2.05);
        Vec3 bottom = new Vec3(9.05, 0, 2.05);
        Document drop = tower.withSettings(tower.settings()
                .withLinks(List.of(new OffMeshLink(new Vec3(3.05, 4, 2.05), new Vec3(6.05, 0, 2.05), true))));
        for (Solver solver : Solver.values()) {
            PathResult.Found down =
                    (PathResult.Found) walk(backend, drop.withSolver(solver), Targets.of(List.of(bottom)), top);
            assertThat(down.cost()).isCloseTo(2 + 5 + 3, within(1e-6));
            assertThat(down.points()).hasSize(4);
            assertThat(down.links()).containsExactly(1);
            assertThat(walk(backend, drop.withSolver(solver), Targets.of(List.of(top)), bottom))
                    .isInstanceOf(PathResult.Missing.class);
        }
        assertThat(Probe.at(Bakes.map(drop.withSettings(drop.settings().withKeepReachable(List.of(top)))), bottom)
                        .isWalkable())
                .isTrue();
        assertThat(Bakes.map(drop.withSettings(drop.settings().withKeepReachable(List.of(bottom))))
                        .offMeshLinks())
                .isEmpty();
        assertThat(NavMapReader.read(Bakes.bytes(Bakes.map(drop))).offMeshLinks())
                .isEqualTo(drop.settings().links());
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void distancesWithLinksAreDijkstrasAndStoppingEarlyChangesNoPath(Backend backend) {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Document bare = Bakes.gridMap(Bakes.randomRows(random, 40, 30, 0.4));
            WalkGraph graph = Bakes.on(backend).graph(bare);
            Supplier<Vec3> place = () -> graph.centre(random.nextInt(graph.size()));
            Document document = bare.withSettings(bare.settings()
                            .withLinks(Stream.generate(
                                            () -> new OffMeshLink(place.get(), place.get(), random.nextBoolean()))
                                    .limit(25)
                                    .toList()))
                    .withGoals(List.of(place.get()));
            Outcome whole = Bakes.on(backend).update(document);
            Map<Tile, Double> expected = Walks.dijkstra(
                    whole.map(),
                    List.of(whole.map().surfaceAt(document.goals().get(0)).orElseThrow()));
            Bakes.tiles(whole.map())
                    .filter(Tile::isWalkable)
                    .forEach(tile -> assertThat(whole.field().distance(graph.node(tile)))
                            .isCloseTo(expected.getOrDefault(tile, Double.POSITIVE_INFINITY), within(1e-3)));

            List<Tile> byDistance = expected.keySet().stream()
                    .sorted(Comparator.comparing(expected::get))
                    .toList();
            Document near = document.withAgents(Stream.of(4, 3)
                    .map(part -> whole.map().centre(byDistance.get(byDistance.size() / part)))
                    .toList());
            List<PathResult> paths = Bakes.on(backend).update(near).paths();
            Outcome early = Bakes.on(backend).update(near.stoppingEarly(true));
            assertThat(early.paths()).isEqualTo(paths);
            double bound = expected.get(byDistance.get(byDistance.size() / 3));
            assertThat(byDistance)
                    .allMatch(tile -> Math.abs(expected.get(tile) - bound) < 1e-3
                            || Double.isFinite(early.field().distance(graph.node(tile)))
                                    == (expected.get(tile) < bound));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void placeToAvoidIsSkirtedUnlessThereIsNoOtherWay(Backend backend) {
        Function<Integer, Targets> avoiding = z -> new Targets(
                List.of(cell(40, z)), List.of(), List.of(), List.of(new Targets.Hazard(cell(20, z), 5)), List.of());
        PathResult.Found around = (PathResult.Found) walk(backend, OPEN, avoiding.apply(10), cell(0, 10));
        assertThat(around.points()).anyMatch(point -> Math.abs(point.z() - 10.5) >= 4.5);
        assertThat(around.cost()).isCloseTo(30 + 10 * Math.sqrt(2), within(1e-6));
        assertThat(((PathResult.Found) walk(backend, Bakes.gridMap(".".repeat(41)), avoiding.apply(0), cell(0, 0)))
                        .cost())
                .isCloseTo(31 + 9 * 10, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void fleeingEndsAtTheNearestSafeTileEvenPastTheThreatFromADeadEnd(Backend backend) {
        Function<Vec3, Targets> fleeing = threat ->
                new Targets(List.of(), List.of(), List.of(), List.of(), List.of(new Targets.Hazard(threat, 8)));
        assertThat(((PathResult.Found) walk(backend, OPEN, fleeing.apply(cell(20, 10)), cell(23, 10))).points())
                .containsExactly(cell(23, 10), cell(28, 10));
        assertThat(((PathResult.Found) walk(backend, OPEN, fleeing.apply(cell(20, 10)), cell(1, 1))).length())
                .isZero();
        assertThat(((PathResult.Found)
                                walk(backend, Bakes.gridMap(".".repeat(20)), fleeing.apply(cell(5, 0)), cell(3, 0)))
                        .points())
                .endsWith(cell(13, 0));
        assertThat(walk(backend, Bakes.gridMap("....."), fleeing.apply(cell(2, 0)), cell(3, 0)))
                .isInstanceOf(PathResult.Missing.class);
    }
}
