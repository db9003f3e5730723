package dev.gipp.gint;

import static dev.gipp.Bakes.object;
import static dev.gipp.gint.Props.EAST;
import static dev.gipp.gint.Props.WEST;
import static dev.gipp.gint.Props.eastAt;
import static dev.gipp.gint.Props.profile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.NavMap;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is lower than a step is stepped over, however steep its face, and nothing that is higher. */
class RoughGroundTest {
    private static double runOf(double rise, double degrees) {
        return rise / Math.tan(Math.toRadians(degrees));
    }

    /** A hill of 8 by 4 m that rises eastwards, with a random bump every 10 cm. */
    private static LevelObject rough(double degrees, double bump) {
        Random random = new Random(7);
        Vec3[][] points = new Vec3[81][41];
        for (int i = 0; i < points.length; i++) {
            double x = 0.1 * i - 4;
            Arrays.setAll(
                    points[i],
                    j -> new Vec3(
                            x, x * Math.tan(Math.toRadians(degrees)) + random.nextDouble(-bump, bump), 0.1 * j - 2));
        }
        return object("Cobbles", mesh -> {
            for (int i = 0; i < 80; i++) {
                for (int j = 0; j < 40; j++) {
                    mesh.face(points[i][j], points[i][j + 1], points[i + 1][j + 1], points[i + 1][j]);
                }
            }
            return mesh;
        });
    }

    @ParameterizedTest
    @CsvSource({
        "0.18, 50, true",
        "0.4, 46, true",
        "0.4, 60, true",
        "0.4, 72, true",
        "0.42, 46, false",
        "0.42, 60, false",
        "0.6, 50, false"
    })
    void bevelledKerbWithNoFloorUnderItIsAStep(double rise, double degrees, boolean climbable) {
        for (Trial trial : Trial.onCpu(profile("Kerb", 2, -4, 0, 0, 0, runOf(rise, degrees), rise, 4, rise))) {
            assertThat(trial.path(WEST, eastAt(rise)) instanceof PathResult.Found)
                    .as("%s", trial)
                    .isEqualTo(climbable);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.18, 0.12, 0.18, true", "0.3, 0.2, 0.2, true", "0.25, 0.06, 0.22, true", "0.3, 0.2, 0.06, false"})
    void stairsWithBevelledRisersAreClimbedIfTheyHaveTreads(double rise, double run, double tread, boolean climbable) {
        double[] outline = DoubleStream.concat(
                        DoubleStream.of(-4, 0, -1, 0),
                        IntStream.rangeClosed(1, 5)
                                .boxed()
                                .flatMapToDouble(i -> DoubleStream.of(
                                        i * (run + tread) - tread - 1,
                                        i * rise,
                                        i < 5 ? i * (run + tread) - 1 : 4,
                                        i * rise)))
                .toArray();
        for (Trial trial : Trial.onCpu(profile("Stairs", 2, outline))) {
            assertThat(trial.path(WEST, eastAt(5 * rise)) instanceof PathResult.Found)
                    .as("%s", trial)
                    .isEqualTo(climbable);
        }
    }

    @Test
    void ridgesAndRutsAreCrossedOnANarrowBridge() {
        LevelObject bridge =
                profile("Bridge", 0.45, -4, 0, -1.5, 0, -1.25, 0.35, -1, 0, 1, 0, 1.25, -0.35, 1.5, 0, 4, 0);
        Trial.onCpu(bridge).forEach(trial -> trial.connects(WEST, EAST));
    }

    @Test
    void aBevelAddsToTheUprightThatItJoins() {
        for (LevelObject step : List.of(
                profile("Above", 2, -4, 0, 0, 0, 0, 0.2, 0.25, 0.5, 4, 0.5),
                profile("Below", 2, -4, 0, 0, 0, 0.25, 0.3, 0.25, 0.5, 4, 0.5),
                profile("Ledge", 2, -4, 0, 0, 0, 0.22, 0.25, 0.25, 0.25, 0.47, 0.5, 4, 0.5))) {
            Trial.onCpu(step).forEach(trial -> trial.separates(WEST, eastAt(0.5)));
        }
    }

    @Test
    void steepShouldersOverADropMakeAPlankNoWider() {
        LevelObject banks = object("Banks", mesh -> mesh.floor(-4, -2, -1, 2, 0).floor(1, -2, 4, 2, 0));
        LevelObject plank =
                profile("Plank", 1, -0.48, -0.33, -0.2, 0, 0.2, 0, 0.48, -0.33).moved(Transform.yaw(90));
        Trial.onCpu(banks, plank).forEach(trial -> trial.separates(WEST, EAST));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.06", "20, 0.05"})
    void cobblesAreWalkableAllOver(double degrees, double bump) {
        double rise = 4 * Math.tan(Math.toRadians(degrees));
        List<Trial> smooth = Trial.onCpu(profile("Smooth", 2, -4, -rise, 4, rise));
        List<Trial> cobbled = Trial.onCpu(rough(degrees, bump));
        for (int i = 0; i < cobbled.size(); i++) {
            assertThat(cobbled.get(i).map().walkableTiles())
                    .as("%s", cobbled.get(i))
                    .isCloseTo(smooth.get(i).map().walkableTiles(), withinPercentage(2));
        }
    }

    /** At the edge, a stone that slopes into the void is rightly too steep. */
    @Test
    void rubbleIsWalkableAwayFromItsEdge() {
        for (Trial trial : Trial.onCpu(rough(0, 0.15))) {
            NavMap map = trial.map();
            assertThat(Bakes.tiles(map).filter(tile -> !tile.isWalkable()).map(tile -> trial.toLevel(map.centre(tile))))
                    .as("%s", trial)
                    .noneMatch(at -> Math.abs(at.x()) < 3.3 && Math.abs(at.z()) < 1.3);
        }
    }

    @ParameterizedTest
    @CsvSource({"52, 0.02", "55, 0.06", "65, 0.1"})
    void roughCliffStaysACliff(double degrees, double bump) {
        for (Trial trial : Trial.onCpu(rough(degrees, bump))) {
            assertThat(trial.map().walkableTiles() / 100.0).as("%s", trial).isLessThan(0.5);
        }
    }
}
