package dev.gipp.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.RandomYards;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.AgentState;
import dev.gipp.crowd.Crowd;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.file.Query;
import dev.gipp.field.Field;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.graph.Journey;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.pipeline.Crowds;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every solver, and the crowd, takes links at their cost and in their direction only. */
class LinkSolversTest {
    private static final Vec3 START = new Vec3(5, 0, 2);
    private static final Vec3 GOAL = new Vec3(35, 0, 2);

    /** The link starts behind the start and ends beyond the goal, so only a search that knows it to be cheap finds it. */
    private static Document corridor(LinkKind kind, double cost) {
        Document floor = Bakes.document(
                Bakes.object("Floor", mesh -> mesh.floor(0, 0, 40, 4, 0).box(20, 0, 0, 21, 3, 1)));
        return floor.withSettings(floor.settings()
                .withLinks(List.of(new OffMeshLink(new Vec3(1, 0, 2), new Vec3(39, 0, 2), true)
                        .withKind(kind)
                        .withCost(cost))));
    }

    private static Journey journey(Document document, Vec3 from, Vec3 to) {
        return Journey.of(Bakes.map(document), (PathResult.Found) Bakes.on(Backend.CPU)
                .paths(document, List.of(new Query(from, to)))
                .get(0));
    }

    private static Document paying(Document document, String name, double cost) {
        return document.withSettings(document.settings()
                .withAgent(agent -> agent.withTariff(agent.tariff().with(name, cost))));
    }

    @ParameterizedTest
    @EnumSource(Solver.class)
    void cheapLinkIsTakenAndADearOrForbiddenOneIsNot(Solver solver) {
        Document teleporter = corridor(LinkKind.TELEPORTER, 1).withSolver(solver);
        assertThat(journey(teleporter, START, GOAL).moves()).containsExactly(LinkKind.TELEPORTER);
        assertThat(journey(teleporter, START, GOAL).effort()).isCloseTo(8.38, within(0.01));
        assertThat(journey(teleporter, GOAL, START).moves()).isEmpty();
        assertThat(journey(paying(teleporter, "teleporter", 0), START, GOAL).moves())
                .isEmpty();
        // Walking costs 30 m, and the way by the link 8 m and 38 times its cost.
        assertThat(journey(paying(corridor(LinkKind.LIFT, 2), "lift", 0.27).withSolver(solver), START, GOAL)
                        .moves())
                .containsExactly(LinkKind.LIFT);
        assertThat(journey(paying(corridor(LinkKind.LIFT, 2), "lift", 0.31).withSolver(solver), START, GOAL)
                        .moves())
                .isEmpty();
    }

    @Test
    void solversAgreeOnRandomYards() {
        int moves = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 6); seed++) {
            Random random = new Random(seed);
            Document yard = RandomYards.document(random)
                    .withRules(rules -> rules.withAgent(
                            rules.agent().withMoves(rules.agent().moves().withCrouch(0))));
            WalkGraph graph = Bakes.on(Backend.CPU).graph(yard);
            List<Query> queries = Stream.generate(() -> new Query(
                            graph.centre(random.nextInt(graph.size())), graph.centre(random.nextInt(graph.size()))))
                    .limit(25)
                    .toList();
            List<PathResult> exact = Bakes.on(Backend.CPU).paths(yard.withSolver(Solver.OPM), queries);
            for (Solver solver : Solver.values()) {
                List<PathResult> paths = Bakes.on(Backend.CPU).paths(yard.withSolver(solver), queries);
                for (int i = 0; i < queries.size(); i++) {
                    assertThat(paths.get(i))
                            .as("seed %d, %s, %s", seed, solver, queries.get(i))
                            .hasSameClassAs(exact.get(i));
                    if (paths.get(i) instanceof PathResult.Found found) {
                        Journey journey = Journey.of(graph.map(), found);
                        double least = ((PathResult.Found) exact.get(i)).cost();
                        assertThat(journey.effort())
                                .as("seed %d, %s, %s", seed, solver, queries.get(i))
                                .isBetween(
                                        0.97 * least - 0.2,
                                        solver.makesFields() ? 1.005 * least + 0.02 : 1.25 * least + 0.5);
                        moves += journey.links().size();
                    }
                }
            }
        }
        assertThat(moves).isGreaterThan(100);
    }

    @Test
    void backEndsAgreeOnEveryDistance() {
        Document yard = RandomYards.document(new Random(1));
        WalkGraph graph = Bakes.on(Backend.CPU).graph(yard);
        Plan plan = Plan.of(graph, Targets.of(List.of(graph.centre(0))));
        Field cpu = Bakes.on(Backend.CPU).solver(Solver.HALOS).solve(graph, plan, List.of());
        Field gl = Bakes.on(Backend.GL).solver(Solver.HALOS).solve(graph, plan, List.of());
        assertThat(IntStream.range(0, graph.size())
                        .filter(node -> cpu.distance(node) != gl.distance(node))
                        .count())
                .isZero();
    }

    private static Crowd crowd(Document document, Solver solver, List<Vec3> starts, Vec3 goal) {
        WalkGraph graph = Bakes.on(Backend.CPU).graph(document);
        return new Crowd(
                graph,
                Crowds.solverFor(solver, Bakes.on(Backend.CPU).solver(solver), graph.map()),
                starts.stream()
                        .map(start -> new AgentStart(start, 1.4, 0.3, Targets.of(List.of(goal))))
                        .toList(),
                List.of(),
                0.05,
                0);
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM", "LAZY"})
    void agentTakesAsLongAsItsPathSaysAndIsNeverInsideATeleporter(Solver solver) {
        Crowd crowd = crowd(corridor(LinkKind.TELEPORTER, 1), solver, List.of(START), GOAL);
        while (!crowd.isSettled() && crowd.time() < 60) {
            crowd.step();
            assertThat(Math.abs(crowd.agents().get(0).position().x() - 20)).isGreaterThan(14);
        }
        assertThat(crowd.agents().get(0).time()).isCloseTo(8.38 / 1.4, within(0.1));
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM", "LAZY"})
    void crowdGoesOverAFenceAndNotThroughIt(Solver solver) {
        Document yard = Bakes.moving(
                Bakes.document(
                        Bakes.object("Yard", mesh -> mesh.floor(0, 0, 12, 8, 0).box(6, 0, 0, 6.1, 1, 8))),
                Moves.NONE.withClimb(1));
        Crowd crowd = crowd(
                yard,
                solver,
                IntStream.range(0, 14)
                        .mapToObj(i -> new Vec3(1 + i % 2, 0, 1 + i * 0.45))
                        .toList(),
                new Vec3(11, 0, 4));
        while (!crowd.isSettled() && crowd.time() < 90) {
            crowd.step();
            assertThat(crowd.agents())
                    .map(AgentState::position)
                    .noneMatch(feet -> Math.abs(feet.x() - 6.05) < 0.1 && feet.y() < 0.99);
        }
        assertThat(crowd.agents()).allMatch(agent -> agent.status() == AgentState.Status.ARRIVED);
    }
}
