package dev.gipp.crowd;

import static dev.gipp.Bakes.object;
import static dev.gipp.crowd.Scenes.agent;
import static dev.gipp.crowd.Scenes.block;
import static dev.gipp.crowd.Scenes.crowd;
import static dev.gipp.crowd.Scenes.ranks;
import static dev.gipp.crowd.Scenes.roomObjects;
import static dev.gipp.crowd.Scenes.rooms;
import static dev.gipp.crowd.Watch.assertAllArrived;
import static dev.gipp.crowd.Watch.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Crowds that meet head-on or cross. */
class CounterflowTest {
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

    @ParameterizedTest
    @CsvSource({"11, 0.9", "37, 1.2", "163, 1.4"})
    void fileBacksOutOfASlantingPassageThatIsTooNarrowForTwo(double degrees, double width) {
        Crowd crowd = new Stage(degrees, roomObjects(width, 4))
                .send(ranks(new Vec3(7, 0, 3), 6, 12), new Vec3(23, 0, 5))
                .send(ranks(new Vec3(16, 0, 3), 6, 12), new Vec3(1, 0, 5))
                .crowd();
        assertCalmAndApart(Watch.toTheEnd(crowd, 70));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 37})
    void crowdsPassHeadOnInACorridor(double degrees) {
        Crowd crowd = new Stage(degrees, object("Floor", mesh -> mesh.floor(0, 0, 20, 3, 0)))
                .send(ranks(new Vec3(2, 0, 0.7), 3, 15), start -> new Vec3(19, 0, start.z()))
                .send(ranks(new Vec3(14, 0, 0.7), 3, 15), start -> new Vec3(1, 0, start.z()))
                .crowd();
        assertCalmAndApart(Watch.toTheEnd(crowd, 50));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 251})
    void crowdsCross(double degrees) {
        Crowd crowd = new Stage(
                        degrees,
                        object("Floor", mesh -> mesh.floor(0, 6, 16, 10, 0).floor(6, 0, 10, 16, 0)))
                .send(ranks(new Vec3(1, 0, 6.8), 4, 16), start -> new Vec3(15, 0, start.z()))
                .send(ranks(new Vec3(6.8, 0, 1), 4, 16), start -> new Vec3(start.x(), 0, 15))
                .crowd();
        assertCalmAndApart(Watch.toTheEnd(crowd, 40));
    }

    @Test
    void agentsWhoCannotPassAnywhereSqueezeThroughInTheEnd() {
        Crowd crowd = new Stage(11, object("Floor", mesh -> mesh.floor(0, 0, 8, 0.9, 0)))
                .send(List.of(new Vec3(2, 0, 0.45)), new Vec3(7.6, 0, 0.45))
                .send(List.of(new Vec3(6, 0, 0.45), new Vec3(7, 0, 0.45)), new Vec3(0.4, 0, 0.45))
                .crowd();
        assertThat(Watch.toTheEnd(crowd, 60).reversals()).isLessThan(0.5);
    }

    private static void assertCalmAndApart(Watch watch) {
        assertThat(watch.closest()).isGreaterThan(0.5);
        assertThat(watch.reversals()).isLessThan(0.5);
        assertThat(watch.strays()).isZero();
    }
}
