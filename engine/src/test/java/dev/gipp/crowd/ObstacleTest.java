package dev.gipp.crowd;

import static dev.gipp.Bakes.object;
import static dev.gipp.crowd.Scenes.agent;
import static dev.gipp.crowd.Scenes.block;
import static dev.gipp.crowd.Scenes.crowd;
import static dev.gipp.crowd.Scenes.rooms;
import static dev.gipp.crowd.Watch.assertAllArrived;
import static dev.gipp.crowd.Watch.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Solver;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ObstacleTest {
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
    void obstacleThatPloughsThroughAStandingCrowdPushesNobodyIntoAnother() {
        Crowd crowd = crowd(
                rooms(0.3, 0.2),
                Solver.HALOS,
                block(3, 40, new Vec3(18, 0, 5)),
                new Obstacle(List.of(new Vec3(1, 0, 4.9), new Vec3(9, 0, 4.9)), 0.8, 1));
        assertThat(run(crowd, 7)).isGreaterThan(0.5);
        assertThat(crowd.agents()).anyMatch(agent -> agent.distance() > 0.5);
    }
}
