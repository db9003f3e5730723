package dev.gipp.navmap;

import static dev.gipp.navmap.Posed.FLOOR;
import static dev.gipp.navmap.Posed.box;
import static dev.gipp.navmap.Posed.sheet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.export.navmap.NavMapReader;
import dev.gipp.level.LevelObject;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each answer is asked of a bake, and of the same map after it was written to a file and read again. */
class SpotTest {
    private static final LevelObject WALL = box("Wall", 5.95, 0, 0, 6.05, 3, 6.8);
    private static final LevelObject BED = box("Bed", 5, 0, 3, 7, 0.55, 4.6);

    private record Snapper(Posed level, NavMap map, String source) {
        Optional<Vec3> snap(double x, double y, double z) {
            return Spot.near(map, level.at(x, y, z)).map(spot -> level.inLevel(spot.point()));
        }

        /** Along a wall, the grid lets the nearest tile lie some cells to either side. */
        Snapper moves(double x, double y, double z, double toX, double toY) {
            assertThat(snap(x, y, z))
                    .as("%s,%s,%s in %s, %s", x, y, z, source, level)
                    .hasValueSatisfying(end -> assertThat(end)
                            .matches(at -> Math.abs(at.x() - toX) < 0.11
                                    && Math.abs(at.y() - toY) < 0.01
                                    && Math.abs(at.z() - z) < 0.5));
            return this;
        }

        Snapper endsAtHeight(double x, double y, double z, double height) {
            assertThat(snap(x, y, z).map(end -> end.rounded(2).y()))
                    .as("%s,%s,%s in %s, %s", x, y, z, source, level)
                    .hasValue(height);
            return this;
        }

        Snapper refuses(double x, double y, double z) {
            assertThat(snap(x, y, z))
                    .as("%s,%s,%s in %s, %s", x, y, z, source, level)
                    .isEmpty();
            return this;
        }
    }

    private static void in(List<Posed> levels, Consumer<Snapper> questions) {
        for (Posed level : levels) {
            NavMap map = Bakes.map(level.document());
            questions.accept(new Snapper(level, map, "the bake"));
            questions.accept(new Snapper(level, NavMapReader.read(Bakes.bytes(map)), "the file"));
        }
    }

    @Test
    void pointOnOverOrInACounterStaysInItsRoom() {
        for (LevelObject wall : List.of(WALL, sheet("Wall", 5.95, 6.8, 0, 3))) {
            in(
                    Posed.of(FLOOR, wall, box("Counter", 5.35, 0, 1, 5.95, 0.75, 4)),
                    level -> level.moves(5.85, 0.75, 2.5, 5.05, 0)
                            .moves(5.9, 1.6, 2.5, 5.05, 0)
                            .moves(5.85, 0, 2.5, 5.05, 0)
                            .moves(5.9, 0.4, 2.5, 5.05, 0)
                            .moves(6.1, 0.75, 2.5, wall.equals(WALL) ? 6.35 : 6.25, 0));
        }
    }

    @Test
    void pointGoesNeitherRoundTheEndOfAWallNorOverAParapet() {
        in(
                Posed.of(FLOOR, WALL, box("Counter", 5.35, 0, 4, 5.95, 0.75, 6.8)),
                level -> assertThat(level.snap(5.85, 0.75, 6.2).orElseThrow().x())
                        .isLessThan(6));
        in(
                Posed.of(FLOOR, box("Parapet", 5.95, 0, 0, 6.1, 1.1, 8), box("Counter", 5.35, 0, 1, 5.95, 0.9, 4)),
                level -> level.moves(5.8, 1.6, 2.5, 5.05, 0));
    }

    @Test
    void floorWinsOverABedUnlessThePointLiesOnIt() {
        in(
                Posed.of(FLOOR, BED),
                level -> level.moves(4.9, 0.9, 3.8, 4.7, 0)
                        .moves(5.1, 0.55, 3.8, 4.7, 0)
                        .endsAtHeight(6, 0.9, 3.8, 0)
                        .endsAtHeight(6, 0, 3.8, 0)
                        .moves(6, 0.55, 3.8, 6, 0.55));
    }

    @Test
    void pointOverAPlanterGetsOverItsRim() {
        LevelObject rim = Bakes.object(
                "Rim",
                mesh -> mesh.box(4.8, 0, 3, 5, 1, 4.2)
                        .box(6.2, 0, 3, 6.4, 1, 4.2)
                        .box(4.8, 0, 2.8, 6.4, 1, 3)
                        .box(4.8, 0, 4.2, 6.4, 1, 4.4));
        in(Posed.of(FLOOR, rim, box("Soil", 5, 0, 3, 6.2, 0.55, 4.2)), level -> level.endsAtHeight(5.6, 1.3, 3.6, 0));
    }

