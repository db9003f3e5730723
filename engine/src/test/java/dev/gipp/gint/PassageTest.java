package dev.gipp.gint;

import static dev.gipp.Bakes.object;
import static dev.gipp.gint.Props.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.gint.classify.Rules;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the default agent gets through, and where it does not. */
class PassageTest {
    @Test
    void archwayKeepsTheFloorUnderItWalkable() {
        LevelObject arch = object("Arch", mesh -> {
            for (int i = 0; i < 8; i++) {
                double a = Math.PI * i / 8;
                double b = Math.PI * (i + 1) / 8;
                mesh.loft(
                        new Vec3[] {
                            new Vec3(-0.5, 1.5 + Math.sin(a), -Math.cos(a)),
                            new Vec3(-0.5, 1.5 + Math.sin(b), -Math.cos(b)),
                            new Vec3(0.5, 1.5 + Math.sin(b), -Math.cos(b)),
                            new Vec3(0.5, 1.5 + Math.sin(a), -Math.cos(a))
                        },
                        new Vec3[] {
                            new Vec3(-0.5, 3, -Math.cos(a)),
                            new Vec3(-0.5, 3, -Math.cos(b)),
                            new Vec3(0.5, 3, -Math.cos(b)),
                            new Vec3(0.5, 3, -Math.cos(a))
                        });
            }
            return mesh.box(-0.5, 0, -2, 0.5, 3, -1).box(-0.5, 0, 1, 0.5, 3, 2);
        });
        for (Trial trial : Trial.of(FLOOR, arch)) {
            trial.has(Reason.WALKABLE, 0, 0, 0).has(Reason.WALKABLE, 0, 3, 0).connects(WEST, EAST);
        }
    }

    @Test
    void bridgeAndOneSidedUpperFloorAreFloorsOfTheirOwn() {
        for (LevelObject upper : List.of(
                object("Bridge", mesh -> mesh.box(-1, 2, -2, 1, 2.3, 2)),
                object("Storey", mesh -> mesh.floor(-4, -2, 4, 2, 2.3)))) {
            for (Trial trial : Trial.of(FLOOR, upper)) {
                trial.has(Reason.WALKABLE, 0, 0, 0).connects(WEST, EAST);
                trial.separates(WEST, new Vec3(0, 2.3, 0));
                assertThat(trial.map().floors().count()).isEqualTo(2);
            }
        }
    }

    @Test
    void topModeKeepsOnlyTheHighestSurface() {
        for (Trial trial : Trial.of(
                rules -> rules.withFloors(Rules.FloorMode.TOP),
                FLOOR,
                object("Bridge", mesh -> mesh.box(-1, 2, -3, 1, 2.3, 3)))) {
            trial.separates(WEST, EAST);
            assertThat(trial.map().floors().count()).isEqualTo(1);
        }
    }

