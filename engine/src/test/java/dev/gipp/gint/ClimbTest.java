package dev.gipp.gint;

import static dev.gipp.Bakes.object;
import static dev.gipp.gint.Props.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Thresholds;
import dev.gipp.navmap.Tile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps, slopes and heights. */
class ClimbTest {
    @ParameterizedTest
    @CsvSource({
        "1, 0.4, 1, true",
        "6, 0.4, 0.5, true",
        "6, 0.4, 0.3, true",
        "14, 0.18, 0.25, true",
        "14, 0.22, 0.22, true",
        "8, 0.22, 0.18, true",
        "1, 0.42, 1, false",
        "4, 0.42, 0.9, false"
    })
    void stepsConnectUpToTheLimit(int steps, double rise, double run, boolean climbable) {
        for (Trial trial : Trial.of(FLOOR, stairs(steps, rise, run, 2))) {
            assertThat(trial.path(WEST, eastAt(steps * rise)) instanceof PathResult.Found)
                    .as("%s", trial)
                    .isEqualTo(climbable);
        }
    }

    @Test
    void narrowHouseStairsBetweenWallsConnect() {
        LevelObject walls =
                object("Walls", mesh -> mesh.box(-2, 0, -2, 2, 6, -0.42).box(-2, 0, 0.42, 2, 6, 2));
        for (Trial trial : Trial.of(FLOOR, stairs(14, 0.19, 0.25, 0.42), walls)) {
            trial.connects(WEST, eastAt(14 * 0.19));
        }
    }

    @Test
    void narrowStairsWithOpenSidesConnect() {
        for (Trial trial : Trial.of(FLOOR, stairs(13, 0.18, 0.28, 0.4))) {
            trial.connects(WEST, eastAt(13 * 0.18));
        }
    }

