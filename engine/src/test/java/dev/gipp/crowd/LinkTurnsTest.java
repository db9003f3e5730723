package dev.gipp.crowd;

import static dev.gipp.Bakes.object;
import static dev.gipp.crowd.Scenes.STEP;
import static dev.gipp.crowd.Scenes.block;
import static dev.gipp.crowd.Scenes.crowd;
import static dev.gipp.crowd.Scenes.ranks;
import static dev.gipp.crowd.Scenes.rooms;
import static dev.gipp.crowd.Watch.assertAllArrived;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTurnsTest {
    private static final Vec3 FOOT = new Vec3(5.95, 0, 4);
    private static final Vec3 TOP = new Vec3(5.95, 3, 4);

    /** A yard, with a terrace 3 m high from X = 6 on. */
    private static Stage terrace(double degrees) {
        return new Stage(
                degrees,
                object("Floor", mesh -> mesh.floor(0, 0, 12, 8, 0)),
                object("Terrace", mesh -> mesh.box(6, 0, 0, 12, 3, 8)));
    }

    private static Stage oneFromEachEnd(Stage stage) {
        Vec3 below = new Vec3(3, 0, 4);
        Vec3 above = new Vec3(9, 3, 4);
        return stage.send(List.of(below), above).send(List.of(above), below);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.05", "11, 0.01", "37, 0.05", "45, 0.2", "90, 0.05", "251, 0.1"})
    void oneWaitsWhileTheOtherIsOnTheLadder(double degrees, double timeStep) {
        Crowd crowd = oneFromEachEnd(terrace(degrees).link(FOOT, TOP, false)).crowd(Solver.HALOS, timeStep);
        assertThat(Watch.toTheEnd(crowd, 12).closest()).isGreaterThan(0.6);
    }

    @Test
    void wayUpAndWayDownSideBySideAreOneLadder() {
        Vec3 aside = new Vec3(0, 0, 0.2);
        Stage stage = terrace(30).link(FOOT, TOP, true).link(TOP.plus(aside), FOOT.plus(aside), true);
        assertThat(Watch.toTheEnd(oneFromEachEnd(stage).crowd(), 12).closest()).isGreaterThan(0.6);
    }

    @ParameterizedTest
    @CsvSource({"0, HALOS", "37, OPM", "163, HALOS"})
    void crowdsFromBothEndsTakeTurns(double degrees, Solver solver) {
        Crowd crowd = terrace(degrees)
                .link(FOOT, TOP, false)
                .send(ranks(new Vec3(2, 0, 1.2), 8, 16), new Vec3(11, 3, 4))
                .send(ranks(new Vec3(9, 3, 1.2), 8, 16), new Vec3(1, 0, 4))
                .crowd(solver, STEP);
        Watch watch = Watch.toTheEnd(crowd, 100);
        assertThat(watch.closest()).isGreaterThan(0.5);
        assertThat(watch.reversals()).isLessThan(0.5);
        // Neither end has to wait until the other is empty.
        for (List<AgentState> end :
                List.of(crowd.agents().subList(0, 16), crowd.agents().subList(16, 32))) {
            assertThat(end).anyMatch(agent -> agent.time() < crowd.time() / 3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 45})
    void smallLandingBetweenTwoLinksDoesNotFillUp(double degrees) {
        Crowd crowd = new Stage(
                        degrees,
                        object(
                                "Floors",
                                mesh -> mesh.floor(0, 0, 8, 8, 0)
                                        .floor(8.5, 3, 10.5, 5, 3)
                                        .floor(11, 0, 19, 8, 6)))
                .link(new Vec3(7.6, 0, 4), new Vec3(8.9, 3, 4), false)
                .link(new Vec3(10.1, 3, 4), new Vec3(11.4, 6, 4), false)
                .send(ranks(new Vec3(4, 0, 1), 8, 8), new Vec3(18, 6, 4))
                .send(ranks(new Vec3(15, 6, 1), 8, 8), new Vec3(1, 0, 4))
                .crowd();
        assertThat(Watch.toTheEnd(crowd, 70).closest()).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {11, 37})
    void thoseWhoWaitOnAPlankBackOffItForThoseWhoLand(double degrees) {
        Crowd crowd = new Stage(
                        degrees,
                        object("Banks", mesh -> mesh.floor(0, 0, 8, 8, 0).floor(16, 0, 24, 8, 0)),
                        object("Planks", mesh -> mesh.floor(8, 3.5, 11, 4.5, 0).floor(13, 3.5, 16, 4.5, 0)))
                .link(new Vec3(10.5, 0, 4), new Vec3(13.5, 0, 4), false)
                .send(ranks(new Vec3(5, 0, 1), 8, 8), new Vec3(23, 0, 4))
                .send(ranks(new Vec3(19, 0, 1), 8, 8), new Vec3(1, 0, 4))
                .crowd();
        assertThat(Watch.toTheEnd(crowd, 60).closest()).isGreaterThan(0.5);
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
}