    @Test
    void lowBeamBlocksAndIsBlamed() {
        for (Trial trial : Trial.of(FLOOR, object("Beam.003", mesh -> mesh.box(-0.2, 1.62, -2, 0.2, 1.9, 2)))) {
            trial.separates(WEST, EAST);
            assertThat(trial.probe(0, 0, 0))
                    .isEqualTo(new Probe(
                            Reason.LOW_CEILING,
                            "Beam.003",
                            "Plain",
                            Message.of("Ceiling 1.62 m above (Beam.003); the agent needs 1.80 m.")));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.6, false", "1.79, false", "1.8, true"})
    void beamMustBeAsHighAsTheAgent(double height, boolean open) {
        for (Trial trial : Trial.of(FLOOR, object("Beam", mesh -> mesh.box(-0.01, height, -2, 0.01, 2.5, 2)))) {
            assertThat(trial.path(WEST, EAST) instanceof PathResult.Found)
                    .as("%s", trial)
                    .isEqualTo(open);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0})
    void wallOfNoThicknessBlocks(double radius) {
        for (Trial trial : Trial.of(
                rules -> rules.withAgent(new Agent(radius, 1.8, 0.4)),
                FLOOR,
                object("Sheet", mesh -> sheet(mesh, 0, -2.2, 2.2, 0, 1)))) {
            trial.separates(WEST, EAST);
        }
    }

    @Test
    void crackOfTwoCentimetresChangesNothing() {
        for (Trial trial : Trial.of(
                object("A", mesh -> mesh.floor(-4, -2, 0, 2, 0)), object("B", mesh -> mesh.floor(0.02, -2, 4, 2, 0)))) {
            assertThat(trial.has(Reason.WALKABLE, 0.01, 0, 1)
                            .connects(WEST, EAST)
                            .length())
                    .isCloseTo(6, within(1e-6));
        }
    }

    @Test
    void gapOfThirtyCentimetresIsADrop() {
        for (Trial trial :
                Trial.of(object("A", mesh -> mesh.floor(-4, -2, 0, 2, 0).floor(0.3, -2, 4, 2, 0)))) {
            trial.has(Reason.NEAR_DROP, -0.1, 0, 0)
                    .has(Reason.NO_SURFACE, 0, 0, 5)
                    .separates(WEST, EAST);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.8, true", "0.2, 0.8, true", "2, 0.8, true", "0, 0.5, false", "0.2, 0.5, false", "2, 0.5, false"})
    void doorIsOpenOnlyIfTheAgentFits(double thickness, double width, boolean open) {
        for (Trial trial : Trial.of(FLOOR, wallWithDoor(thickness, width))) {
            assertThat(trial.path(WEST, EAST) instanceof PathResult.Found)
                    .as("%s", trial)
                    .isEqualTo(open);
        }
    }

    @Test
    void doorOfEightyCentimetresIsOpenAtEveryDegreeEvenWithASill() {
        Random random = new Random(3);
        LevelObject door = joined(
                "Door",
                any -> true,
                wallWithDoor(0.3, 0.8),
                object("Sill", mesh -> mesh.box(0.05, 0, -0.4, 0.25, 0.03, 0.4)));
        for (int angle = 0; angle < 180; angle++) {
            Transform pose = Transform.yaw(angle)
                    .then(Transform.translation(new Vec3(random.nextDouble(), 0, random.nextDouble())));
            LevelObject anchor = object("Anchor", mesh -> mesh.floor(-6, -6, -5.9, -5.9, 0));
            Document document = Bakes.document(anchor, FLOOR.moved(pose), door.moved(pose))
                    .withGoals(List.of(pose.apply(EAST)))
                    .withAgents(List.of(pose.apply(WEST)));
            assertThat(Bakes.on(Bakes.BACKENDS.get(angle % 2)).update(document).lines())
                    .as("%d degrees", angle)
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.8, true", "0.5, false"})
    void plankIsWalkableOnlyIfTheAgentFits(double width, boolean open) {
        for (Trial trial : Trial.of(object(
                "Deck",
                mesh -> mesh.floor(-4, -2, -1, 2, 0).floor(1, -2, 4, 2, 0).floor(-1, -width / 2, 1, width / 2, 0)))) {
            assertThat(trial.path(WEST, EAST) instanceof PathResult.Found)
                    .as("%s", trial)
                    .isEqualTo(open);
        }
    }

    @Test
    void clearanceIsTheTrueDistanceToWallsAndDrops() {
        LevelObject ring = object(
                "Floor",
                mesh -> mesh.floor(-5, -5, 5, 1, 0)
                        .floor(-5, 2, 5, 5, 0)
                        .floor(-5, 1, 1, 2, 0)
                        .floor(2, 1, 5, 2, 0));
        for (Trial trial : Trial.of(
                rules -> rules.withAgent(new Agent(0.7, 1.8, 0.4)),
                ring,
                object("Pillar", mesh -> mesh.box(-2, 0, -2, -1.6, 3, -1)))) {
            NavMap map = trial.map();
            List<Vec3> wrong = Bakes.tiles(map)
                    .filter(tile -> {
                        Vec3 at = trial.toLevel(map.centre(tile));
                        double rim = 5 - Math.max(Math.abs(at.x()), Math.abs(at.z()));
                        double clearance = Math.min(rim, Math.min(toBox(at, -2, -2, -1.6, -1), toBox(at, 1, 1, 2, 2)));
                        // Geometry is known to a sub-cell of 2.5 cm, so to its diagonal at worst.
                        return Math.abs(clearance - 0.7) > 0.025 * Math.sqrt(2)
                                && tile.isWalkable() != (clearance > 0.7);
                    })
                    .map(tile -> trial.toLevel(map.centre(tile)))
                    .toList();
            assertThat(wrong).as("%s", trial).isEmpty();
        }
    }

    private static double toBox(Vec3 at, double minX, double minZ, double maxX, double maxZ) {
        return Math.hypot(at.x() - Numbers.clamp(at.x(), minX, maxX), at.z() - Numbers.clamp(at.z(), minZ, maxZ));
    }
}
