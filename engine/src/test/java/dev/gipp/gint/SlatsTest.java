package dev.gipp.gint;

import static dev.gipp.Bakes.object;
import static dev.gipp.gint.Props.EAST;
import static dev.gipp.gint.Props.FLOOR;
import static dev.gipp.gint.Props.WEST;
import static dev.gipp.gint.Props.blocking;
import static dev.gipp.gint.Props.eastAt;
import static dev.gipp.gint.Props.joined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.level.LevelObject;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Boardwalks, gratings and slatted stairs are as wide as they look. */
class SlatsTest {
    private static final LevelObject BANKS =
            object("Banks", mesh -> mesh.floor(-4, -2, -2, 2, 0).floor(2, -2, 4, 2, 0));

    private static LevelObject planksAcross(double width, double plank, double gap) {
        return object("Planks", mesh -> {
            for (double x = -2; x < 2; x += plank + gap) {
                mesh.box(x, -0.04, -width / 2, x + plank, 0, width / 2);
            }
            return mesh;
        });
    }

    private static LevelObject planksAlong(double width, int count, double gap) {
        double pitch = (width + gap) / count;
        return object("Planks", mesh -> {
            IntStream.range(0, count)
                    .forEach(i -> mesh.box(-2, -0.04, i * pitch - width / 2, 2, 0, (i + 1) * pitch - gap - width / 2));
            return mesh;
        });
    }

    static Stream<Arguments> walkways() {
        return Stream.<Named<DoubleFunction<LevelObject>>>of(
                        Named.of("planks with gaps of 4 cm", width -> planksAcross(width, 0.15, 0.04)),
                        Named.of("planks with gaps of 8 cm", width -> planksAcross(width, 0.12, 0.08)),
                        Named.of("planks lengthwise", width -> planksAlong(width, 5, 0.06)),
                        Named.of(
                                "a grating",
                                width -> joined(
                                        "Grating",
                                        any -> true,
                                        planksAcross(width, 0.01, 0.07),
                                        planksAlong(width, 11, width / 10 - 0.011))))
                .map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource("walkways")
    void walkwayIsOpenOnlyIfTheAgentFits(DoubleFunction<LevelObject> walkway) {
        for (Trial trial : Trial.onCpu(BANKS, walkway.apply(0.8))) {
            assertThat(trial.connects(WEST, EAST).length()).isCloseTo(6, within(0.05));
        }
        Trial.onCpu(BANKS, walkway.apply(0.5)).forEach(trial -> trial.separates(WEST, EAST));
    }

    @Test
    void railsStandWhereTheyAre() {
        LevelObject rails =
                object("Rails", mesh -> mesh.box(-2, 0, -0.45, 2, 1, -0.4).box(-2, 0, 0.4, 2, 1, 0.45));
        Trial.onCpu(BANKS, planksAcross(0.9, 0.12, 0.08), rails).forEach(trial -> trial.connects(WEST, EAST));
    }

    @Test
    void missingPlanksAreADrop() {
        Trial.onCpu(BANKS, planksAcross(2, 0.9, 0.3)).forEach(trial -> trial.separates(WEST, EAST));
    }

    @Test
    void whatShowsThroughTheGapsGivesNeitherHeightNorCost() {
        LevelObject water = object("Water", mesh -> mesh.floor(-2, -2, 2, 2, -0.3));
        for (Trial trial : Trial.onCpu(blocking("Water"), BANKS, planksAcross(1, 0.15, 0.06), water)) {
            trial.connects(WEST, EAST);
        }
        for (Trial trial : Trial.onCpu(BANKS, planksAcross(1, 0.15, 0.06), water)) {
            assertThat(trial.walkable()).as("%s", trial).noneMatch(at -> Math.abs(at.z()) < 0.4 && at.y() < -0.001);
        }
    }

    @Test
    void slattedStairsConnect() {
        LevelObject slats = object("Slats", mesh -> {
            for (int slat = 0; slat < 42; slat++) {
                double x = -2 + slat * 0.28 / 3;
                double top = 0.18 * (Math.floorDiv(slat, 3) + 1);
                mesh.box(x, top - 0.04, -0.45, x + 0.06, top, 0.45);
            }
            return mesh.box(1.92, 2.42, -2, 4, 2.52, 2);
        });
        for (Trial trial : Trial.of(FLOOR, slats)) {
            assertThat(trial.connects(WEST, eastAt(2.52)).points())
                    .allMatch(point -> Math.abs(trial.toLevel(point).z()) < 0.2);
        }
    }
}
