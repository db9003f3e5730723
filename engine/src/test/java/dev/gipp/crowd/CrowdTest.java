package dev.gipp.crowd;

import static dev.gipp.Bakes.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.field.Field;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrowdTest {
    private static final double STEP = 0.05;

    /** Two rooms of 10 by 10 m, with a door in the wall at X = 10. */
    private static Document rooms(double door, double thickness) {
        return Bakes.document(
                object("Floor", mesh -> mesh.floor(0, 0, 20 + thickness, 10, 0)),
                object(
                        "Wall",
                        mesh -> mesh.box(10, 0, 0, 10 + thickness, 1, 5 - door / 2)
                                .box(10, 0, 5 + door / 2, 10 + thickness, 1, 10)));
    }

    private static AgentStart agent(Vec3 start, Vec3 goal) {
        return new AgentStart(start, 1.4, 0.3, Targets.of(List.of(goal)));
    }

    private static List<AgentStart> block(double x, int count, Vec3 goal) {
        return IntStream.range(0, count)
                .mapToObj(i -> agent(new Vec3(x + 0.8 * Math.floorDiv(i, 10), 0, 1.2 + 0.8 * (i % 10)), goal))
                .toList();
    }

    private static Crowd crowd(Document document, Solver solver, List<AgentStart> agents, Obstacle... obstacles) {
        Pipeline pipeline = Bakes.on(Backend.CPU);
        return new Crowd(pipeline.graph(document), pipeline.solver(solver), agents, List.of(obstacles), STEP, 2);
    }

    /** Steps until it settles, checks that everyone stays on walkable tiles, and returns how close any two came. */
    private static double run(Crowd crowd, double seconds) {
        double closest = Double.POSITIVE_INFINITY;
        while (!crowd.isSettled() && crowd.time() < seconds) {
            crowd.step();
            List<Vec3> present = crowd.agents().stream()
                    .filter(agent -> agent.status() != AgentState.Status.ARRIVED)
                    .map(AgentState::position)
                    .toList();
            for (int i = 0; i < present.size(); i++) {
                assertThat(crowd.graph().map().surfaceAt(present.get(i)).filter(Tile::isWalkable))
                        .isPresent();
                for (int j = 0; j < i; j++) {
                    closest = Math.min(
                            closest, present.get(i).minus(present.get(j)).length());
                }
            }
        }
        return closest;
    }

    private static void assertAllArrived(Crowd crowd) {
        assertThat(crowd.agents()).isNotEmpty().allMatch(agent -> agent.status() == AgentState.Status.ARRIVED);
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void loneAgentWalksItsPathAtItsSpeed(Solver solver) {
        Vec3 start = new Vec3(2, 0, 1);
        Vec3 goal = new Vec3(18, 0, 2);
        Document rooms = rooms(1, 0.2);
        double length = ((PathResult.Found) Bakes.on(Backend.CPU)
                        .update(rooms.withSolver(solver)
                                .withGoals(List.of(goal))
                                .withAgents(List.of(start)))
                        .paths()
                        .get(0))
                .length();
        Crowd crowd = crowd(rooms, solver, List.of(agent(start, goal)));
        run(crowd, 60);
        assertAllArrived(crowd);
        assertThat(crowd.agents().get(0).distance()).isCloseTo(length, within(0.01));
        assertThat(crowd.agents().get(0).time()).isCloseTo(length / 1.4, within(0.01));
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void crowdGetsThroughANarrowDoorWhichTheHeatMapShows(Solver solver) {
        Targets exit = new Targets(
                List.of(),
                List.of(new Targets.Segment(new Vec3(19, 0, 0), new Vec3(19, 0, 10))),
                List.of(),
                List.of(),
                List.of());
        Crowd crowd = crowd(
                rooms(0.8, 0.2),
                solver,
                block(2, 60, Vec3.ZERO).stream()
                        .map(agent -> new AgentStart(agent.position(), 1.4, 0.3, exit))
                        .toList());
        double closest = run(crowd, 120);
        assertAllArrived(crowd);
        assertThat(closest).isGreaterThan(0.5);
        // Single file: 60 bodies of 0.6 m take at least this long to pass one point.
        assertThat(crowd.time()).isGreaterThan(59 * 0.6 / 1.4);
        assertThat(crowd.traffic().chokePoints(1).get(0).at().planDistance(new Vec3(10, 0, 5)))
                .isLessThan(1.5);
    }

    @Test
    void wideDoorClearsFasterEvenWhenEveryPathHugsOneSideOfIt() {
        List<Double> seconds = Stream.of(0.8, 3.0)
                .map(door -> {
                    List<AgentStart> agents = IntStream.range(0, 60)
                            .mapToObj(i ->
                                    agent(new Vec3(1 + 0.7 * (i % 12), 0, 0.5 + 0.7 * Math.floorDiv(i, 12)), Vec3.ZERO))
                            .map(agent -> new AgentStart(
                                    agent.position(),
                                    1.4,
                                    0.3,
                                    new Targets(
                                            List.of(),
                                            List.of(new Targets.Segment(new Vec3(19, 0, 0), new Vec3(19, 0, 10))),
                                            List.of(),
                                            List.of(),
                                            List.of())))
                            .toList();
                    Crowd crowd = crowd(rooms(door, 0.2), Solver.OPM, agents);
                    run(crowd, 120);
                    assertAllArrived(crowd);
                    return crowd.time();
                })
                .toList();
        assertThat(seconds.get(1)).isLessThan(0.7 * seconds.get(0));
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void twoAgentsPassHeadOn(Solver solver) {
        Document corridor = Bakes.document(object("Floor", mesh -> mesh.floor(0, 0, 12, 1.5, 0)));
        Vec3 west = new Vec3(1, 0, 0.75);
        Vec3 east = new Vec3(11, 0, 0.75);
        Crowd crowd = crowd(corridor, solver, List.of(agent(west, east), agent(east, west)));
        assertThat(run(crowd, 9)).isGreaterThan(0.57);
        assertAllArrived(crowd);
    }

    @ParameterizedTest
    @CsvSource({"HALOS, 0.8, 0.2", "OPM, 0.8, 0.2", "OPM, 0.8, 4", "HALOS, 2, 4"})
    void opposingCrowdsGetThroughOneDoor(Solver solver, double door, double thickness) {
        List<AgentStart> agents = Stream.concat(
                        block(5, 20, new Vec3(19 + thickness, 0, 5)).stream(),
                        block(14 + thickness, 20, new Vec3(1, 0, 5)).stream())
                .toList();
        Crowd crowd = crowd(rooms(door, thickness), solver, agents);
        double closest = run(crowd, 300);
        assertAllArrived(crowd);
        assertThat(closest).isGreaterThan(0.5);
    }

    /** Forty agents with two goals on a level of several floors, and {@code seed % 4} obstacles that wander. */
    private static Crowd randomCrowd(int seed) {
        Random random = new Random(seed);
        Solver solver = seed % 2 == 0 ? Solver.HALOS : Solver.OPM;
        Document document = Bakes.document(RandomLevels.level(random, 14, 25));
        List<Vec3> goals = List.of(new Vec3(0.5, 0, 0.5), new Vec3(13.5, 0, 13.5));
        Field field = Bakes.on(Backend.CPU)
                .update(document.withGoals(goals.subList(0, 1)))
                .field();
        List<AgentStart> agents = Scatter.over(field, 40, 0.6, random).stream()
                .map(start -> new AgentStart(
                        start, random.nextDouble(0.8, 2), 0.3, Targets.of(List.of(goals.get(random.nextInt(2))))))
                .toList();
        Obstacle[] obstacles = Scatter.over(field, seed % 4, 1, random).stream()
                .map(start -> new Obstacle(List.of(start), 0.5, 1))
                .toArray(Obstacle[]::new);
        return crowd(document, solver, agents, obstacles);
    }

    @Test
    void everyoneArrivesOnRandomFloors() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 16); seed++) {
            Crowd crowd = randomCrowd(seed);
            run(crowd, 300);
            assertThat(crowd.agents())
                    .as("seed %d", seed)
                    .hasSize(40)
                    .allMatch(agent -> agent.status() == AgentState.Status.ARRIVED);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void twoCrowdsFromOneSeedTakeTheSameSteps(int seed) {
        Crowd first = randomCrowd(seed);
        Crowd second = randomCrowd(seed);
        while (!first.isSettled() && first.time() < 300) {
            first.step();
            second.step();
            assertThat(second.agents()).isEqualTo(first.agents());
            assertThat(second.obstacles()).isEqualTo(first.obstacles());
        }
        assertAllArrived(second);
    }

    @Test
    void bodyNeverCrossesAWallOrChangesFloorHoweverFarItIsMoved() {
        Document document = Bakes.document(
                        object("Floors", mesh -> mesh.floor(0, 0, 10, 10, 0).floor(0, 0, 6, 6, 3)),
                        object(
                                "Sheet",
                                mesh -> mesh.face(
                                        new Vec3(0, 0, 10),
                                        new Vec3(10, 0, 0),
                                        new Vec3(10, 1, 0),
                                        new Vec3(0, 1, 10))))
                .withRules(rules -> rules.withAgent(new Agent(0, 1.8, 0.4)));
        WalkGraph graph = Bakes.on(Backend.CPU).graph(document);
        Random random = new Random(1);
        Body below = new Body(
                graph, Place.of(graph, Spot.near(graph.map(), new Vec3(1, 0, 1)).orElseThrow()));
        Body above = new Body(
                graph, Place.of(graph, Spot.near(graph.map(), new Vec3(1, 3, 1)).orElseThrow()));
        for (int i = 0; i < 5000; i++) {
            double reach = Math.pow(10, random.nextDouble(-1, 4));
            Stream.of(below, above)
                    .forEach(body -> body.slide(reach * random.nextInt(-3, 4), reach * random.nextInt(-3, 4)));
            assertThat(List.of(below.position().y(), above.position().y())).containsExactly(0.0, 3.0);
            assertThat(below.position().x() + below.position().z()).isLessThan(10);
            assertThat(List.of((int) above.place().point().x(), (int)
                            above.place().point().z()))
                    .containsExactly(graph.x(above.node), graph.z(above.node));
        }
    }

    @Test
    void stepOfHundredsOfTilesStillRoundsEveryCorner() {
        Pipeline pipeline = Bakes.on(Backend.CPU);
        Crowd crowd = new Crowd(
                pipeline.graph(rooms(1, 0.2)),
                pipeline.solver(Solver.OPM),
                List.of(new AgentStart(new Vec3(9, 0, 1), 500, 0.3, Targets.of(List.of(new Vec3(11, 0, 1))))),
                List.of(),
                10,
                0);
        crowd.step();
        assertAllArrived(crowd);
        assertThat(crowd.agents().get(0).distance()).isBetween(8.0, 8.8);
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void agentThatIsCutOffWaitsAndGoesOnWhenTheWayOpens(Solver solver) {
        Obstacle gate = new Obstacle(List.of(new Vec3(10.1, 0, 5), new Vec3(10.1, 0, 50)), 1.5, 0.2);
        Vec3 start = new Vec3(6, 0, 5);
        Crowd crowd = crowd(rooms(1, 0.2), solver, List.of(agent(start, new Vec3(14, 0, 5))), gate);
        run(crowd, 6);
        assertThat(crowd.agents().get(0).status()).isEqualTo(AgentState.Status.WAITING);
        assertThat(crowd.agents().get(0).position().planDistance(start)).isLessThan(1e-3);
        assertThat(crowd.graph().isBlocked(crowd.graph().node(101, 50, 0))).isTrue();
        run(crowd, 20);
        assertAllArrived(crowd);
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void agentWalksRoundAnObstacleAndNeverIntoIt(Solver solver) {
        Crowd crowd = crowd(
                Bakes.document(object("Floor", mesh -> mesh.floor(0, 0, 20, 10, 0))),
                solver,
                List.of(agent(new Vec3(1, 0, 5), new Vec3(19, 0, 5))),
                new Obstacle(List.of(new Vec3(15, 0, 5), new Vec3(-9, 0, 5)), 1, 1));
        while (!crowd.isSettled() && crowd.time() < 20) {
            crowd.step();
            assertThat(crowd.agents()
                            .get(0)
                            .position()
                            .planDistance(crowd.obstacles().get(0)))
                    .isGreaterThan(1.29);
        }
        assertAllArrived(crowd);
    }

    @Test
    void strideOfAThousandthOfATileStillGetsOn() {
        Pipeline pipeline = Bakes.on(Backend.CPU);
        Crowd crowd = new Crowd(
                pipeline.graph(Bakes.gridMap("...")),
                pipeline.solver(Solver.HALOS),
                List.of(agent(new Vec3(0.5, 0, 0.5), new Vec3(2.5, 0, 0.5))),
                List.of(),
                0.001,
                0);
        run(crowd, 2);
        assertAllArrived(crowd);
    }

    @Test
    void agentThatStartsInsideAnObstacleIsEasedOutAndWalksOn() {
        Vec3 post = new Vec3(5, 0, 5);
        Crowd crowd = crowd(
                rooms(1, 0.2),
                Solver.HALOS,
                List.of(agent(new Vec3(5.2, 0, 5.1), new Vec3(8, 0, 5))),
                new Obstacle(List.of(post, post), 0.5, 0));
        run(crowd, 10);
        assertAllArrived(crowd);
    }

    @Test
    void openingBetweenTwoLongStepsIsNotMissed() {
        Pipeline pipeline = Bakes.on(Backend.CPU);
        Obstacle gate = new Obstacle(List.of(new Vec3(10.1, 0, 5), new Vec3(10.1, 0, 12.5)), 1, 1);
        Crowd crowd = new Crowd(
                pipeline.graph(rooms(1, 0.2)),
                pipeline.solver(Solver.HALOS),
                List.of(agent(new Vec3(7, 0, 5), new Vec3(14, 0, 5))),
                List.of(gate),
                15,
                0);
        crowd.step();
        assertAllArrived(crowd);
    }

    @Test
    void crowdQueuesForALinkAndNobodyIsThrown() {
        Document split = rooms(0.01, 2);
        Crowd crowd = crowd(
                split.withSettings(split.settings()
                        .withLinks(List.of(new OffMeshLink(new Vec3(9, 0, 5), new Vec3(13, 0, 5), false)))),
                Solver.OPM,
                block(3, 30, new Vec3(20, 0, 5)));
        while (!crowd.isSettled() && crowd.time() < 100) {
            List<AgentState> before = crowd.agents();
            crowd.step();
            assertThat(crowd.agents())
                    .zipSatisfy(
                            before,
                            (now, then) -> assertThat(now.position().planDistance(then.position()))
                                    .isLessThan(1.5 * 1.4 * STEP));
        }
        assertAllArrived(crowd);
        assertThat(crowd.time()).isGreaterThan(29 * 0.6 / 1.4);
    }

    @Test
    void agentsTakeLinksAndKeepTheirBoosts() {
        Document gap = Bakes.document(
                object("Floors", mesh -> mesh.floor(0, 0, 5, 4, 4).floor(6, 0, 20, 4, 0)));
        Document linked = gap.withSettings(
                gap.settings().withLinks(List.of(new OffMeshLink(new Vec3(4, 4, 2), new Vec3(7, 0, 2), true))));
        Targets targets = new Targets(
                List.of(new Vec3(19, 0, 2)),
                List.of(),
                List.of(new Targets.Boost(new Vec3(9, 0, 2), 4), new Targets.Boost(new Vec3(12, 0, 2), 2)),
                List.of(),
                List.of());
        Crowd crowd = crowd(linked, Solver.OPM, List.of(new AgentStart(new Vec3(1, 4, 2), 1, 0.3, targets)));
        while (!crowd.isSettled() && crowd.time() < 20) {
            crowd.step();
        }
        assertThat(crowd.agents().get(0).time()).isCloseTo(3 + 5 + 2 + 10 / 4.0, within(0.01));
        assertThat(crowd.agents().get(0).distance()).isCloseTo(18, within(0.01));
    }

    @Test
    void agentsWithNoWayOrOffTheMapDoNotKeepTheRunGoing() {
        Vec3 goal = new Vec3(19, 0, 5);
        Crowd crowd = crowd(
                rooms(0.3, 0.2),
                Solver.HALOS,
                List.of(
                        agent(new Vec3(18, 0, 5), goal),
                        agent(new Vec3(2, 0, 5), goal),
                        agent(new Vec3(-9, 0, 0), goal),
                        agent(goal, new Vec3(99, 0, 0))));
        while (!crowd.isSettled()) {
            crowd.step();
        }
        assertThat(crowd.agents())
                .extracting(AgentState::status)
                .containsExactly(
                        AgentState.Status.ARRIVED,
                        AgentState.Status.WAITING,
                        AgentState.Status.OFF_MAP,
                        AgentState.Status.WAITING);
        assertThat(crowd.warnings()).hasSize(2);
    }
}
