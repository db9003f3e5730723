package dev.gipp.gint;

import static dev.gipp.Bakes.object;
import static dev.gipp.gint.Props.EAST;
import static dev.gipp.gint.Props.WEST;
import static dev.gipp.gint.Props.flipped;
import static dev.gipp.gint.Props.joined;
import static dev.gipp.gint.Props.panels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Shells that the ground or other objects close, and rooms that other objects line. */
class SolidsAcrossObjectsTest {
    private static final LevelObject GROUND = object("Ground", mesh -> mesh.floor(-5, -5, 5, 5, 0));
    private static final LevelObject SHELL = object("Shell", mesh -> mesh.box(-4.3, -0.3, -2.3, 4.3, 3.3, 2.3));
    private static final LevelObject ROOM = flipped(object("Room", mesh -> mesh.box(-4, 0, -2, 4, 3, 2)));

    private static LevelObject rock(double tilt, double lift) {
        return joined(
                        "Rock",
                        corners -> corners.stream().anyMatch(corner -> corner.y() > 0),
                        object("Box", mesh -> mesh.box(-2, 0, -2, 2, 4, 2)))
                .moved(Transform.of(new Matrix4d().translation(0, lift, 0).rotateZ(Math.toRadians(tilt))));
    }

    /** A pyramid whose rim goes up and down between these heights. */
    private static LevelObject jagged(double low, double high) {
        IntFunction<Vec3> rim = i -> new Vec3(
                3 * Math.cos(Math.PI * (i % 8) / 4), i % 2 == 0 ? low : high, -3 * Math.sin(Math.PI * (i % 8) / 4));
        return object("Rock", mesh -> {
            IntStream.range(0, 8).forEach(i -> mesh.face(rim.apply(i), rim.apply(i + 1), new Vec3(0, 6, 0)));
            return mesh;
        });
    }

    private static LevelObject[] all(List<LevelObject> some, LevelObject... more) {
        return Lists.concat(some, List.of(more)).toArray(LevelObject[]::new);
    }