    @Test
    void compactSpiralStairConnects() {
        LevelObject treads = object("Treads", mesh -> {
            for (int i = 0; i < 32; i++) {
                double top = 0.175 * (i + 1);
                mesh.face(around(0.1, i, top), around(1, i, top), around(1, i + 1, top), around(0.1, i + 1, top));
            }
            return mesh;
        });
        for (Trial trial : Trial.of(object("Floor", mesh -> mesh.floor(-4, -4, 4, 4, 0)), treads)) {
            trial.connects(
                    WEST, around(0.58, 29, 5.25).plus(around(0.58, 30, 5.25)).times(0.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"15, 1.85", "30, 1.9", "44, 2"})
    void slopingTunnelWithHeadroomIsWalkable(double degrees, double headroom) {
        double rise = 4 * Math.tan(Math.toRadians(degrees));
        LevelObject ramp = object(
                "Ramp",
                mesh -> mesh.face(
                        new Vec3(-4, -rise, -2), new Vec3(-4, -rise, 2), new Vec3(4, rise, 2), new Vec3(4, rise, -2)));
        for (Trial trial : Trial.of(ramp, flipped(ramp).moved(Transform.translation(new Vec3(0, headroom, 0))))) {
            trial.connects(new Vec3(-3, -0.75 * rise, 0), eastAt(0.75 * rise));
        }
    }

    @Test
    void wallsBlockWhateverTheSlopeLimit() {
        for (Trial trial : Trial.of(
                rules -> rules.withThresholds(new Thresholds(-99, 99, -1)),
                FLOOR,
                object("Wall", mesh -> mesh.box(0, 0, -2, 1, 3, 2)))) {
            trial.separates(WEST, EAST);
        }
    }

    @Test
    void skirtingBoardIsNoStep() {
        LevelObject plinth =
                object("Plinth", mesh -> mesh.box(0, 0, -2, 4, 0.7, 2).box(-0.04, 0, -2, 0, 0.35, 2));
        for (Trial trial : Trial.of(FLOOR, plinth)) {
            trial.has(Reason.NEAR_WALL, -0.18, 0, 0)
                    .has(Reason.NEAR_DROP, 0.12, 0.7, 0)
                    .separates(WEST, eastAt(0.7));
        }
    }

    @Test
    void lowBumpWithSteepSidesIsSteppedOver() {
        LevelObject kerb = object(
                "Kerb",
                mesh -> mesh.face(
                                new Vec3(-0.25, 0, -2),
                                new Vec3(-0.25, 0, 2),
                                new Vec3(0, 0.35, 2),
                                new Vec3(0, 0.35, -2))
                        .face(
                                new Vec3(0, 0.35, -2),
                                new Vec3(0, 0.35, 2),
                                new Vec3(0.25, 0, 2),
                                new Vec3(0.25, 0, -2)));
        for (Trial trial : Trial.of(FLOOR, kerb)) {
            trial.connects(WEST, EAST);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 44, 45})
    void rampUpToTheLimitIsWalkable(double degrees) {
        double slope = Math.tan(Math.toRadians(degrees));
        for (Trial trial : Trial.of(FLOOR, ramp(degrees, 3 * slope))) {
            trial.has(Reason.WALKABLE, 0.5, 1.5 * slope, 0).connects(WEST, eastAt(3 * slope));
        }
    }

    @Test
    void rampOfFortySixDegreesIsNot() {
        for (Trial trial : Trial.of(FLOOR, ramp(46, 3))) {
            trial.separates(WEST, eastAt(3));
            assertThat(trial.probe(0.5, 1.55, 0))
                    .isEqualTo(new Probe(
                            Reason.TOO_STEEP,
                            "Ramp",
                            "Plain",
                            Message.of("Slope of 46.0° (Ramp); the limit is 45.0°.")));
        }
        for (Trial trial : Trial.of(FLOOR, ramp(46, 0.6))) {
            trial.separates(WEST, eastAt(0.6));
        }
    }

    @Test
    void slopeConnectsInCellsThatRiseByMoreThanAStep() {
        LevelObject hill = object(
                "Hill",
                mesh -> mesh.face(new Vec3(0, 0, 0), new Vec3(0, 0, 20), new Vec3(40, 36, 20), new Vec3(40, 36, 0)));
        Document document =
                Bakes.document(hill).withGoals(List.of(new Vec3(37, 33.3, 9))).withAgents(List.of(new Vec3(3, 2.7, 9)));
        for (Backend backend : Bakes.BACKENDS) {
            assertThat(Bakes.on(backend)
                            .update(document.withSettings(document.settings().withResolution(new Resolution.Cell(2))))
                            .lines())
                    .hasSize(1);
        }
    }

    @Test
    void spiralStairOfTwoTurnsConnectsByWindingUp() {
        LevelObject spiral = object("Spiral", mesh -> {
            for (int i = 0; i < 32; i++) {
                double top = 0.17 * (i + 1);
                mesh.column(
                        top - 0.1,
                        around(0.3, i, top),
                        around(1.8, i, top),
                        around(1.8, i + 1, top),
                        around(0.3, i + 1, top));
            }
            return mesh.box(-0.3, 0, -0.3, 0.3, 8, 0.3).box(0.3, 5.5, -2.2, 2, 5.6, 0);
        });
        for (Trial trial : Trial.of(object("Floor", mesh -> mesh.floor(-4, -4, 4, 4, 0)), spiral)) {
            assertThat(trial.connects(WEST, new Vec3(1.2, 5.6, -1.2)).length()).isBetween(10.0, 20.0);
            assertThat(trial.map().floors().count()).isGreaterThanOrEqualTo(3);
        }
    }

    private static Vec3 around(double radius, int sixteenths, double height) {
        return new Vec3(
                radius * Math.cos(Math.PI * sixteenths / 8), height, -radius * Math.sin(Math.PI * sixteenths / 8));
    }

    @Test
    void heightsAreThoseOfTheGroundUnderEachTilesCentre() {
        for (Trial trial : Trial.of(FLOOR, ramp(30, 1.234))) {
            NavMap map = trial.map();
            double worst = Bakes.tiles(map)
                    .filter(Tile::isWalkable)
                    .map(tile -> trial.toLevel(map.centre(tile)))
                    .mapToDouble(at -> Math.abs(at.y() - Numbers.clamp((at.x() + 1) * Math.tan(Math.PI / 6), 0, 1.234)))
                    .max()
                    .orElseThrow();
            assertThat(worst).as("%s", trial).isLessThan(0.001);
        }
    }

    @Test
    void heightThresholdsAreInclusiveAndSayWhatTheyMeasured() {
        Document stairs = Bakes.document(FLOOR, stairs(3, 0.3, 1.5, 2))
                .withRules(rules -> rules.withThresholds(new Thresholds(0.3, 0.6, 0.7)));
        for (Backend backend : Bakes.BACKENDS) {
            NavMap map = Bakes.on(backend).update(stairs).map();
            assertThat(Probe.at(map, WEST))
                    .isEqualTo(new Probe(
                            Reason.TOO_LOW,
                            "Floor",
                            "Plain",
                            Message.of("Surface at height 0.00 m (Floor); the minimum is 0.30 m.")));
            assertThat(Probe.at(map, new Vec3(-1.2, 0.3, 0)).reason()).isEqualTo(Reason.WALKABLE);
            assertThat(Probe.at(map, new Vec3(0.2, 0.6, 0)).reason()).isEqualTo(Reason.WALKABLE);
            assertThat(Probe.at(map, eastAt(0.9)).reason()).isEqualTo(Reason.TOO_HIGH);
        }
    }

    @Test
    void floorThatFacesDownIsWalkableOnlyWithANormalThresholdOfMinusOne() {
        for (Trial trial : Trial.of(flipped(FLOOR))) {
            trial.has(Reason.UPSIDE_DOWN, 0, 0, 0);
        }
        for (Trial trial : Trial.of(rules -> rules.withThresholds(new Thresholds(-99, 99, -1)), flipped(FLOOR))) {
            trial.connects(WEST, EAST);
        }
    }

    @Test
    void mirroredAndTwoSidedFloorsFaceUp() {
        for (LevelObject floor :
                List.of(FLOOR.moved(Transform.scaling(-1, 1, 1)), joined("Both", any -> true, flipped(FLOOR), FLOOR))) {
            for (Trial trial : Trial.of(floor)) {
                trial.connects(WEST, EAST);
            }
        }
    }
}
