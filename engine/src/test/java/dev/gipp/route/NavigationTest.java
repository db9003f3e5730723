package dev.gipp.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.AgentState;
import dev.gipp.crowd.Crowd;
import dev.gipp.crowd.Obstacle;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.field.Field;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NavigationTest {
    private static final LevelObject FLOOR = Bakes.object("Floor", mesh -> mesh.floor(0, 0, 64, 64, 0));

    @Test
    void shortQueryBuildsOnlyNearbyChunksAndInvalidatingDropsThem() {
        Navigation navigation = new Navigation(Bakes.map(Bakes.document(FLOOR)));
        assertThat(navigation.builtChunks()).isZero();
        assertThat(navigation.pathExists(new Vec3(30, 0, 30), new Vec3(34, 0, 30)))
                .isTrue();
        assertThat(navigation.builtChunks()).isBetween(2, 12);
        navigation.invalidate(new Bounds(new Vec3(15, 0, 15), new Vec3(50, 0, 50)));
        assertThat(navigation.builtChunks()).isZero();
    }

    @Test
    void afterAnyEditsItAnswersAsAFreshOneDoes() {
        Random random = new Random(1);
        Level level = RandomLevels.level(random, 24, 30);
        List<LevelObject> objects = new ArrayList<>(level.objects());
        Navigation navigation = new Navigation(Bakes.map(Bakes.document(level)));
        for (int edit = 0; edit < 30; edit++) {
            objects.set(random.nextInt(1, objects.size()), RandomLevels.prop(random, 24, "New"));
            NavMap map = Bakes.map(Bakes.document(level.withObjects(objects)));
            navigation.update(map);
            for (int query = 0; query < 10; query++) {
                Vec3 start = new Vec3(random.nextDouble(24), 0, random.nextDouble(24));
                List<Vec3> goal = List.of(new Vec3(random.nextDouble(24), 0, random.nextDouble(24)));
                assertThat(navigation.path(start, goal)).isEqualTo(new Navigation(map).path(start, goal));
            }
        }
    }

    @Test
    void flightOfStairsIsOneRectangle() {
        NavMap stairs = Bakes.map(Bakes.document(Bakes.object("Stairs", mesh -> {
            IntStream.range(0, 20).forEach(i -> mesh.floor(0.3 * i, 0, 0.3 * (i + 1), 2, 0.18 * i));
            return mesh;
        })));
        assertThat(new LazyMesh(stairs).built(0).rectangles).hasSize(1);
    }

    @Test
    void pathEndsWhereItEntersAnAreaOnThatAreasFloor() {
        Navigation navigation = new Navigation(Bakes.map(
                Bakes.document(FLOOR, Bakes.object("Deck", mesh -> mesh.floor(20, 20, 30, 30, 3)))));
        assertThat(((PathResult.Found) navigation.pathInto(
                                new Vec3(2, 0, 25), new Bounds(new Vec3(22, -1, 22), new Vec3(28, 1, 28))))
                        .length())
                .isCloseTo(20, within(1e-3));
        assertThat(navigation.pathInto(new Vec3(2, 0, 25), new Bounds(new Vec3(22, 2, 22), new Vec3(28, 4, 28))))
                .isInstanceOf(PathResult.Missing.class);
    }

    @Test
    void randomPositionsAreEvenByArea() {
        Navigation navigation = new Navigation(Bakes.map(Bakes.gridMap("...@.", ".@@@.")));
        Random random = new Random(1);
        List<Vec3> inArea = Stream.generate(() -> navigation
                        .randomPosition(new Bounds(new Vec3(0.5, 0, 0), new Vec3(5, 0, 2)), random)
                        .orElseThrow())
                .limit(5000)
                .toList();
        assertThat(inArea)
                .allMatch(point ->
                        point.x() >= 0.5 && Probe.at(navigation.map(), point).isWalkable());
        assertThat(inArea.stream().filter(point -> point.x() > 4).count()).isBetween(1880L, 2120L);
        List<Vec3> reachable = Stream.generate(() -> navigation
                        .randomReachablePosition(new Vec3(0.5, 0, 0.5), random)
                        .orElseThrow())
                .limit(4000)
                .toList();
        assertThat(reachable).allMatch(point -> point.x() < 3);
        assertThat(reachable.stream().filter(point -> point.z() > 1).count()).isBetween(900L, 1100L);
    }

    @Test
    void agentsWithGoalsOfTheirOwnArriveAmongMovingObstacles() {
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            Field ground = Bakes.on(Backend.CPU)
                    .update(Bakes.document(RandomLevels.level(random, 20, 25))
                            .withGoals(List.of(new Vec3(0.5, 0, 0.5))))
                    .field();
            List<Vec3> places = Scatter.over(ground, 44, 0.6, random);
            List<AgentStart> agents = IntStream.range(0, 20)
                    .mapToObj(i -> new AgentStart(places.get(i), 1.4, 0.3, Targets.of(List.of(places.get(20 + i)))))
                    .toList();
            Crowd crowd = new Crowd(
                    ground.graph(),
                    new LazyRoutes(ground.graph().map()),
                    agents,
                    places.subList(40, 44).stream()
                            .map(place -> new Obstacle(List.of(place), 0.5, 1))
                            .toList(),
                    0.05,
                    seed);
            while (!crowd.isSettled() && crowd.time() < 200) {
                crowd.step();
            }
            assertThat(crowd.agents()).allMatch(agent -> agent.status() == AgentState.Status.ARRIVED);
        }
    }
}
