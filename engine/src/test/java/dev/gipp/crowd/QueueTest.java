package dev.gipp.crowd;

import static dev.gipp.Bakes.object;
import static dev.gipp.crowd.Scenes.EXIT;
import static dev.gipp.crowd.Scenes.block;
import static dev.gipp.crowd.Scenes.crowd;
import static dev.gipp.crowd.Scenes.ranks;
import static dev.gipp.crowd.Scenes.roomObjects;
import static dev.gipp.crowd.Scenes.rooms;
import static dev.gipp.crowd.Watch.assertAllArrived;
import static dev.gipp.crowd.Watch.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.document.Solver;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Crowds that all go one way. */
class QueueTest {
    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void crowdGetsThroughANarrowDoorWhichTheHeatMapShows(Solver solver) {
        Crowd crowd = crowd(
                rooms(0.8, 0.2),
                solver,
                block(2, 60, Vec3.ZERO).stream()
                        .map(agent -> new AgentStart(agent.position(), 1.4, 0.3, EXIT))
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
                            .mapToObj(i -> new Vec3(1 + 0.7 * (i % 12), 0, 0.5 + 0.7 * Math.floorDiv(i, 12)))
                            .map(start -> new AgentStart(start, 1.4, 0.3, EXIT))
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
    @CsvSource({"0, HALOS, 0.05", "11, OPM, 0.02", "37, HALOS, 0.1", "45, OPM, 0.25", "163, HALOS, 0.5", "251, HALOS, 1"
    })
    void queueAtADoorIsCalmAtAnyTimeStep(double degrees, Solver solver, double timeStep) {
        Crowd crowd = new Stage(degrees, roomObjects(1.2, 0.2))
                .send(ranks(new Vec3(1, 0, 1.4), 10, 100), new Vec3(18, 0, 5))
                .crowd(solver, timeStep);
        Watch watch = Watch.toTheEnd(crowd, 120);
        assertThat(watch.reversals()).isLessThan(0.5);
        assertThat(watch.farthest()).isLessThan(27);
        assertThat(watch.closest()).isGreaterThan(0.5);
        assertThat(crowd.agents().stream()
                        .mapToDouble(AgentState::distance)
                        .max()
                        .orElseThrow())
                .isBetween(watch.farthest() - 0.1, 27.0);
    }

    @Test
    void agentWithANearGoalDoesNotJumpAQueue() {
        Crowd crowd = new Stage(30, object("Floor", mesh -> mesh.floor(0, 0, 20, 0.9, 0)))
                .send(ranks(new Vec3(1, 0, 0.45), 1, 8), start -> new Vec3(6 + 2 * start.x(), 0, 0.45))
                .crowd();
        Watch watch = Watch.toTheEnd(crowd, 15);
        assertThat(watch.reversals()).isLessThan(0.1);
        assertThat(watch.closest()).isGreaterThan(0.6);
    }

    @Test
    void agentsThatStartOnOneSpotWalkApartAndArrive() {
        Crowd crowd = new Stage(0, roomObjects(1, 0.2))
                .send(Collections.nCopies(8, new Vec3(5, 0, 5)), new Vec3(18, 0, 5))
                .crowd();
        run(crowd, 6);
        assertThat(run(crowd, 30)).isGreaterThan(0.5);
        assertAllArrived(crowd);
    }
}