    @Test
    void pointOnASlopeStaysInItsColumn() {
        LevelObject slope = Bakes.object(
                "Slope", mesh -> mesh.face(Vec3.ZERO, new Vec3(0, 0, 8), new Vec3(8, 6, 8), new Vec3(8, 6, 0)));
        in(Posed.of(slope), level -> {
            for (double y : new double[] {2.4, 3, 4.6}) {
                assertThat(level.snap(4, y, 4).orElseThrow().planDistance(new Vec3(4, 0, 4)))
                        .isLessThan(1e-6);
            }
        });
    }

    @Test
    void pointUnderATableComesOutBesideIt() {
        in(
                Posed.of(FLOOR, box("Table", 5, 0.7, 3, 7, 0.75, 5)),
                level -> level.moves(5.3, 0, 4, 4.7, 0)
                        .moves(5.3, 0.6, 4, 4.7, 0)
                        .endsAtHeight(6, 0, 4, 0));
    }

    @Test
    void terraceAndSmallRoomKeepThePointsOverThem() {
        in(
                Posed.of(FLOOR, box("Terrace", 6, 0, 0, 12, 1, 8)),
                level -> level.moves(6.5, 2.6, 4, 6.5, 1)
                        .moves(6.1, 1, 4, 6.3, 1)
                        .moves(5.9, 1.6, 4, 5.7, 0)
                        .moves(6.05, 0.5, 4, 5.7, 0)
                        .moves(9, 0.6, 4, 9, 1));
        LevelObject closet = Bakes.object(
                "Closet",
                mesh -> mesh.box(10, 0, 0, 10.1, 3, 0.8)
                        .box(10, 0, 1.2, 10.1, 3, 2)
                        .box(10.1, 0, 1.9, 12, 3, 2));
        in(Posed.of(FLOOR, closet), level -> level.moves(10.5, 1.6, 1, 10.5, 0));
    }

    @Test
    void pointStaysOnItsSideOfASlab() {
        in(
                Posed.of(FLOOR, box("Balcony", 6, 2.3, 0, 12, 2.5, 8)),
                level -> level.moves(9, 1.6, 4, 9, 0)
                        .moves(9, 2.2, 4, 9, 0)
                        .moves(6.1, 2.2, 4, 6.1, 0)
                        .moves(9, 2.4, 4, 9, 2.5)
                        .moves(9, 4.1, 4, 9, 2.5)
                        .moves(6.1, 2.5, 4, 6.3, 2.5)
                        .moves(9, -0.3, 4, 9, 0)
                        .refuses(9, -3, 4)
                        .refuses(3, 6, 4));
        in(Posed.of(FLOOR, box("Gallery", 6, 3.8, 0, 12, 4, 8)), level -> level.refuses(9, 3.3, 4));
        in(Posed.of(FLOOR, box("Deck", 2, 0.6, 0, 12, 0.8, 8)), level -> level.refuses(8, 0, 4));
    }

    @Test
    void topOfALadderJustOffALedgeIsOnTheLedge() {
        for (double height : new double[] {1.2, 2.2, 4}) {
            in(
                    Posed.of(FLOOR, box("Block", 6, 0, 0, 12, height, 8)),
                    level -> level.moves(5.9, height, 4, 6.3, height).moves(5.9, 0, 4, 5.7, 0));
        }
    }

    @Test
    void reachGrowsWithTheAgent() {
        LevelObject wall = box("Wall", 10, 0, 0, 11, 3, 8);
        in(
                Posed.of(Agent.DEFAULT.withRadius(1.5), FLOOR, wall),
                level -> level.moves(9.7, 0, 4, 8.5, 0)
                        .moves(10.1, 1.6, 4, 8.5, 0)
                        .endsAtHeight(9.95, 0, 0.1, 0));
        in(Posed.of(Agent.DEFAULT.withHeight(4), FLOOR), level -> level.moves(3, 3.8, 4, 3, 0));
        in(
                Posed.of(new Agent(0.05, 0.2, 0.05), FLOOR),
                level -> level.moves(-0.8, 0, 4, 0.05, 0).moves(3, 0.9, 4, 3, 0).refuses(-1.2, 0, 4));
    }

