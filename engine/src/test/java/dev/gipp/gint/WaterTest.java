package dev.gipp.gint;

import static dev.gipp.Bakes.object;
import static dev.gipp.gint.Props.blocking;
import static dev.gipp.gint.Props.joined;
import static dev.gipp.gint.Props.profile;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import dev.gipp.navmap.Reason;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Blocked water blocks the bed under it, and nothing else that is blocked does. */
class WaterTest {
    private static final LevelObject BASIN = profile("Ground", 3, -7, 0, -5, 0, -1, -3, 1, -3, 5, 0, 7, 0);
    private static final LevelObject DEEP = object("Ground", mesh -> mesh.floor(-4, -3, 4, 3, -3));

    private static LevelObject sheet(String name, double halfLength, double halfWidth) {
        return object(name, mesh -> mesh.floor(-halfLength, -halfWidth, halfLength, halfWidth, -0.3));
    }

    static Stream<Arguments> waters() {
        LevelObject pane = sheet("Plane", 3, 3);
        return Stream.of(
                Arguments.of("named", sheet("Water", 7, 3), BASIN),
                Arguments.of("named, over a level bed", sheet("Lago.002", 4, 3), DEEP),
                Arguments.of("named, as a slab", object("Sea", mesh -> mesh.box(-4, -0.8, -3, 4, -0.3, 3)), DEEP),
                Arguments.of("running under the shore", sheet("Plane", 7, 3), BASIN),
                Arguments.of("cut to the shore", sheet("Plane", 4.6, 3), BASIN),
                Arguments.of(
                        "translucent, in a pool",
                        pane.withMesh(pane.mesh()
                                .withMaterials(plain -> new Material("Blue", false, Material.Opacity.TRANSLUCENT))),
                        joined(
                                "Pool",
                                any -> true,
                                profile("Pool", 3, -7, 0, -3, 0, -3, -3, 3, -3, 3, 0, 7, 0),
                                object("Deck", mesh -> mesh.floor(-7, 3, 7, 4, 0)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("waters")
    void bedIsBlocked(String kind, LevelObject water, LevelObject ground) {
        for (Trial trial : Trial.onCpu(blocking(water.name()), water, ground)) {
            assertThat(trial.has(Reason.OBSTACLE, 0, -3, 0).probe(0, -3, 0).object())
                    .isEqualTo(water.name());
            assertThat(trial.walkable()).noneMatch(at -> at.y() < -0.3);
        }
    }

    static Stream<Arguments> covers() {
        return Stream.of(
                Arguments.of("a roof", sheet("Plane", 2, 2), DEEP),
                Arguments.of("a roof over the whole level", sheet("Plane", 4, 3), DEEP),
                Arguments.of("a bridge from bank to bank", sheet("Plane", 5, 1), BASIN),
                Arguments.of("a bridge that is named after its river", sheet("RiverBridge", 5, 1), BASIN),
                Arguments.of("a pipe", object("WaterPipe", mesh -> mesh.box(-1, 0, -3, 1, 0.6, 3)), DEEP),
                Arguments.of("a tank", object("Water_Tank", mesh -> mesh.box(-2, 0, -2, 2, 1, 2)), DEEP),
                Arguments.of("a slab", object("Cube", mesh -> mesh.box(-5, -0.5, -3, 5, 0, 3)), BASIN));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("covers")
    void roadUnderABlockedCoverStaysWalkable(String kind, LevelObject cover, LevelObject ground) {
        Trial.onCpu(blocking(cover.name()), cover, ground).forEach(trial -> trial.has(Reason.WALKABLE, 0, -3, 0));
    }

    @Test
    void tunnelUnderTheBedAndWaterThatIsOnlyDearStayWalkable() {
        LevelObject tunnel = object("Tunnel", mesh -> mesh.floor(-4, -1, 4, 1, -6));
        for (Trial trial : Trial.onCpu(blocking("Water"), sheet("Water", 7, 3), BASIN, tunnel)) {
            trial.has(Reason.OBSTACLE, 0, -3, 0).has(Reason.WALKABLE, 0, -6, 0);
        }
        for (Trial trial : Trial.onCpu(
                rules -> rules.withCosts(List.of(new CostRule(new Glob("Water"), 3))), sheet("Water", 7, 3), BASIN)) {
            trial.has(Reason.WALKABLE, 0, -3, 0);
        }
    }
}
