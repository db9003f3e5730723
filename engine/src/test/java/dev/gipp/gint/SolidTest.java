package dev.gipp.gint;

import static dev.gipp.Bakes.object;
import static dev.gipp.gint.Props.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing is walkable inside a block, and a room is no block. */
class SolidTest {
    private static LevelObject block(double bottom, double top) {
        return object("Block", mesh -> mesh.box(-1.5, bottom, -1.5, 1.5, top, 1.5));
    }

    private static LevelObject bottomless(LevelObject block) {
        return joined(
                "Block",
                corners -> corners.stream()
                        .anyMatch(corner -> corner.y() > block.bounds().min().y()),
                block);
    }

    static Stream<Arguments> blocks() {
        LevelObject welded = object(
                "Floor",
                mesh -> mesh.floor(-4, -1.5, -1.5, 1.5, 0)
                        .floor(-1.5, -1.5, 1.5, 1.5, 0)
                        .floor(1.5, -1.5, 4, 1.5, 0));
        Predicate<List<Vec3>> isEast = corners -> corners.stream().allMatch(corner -> corner.x() > 0);
        LevelObject eastWall = joined("East", isEast, block(0, 3));
        LevelObject twin = object("Twin", mesh -> mesh.box(-1.5, 0, 1.5, 1.5, 3, 2));
        return Stream.of(
                Arguments.of("standing", List.of(FLOOR, block(0, 3))),
                Arguments.of("sunk", List.of(FLOOR, block(-1, 3))),
                Arguments.of("hovering", List.of(FLOOR, block(0.05, 3))),
                Arguments.of("mirrored", List.of(FLOOR, block(-1, 3).moved(Transform.scaling(1, 1, -1)))),
                Arguments.of("without a bottom", List.of(FLOOR, bottomless(block(0, 3)))),
                Arguments.of("sunk without a bottom", List.of(FLOOR, bottomless(block(-0.5, 3)))),
                Arguments.of(
                        "sunk into a slab",
                        List.of(object("Slab", mesh -> mesh.box(-4, -1, -2, 4, 0, 2)), block(-0.5, 3))),
                Arguments.of(
                        "overlapping another",
                        List.of(FLOOR, block(0, 3), object("Block", mesh -> mesh.box(-1.4, 2, -1.4, 1.4, 2.5, 1.4)))),
                Arguments.of("welded to the floor", List.of(joined("Block", any -> true, welded, block(0, 3)))),
                Arguments.of(
                        "welded without a bottom",
                        List.of(joined("Block", any -> true, welded, bottomless(block(0, 3))))),
                Arguments.of(
                        "with a doubled wall", List.of(FLOOR, joined("Block", any -> true, block(0, 3), eastWall))),
                Arguments.of(
                        "with a reversed wall",
                        List.of(
                                FLOOR,
                                joined(
                                        "Block",
                                        any -> true,
                                        joined("Rest", isEast.negate(), block(0, 3)),
                                        flipped(eastWall)))),
                Arguments.of(
                        "with T-junctions",
                        List.of(
                                FLOOR,
                                joined(
                                        "Block",
                                        any -> true,
                                        joined(
                                                "Rest",
                                                corners -> corners.stream().anyMatch(corner -> corner.y() < 3),
                                                block(0, 3)),
                                        object(
                                                "Top",
                                                mesh -> mesh.floor(-1.5, -1.5, 0.3, 1.5, 3)
                                                        .floor(0.3, -1.5, 1.5, 1.5, 3))))),
                Arguments.of(
                        "through a room's ceiling",
                        List.of(flipped(object("Room", mesh -> mesh.box(-4, 0, -2, 4, 2.5, 2))), block(-1, 3))),
                Arguments.of("sharing a face", List.of(FLOOR, joined("Block", any -> true, block(0, 3), twin))),
                Arguments.of(
                        "in a room",
                        List.of(flipped(object("Room", mesh -> mesh.box(-4, 0, -2, 4, 6, 2))), block(0, 3))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("blocks")
    void nothingIsWalkableInsideABlock(String kind, List<LevelObject> objects) {
        for (Trial trial : Trial.of(objects.toArray(LevelObject[]::new))) {
            trial.has(Reason.INSIDE_SOLID, 0, 0, 0)
                    .has(Reason.WALKABLE, 0, 3, 0)
                    .has(Reason.WALKABLE, -3, 0, 0);
            assertThat(trial.probe(0, 0, 0).object()).isEqualTo("Block");
            NavMap map = trial.map();
            assertThat(Bakes.tiles(map).filter(Tile::isWalkable).map(tile -> trial.toLevel(map.centre(tile))))
                    .as("%s, %s", kind, trial)
                    .noneMatch(at -> Math.abs(at.x()) < 1.5 && Math.abs(at.z()) < 1.5 && at.y() < 2.9);
        }
    }

    static Stream<Arguments> rooms() {
        LevelObject inside = flipped(object("Room", mesh -> mesh.box(-4, 0, -2, 4, 3, 2)));
        LevelObject outside = object("Shell", mesh -> mesh.box(-4.3, -0.5, -2.3, 4.3, 3.5, 2.3));
        LevelObject slabs = object(
                "Slabs",
                mesh -> mesh.box(-4, -0.2, -2, 4, 0, 2)
                        .box(-4, 3, -2, 4, 3.2, 2)
                        .box(-4.2, 0, -2, -4, 3, 2)
                        .box(4, 0, -2, 4.2, 3, 2)
                        .box(-4, 0, -2.2, 4, 3, -2)
                        .box(-4, 0, 2, 4, 3, 2.2));
        LevelObject shed = joined(
                "Shed",
                corners -> corners.stream().anyMatch(corner -> corner.x() < 4),
                bottomless(object("Box", mesh -> mesh.box(-4, 0, -2, 4, 3, 2))));
        return Stream.of(
                Arguments.of("facing inwards", List.of(inside)),
                Arguments.of("hollow, with thick walls", List.of(joined("House", any -> true, inside, outside))),
                Arguments.of("inside another object", List.of(inside, outside)),
                Arguments.of("of six slabs", List.of(slabs)),
                Arguments.of("a shed with one side open", List.of(FLOOR, shed)),
                Arguments.of("under a room", List.of(FLOOR, inside.moved(Transform.translation(new Vec3(0, 3, 0))))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rooms")
    void roomIsNoSolid(String kind, List<LevelObject> objects) {
        for (Trial trial : Trial.of(objects.toArray(LevelObject[]::new))) {
            assertThat(trial.connects(WEST, EAST).length()).as(kind).isCloseTo(6, within(1e-6));
        }
    }

    @Test
    void keepReachableDropsRoofsAndIslands() {
        Document level = Bakes.document(FLOOR, block(0, 3), object("Island", mesh -> mesh.floor(6, -2, 9, 2, 0)));
        for (Backend backend : Bakes.BACKENDS) {
            NavMap map = Bakes.on(backend)
                    .update(level.withSettings(level.settings().withKeepReachable(List.of(WEST))))
                    .map();
            assertThat(Stream.of(WEST, EAST, new Vec3(0, 3, 0), new Vec3(7, 0, 0))
                            .map(point -> Probe.at(map, point).reason()))
                    .containsExactly(Reason.WALKABLE, Reason.UNREACHABLE, Reason.UNREACHABLE, Reason.UNREACHABLE);
        }
        assertThatThrownBy(() -> Bakes.map(level.withSettings(level.settings().withKeepReachable(List.of(Vec3.ZERO)))))
                .hasMessageContainingAll("playable ground point", "Inside a closed shape (Block)");
    }
}
