package dev.gipp.crowd;

import static dev.gipp.Bakes.object;
import static dev.gipp.crowd.Scenes.agent;
import static dev.gipp.crowd.Scenes.crowd;
import static dev.gipp.crowd.Scenes.rooms;
import static dev.gipp.crowd.Watch.assertAllArrived;
import static dev.gipp.crowd.Watch.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An agent that meets nobody follows its route exactly. */
class LoneAgentTest {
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