    static Stream<Arguments> solids() {
        List<LevelObject> crate = panels(object("Crate", mesh -> mesh.box(-2, -0.2, -2, 2, 3, 2)));
        return Stream.of(
                Arguments.of("tilted by a degree", List.of(GROUND, rock(1, -1))),
                Arguments.of(
                        "tilted by 20 degrees, and mirrored",
                        List.of(GROUND, rock(20, -0.8).moved(Transform.scaling(1, 1, -1)))),
                Arguments.of("tilted, and resting on an edge", List.of(GROUND, rock(5, 0.18))),
                Arguments.of("level, and hovering", List.of(GROUND, rock(0, 0.05))),
                Arguments.of(
                        "jagged, in one mesh with the ground",
                        List.of(joined("Level", any -> true, GROUND, jagged(-1, -0.1)))),
                Arguments.of("six panels", Lists.plus(crate, GROUND)),
                Arguments.of("five panels", Lists.plus(Lists.plus(crate.subList(2, 6), crate.get(0)), GROUND)),
                Arguments.of(
                        "through the tiles of a floor and a ceiling",
                        List.of(
                                GROUND,
                                rock(0, -1),
                                object("Tile", mesh -> mesh.floor(-1, -1, 1, 1, 0)),
                                flipped(object("Tile", mesh -> mesh.floor(-1, -1, 1, 1, 2.5))))),
                Arguments.of(
                        "in a room of panels",
                        List.of(all(
                                panels(ROOM),
                                SHELL,
                                object("Crate", mesh -> mesh.box(-1.5, 0, -1.5, 1.5, 2.5, 1.5))))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("solids")
    void nothingIsWalkableInside(String kind, List<LevelObject> objects) {
        for (Trial trial : kind.contains("degree") ? Trial.of(all(objects)) : Trial.onCpu(all(objects))) {
            trial.has(Reason.INSIDE_SOLID, 0, 0, 0).has(Reason.WALKABLE, 3.6, 0, 0);
            assertThat(trial.walkable())
                    .as("%s", trial)
                    .noneMatch(at -> Math.abs(at.x()) < 1.4 && Math.abs(at.z()) < 1.4 && at.y() < 1);
        }
    }

    static Stream<Arguments> shelters() {
        List<LevelObject> walls = panels(ROOM);
        LevelObject storey = object("Storey", mesh -> mesh.floor(-3, -3, 3, 3, 2.2));
        return Stream.of(
                Arguments.of("a rock with caves in it", List.of(GROUND, jagged(-1, 2.1))),
                Arguments.of("a house with doors and an upper floor", List.of(GROUND, jagged(-0.2, 2.1), storey)),
                Arguments.of("a canopy", List.of(GROUND, rock(5, 2.5))),
                Arguments.of("a shell that is tipped open", List.of(GROUND, rock(35, 0.8))),
                Arguments.of(
                        "a cellar under a rock",
                        List.of(GROUND, object("Ground", mesh -> mesh.floor(-5, -5, 5, 5, 4)), rock(8, 3.5))),
                Arguments.of(
                        "a hill with nothing under its rim",
                        List.of(object("Cave", mesh -> mesh.floor(-1, -1, 1, 1, 0)), jagged(-1, -0.5))),
                Arguments.of("panels with a doorway", List.of(all(walls.subList(0, 5), SHELL))),
                Arguments.of(
                        "panels that overlap",
                        List.of(all(
                                walls.stream()
                                        .map(panel -> panel.moved(stretch(panel)))
                                        .toList(),
                                SHELL))),
                Arguments.of(
                        "panels over the ground",
                        List.of(all(Lists.plus(walls.subList(2, 6), walls.get(0)), SHELL, GROUND))),
                Arguments.of(
                        "panels under an upper floor",
                        List.of(all(walls, SHELL, object("Loft", mesh -> mesh.floor(-1, -1, 1, 1, 2))))),
                Arguments.of(
                        "panels in a tilted rock",
                        List.of(
                                GROUND,
                                rock(3, -0.5),
                                flipped(object("Room", mesh -> mesh.box(-1, 0, -1, 1, 2.5, 1))))));
    }

    private static Transform stretch(LevelObject panel) {
        Vec3 size = panel.bounds().size();
        return Transform.scaling(size.x() > 0 ? 1.02 : 1, size.y() > 0 ? 1.02 : 1, size.z() > 0 ? 1.02 : 1);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shelters")
    void groundUnderAShelterStaysWalkable(String kind, List<LevelObject> objects) {
        Trial.onCpu(all(objects)).forEach(trial -> trial.has(Reason.WALKABLE, 0, 0, 0));
    }

    @Test
    void roomOfSixPanelsInAShellIsARoomAndTheGroundUnderItIsNot() {
        LevelObject deepShell = object("Shell", mesh -> mesh.box(-4.3, -4, -2.3, 4.3, 3.3, 2.3));
        for (Trial trial :
                Trial.of(all(panels(ROOM), deepShell, object("Ground", mesh -> mesh.floor(-5, -5, 5, 5, -3))))) {
            assertThat(trial.has(Reason.INSIDE_SOLID, 0, -3, 0)
                            .connects(WEST, EAST)
                            .length())
                    .isCloseTo(6, within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void anEditOpensAndClosesObjectsThatItDoesNotMove(Backend backend) {
        LevelObject rock = rock(3, -0.5).moved(Transform.scaling(4, 1, 4));
        LevelObject field = object("Field", mesh -> mesh.floor(-12, -12, 12, 12, 0));
        LevelObject ditch = object("Ditch", mesh -> mesh.floor(7, 7, 9, 9, -1.25));
        List<LevelObject> lining = panels(ROOM);
        List<Reason> reasons = Stream.of(
                        all(List.of(field, rock)),
                        all(List.of(field, rock, ditch)),
                        all(List.of(field, rock)),
                        all(lining, field, SHELL),
                        all(List.of(lining.get(0), lining.get(1), lining.get(2), lining.get(4)), field, SHELL))
                .map(objects -> Probe.at(Bakes.on(backend).map(Bakes.document(objects)), new Vec3(-3, 0, -1))
                        .reason())
                .toList();
        assertThat(reasons)
                .containsExactly(
                        Reason.INSIDE_SOLID,
                        Reason.WALKABLE,
                        Reason.INSIDE_SOLID,
                        Reason.WALKABLE,
                        Reason.INSIDE_SOLID);
    }
}