    @Test
    void passageTooNarrowForTheAgentHasNoSpotThroughItsWall() {
        for (double gapUnderneath : new double[] {0, 0.02, 0.15}) {
            in(
                    Posed.of(FLOOR, sheet("West", 5.5, 8, gapUnderneath, 3), sheet("East", 6, 8, gapUnderneath, 3)),
                    level -> level.refuses(5.75, 0, 4).refuses(5.88, 1.6, 4));
        }
    }

    @Test
    void pointInAHollowWallComesOutOnTheNearerSide() {
        LevelObject hollow = Bakes.object(
                "Wall",
                mesh -> mesh.face(new Vec3(6, 0, 0), new Vec3(6, 0, 8), new Vec3(6, 3, 8), new Vec3(6, 3, 0))
                        .face(new Vec3(6.3, 0, 0), new Vec3(6.3, 3, 0), new Vec3(6.3, 3, 8), new Vec3(6.3, 0, 8)));
        in(Posed.of(FLOOR, hollow), level -> level.moves(6.08, 1, 4, 5.7, 0).moves(6.22, 1, 4, 6.6, 0));
    }

    @Test
    void pointOutsideTheOuterWallCountsOnlyIfItHangsOnIt() {
        in(
                Posed.of(FLOOR, sheet("Wall", 0, 8, 0, 3)),
                level -> level.moves(-0.05, 1, 4, 0.3, 0).refuses(-0.55, 1, 4));
    }

    @Test
    void droppedRoomKeepsItsPointsButADroppedBedDoesNot() {
        LevelObject wall =
                Bakes.object("Wall", mesh -> mesh.box(9, 0, 0, 9.1, 3, 3.8).box(9, 0, 4.2, 9.1, 3, 8));
        for (Posed level : Posed.of(FLOOR, BED, wall)) {
            NavMap kept = Reachability.keep(Bakes.map(level.document()), List.of(level.at(1, 1.6, 1)));
            new Snapper(level, kept, "the rest").refuses(9.4, 0, 4).endsAtHeight(6, 0.55, 3.8, 0);
        }
    }

    @Test
    void linkOntoABedKeepsThePointsOverIt() {
        for (Posed level : Posed.of(FLOOR, BED)) {
            NavMap map = Bakes.map(level.document());
            OffMeshLink link = new OffMeshLink(level.at(4, 1, 3.8), level.at(6, 0.9, 3.8), false)
                    .snappedTo(map, warning -> {})
                    .orElseThrow();
            assertThat(level.inLevel(link.to()).rounded(2)).isEqualTo(new Vec3(6, 0.55, 3.8));
            new Snapper(level, map.withLinks(List.of(link)), "the bake").moves(6.2, 0.9, 3.8, 6.2, 0.55);
        }
    }

    /** The side is known from the level's own coordinates. A bake knows a wall to a quarter of a cell. */
    @Test
    void randomPointsByRandomFurnitureNeverCrossTheWallAndSnapOnlyOnce() {
        Random random = new Random(5);
        for (double thickness : new double[] {0, 0.04, 0.3}) {
            LevelObject wall = thickness == 0
                    ? sheet("Wall", 6, 8, 0, 3)
                    : box("Wall", 6 - thickness / 2, 0, 0, 6 + thickness / 2, 3, 8);
            LevelObject furniture = Bakes.object("Furniture", mesh -> {
                for (int z = 1; z < 7; z++) {
                    double side = z % 2 == 0 ? 1 : -1;
                    double back = 6 + side * thickness / 2;
                    double front = back + side * random.nextDouble(0.3, 1);
                    mesh.box(Math.min(back, front), 0, z, Math.max(back, front), random.nextDouble(0.45, 1.2), z + 0.9);
                }
                return mesh;
            });
            in(Posed.of(FLOOR, wall, furniture), level -> {
                for (int i = 0; i < 80; i++) {
                    double off = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.05, 0.8);
                    Vec3 given = new Vec3(6 + off, random.nextDouble(-0.2, 1.8), random.nextDouble(0.5, 7.5));
                    Optional<Vec3> end = level.snap(given.x(), given.y(), given.z());
                    assertThat(end)
                            .as("%s by a wall of %s m in %s, %s", given, thickness, level.source, level.level)
                            .hasValueSatisfying(at -> {
                                assertThat((at.x() - 6) * off)
                                        .as("%s for %s", at, given)
                                        .isPositive();
                                assertThat(level.snap(at.x(), at.y(), at.z())
                                                .orElseThrow()
                                                .minus(at)
                                                .length())
                                        .isLessThan(1e-6);
                            });
                }
            });
        }
    }
}
