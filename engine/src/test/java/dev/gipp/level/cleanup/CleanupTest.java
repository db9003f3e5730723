package dev.gipp.level.cleanup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Scene;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CleanupTest {
    private static final LevelObject FLOOR = Bakes.object("Floor", mesh -> mesh.floor(-6, -4, 6, 4, 0));
    private static final LevelObject CRATE = Bakes.object("Crate", mesh -> mesh.box(-1, 0, -1, 1, 2.5, 1));
    private static final LevelObject PLAIN = Bakes.object("Plain", mesh -> mesh.floor(-400, -400, 400, 400, 0));

    /** The part of a sphere from its top down to so many degrees, facing outwards. */
    private static MeshBuilder dome(MeshBuilder mesh, double radius, int degrees) {
        BiFunction<Integer, Integer, Vec3> at = (down, round) -> new Vec3(
                        Math.sin(Math.toRadians(down)) * Math.cos(Math.toRadians(round % 360)),
                        Math.cos(Math.toRadians(down)),
                        Math.sin(Math.toRadians(down)) * Math.sin(Math.toRadians(round % 360)))
                .times(radius)
                .rounded(3);
        for (int down = 0; down < degrees; down += 15) {
            for (int round = 0; round < 360; round += 30) {
                mesh.face(
                        at.apply(down, round),
                        at.apply(down, round + 30),
                        at.apply(down + 15, round + 30),
                        at.apply(down + 15, round));
            }
        }
        return mesh;
    }

    private static LevelObject dome(double radius, int degrees) {
        return Bakes.object("Shell", mesh -> dome(mesh, radius, degrees));
    }

    private static LevelObject box(double half, double bottom, double top) {
        return Bakes.object("Shell", mesh -> mesh.box(-half, bottom, -half, half, top, half));
    }

    private static LevelObject inwards(LevelObject object) {
        return object.withMesh(object.mesh().flipped());
    }

    private static List<LevelObject> panels(LevelObject box) {
        return IntStream.range(0, 6)
                .mapToObj(side -> box.withMesh(box.mesh().only(triangle -> triangle / 2 == side)))
                .toList();
    }

    private static Level cleaned(List<LevelObject> objects, Transform pose) {
        return Bakes.cleaned(objects.stream().map(object -> object.moved(pose)).toArray(LevelObject[]::new));
    }

    private static Stream<Transform> poses() {
        return Stream.of(
                Transform.IDENTITY,
                Transform.yaw(37).then(Transform.translation(new Vec3(900, -70, 12))),
                Transform.scaling(-1, 1, 1));
    }

    static Stream<Arguments> skies() {
        List<LevelObject> level = List.of(FLOOR, CRATE);
        return Stream.of(
                Arguments.of("a near sphere", level, List.of(dome(20, 180))),
                Arguments.of("a far one that faces inwards", level, List.of(inwards(dome(16_000, 180)))),
                Arguments.of(
                        "one off centre",
                        level,
                        List.of(dome(100, 180).moved(Transform.translation(new Vec3(50, 20, 0))))),
                Arguments.of("a tight solid", level, List.of(box(7, -1, 20))),
                Arguments.of("a box", level, List.of(inwards(box(30, -30, 30)))),
                Arguments.of("a box of six panels", level, panels(inwards(box(200, -200, 200)))),
                Arguments.of("two within each other", level, List.of(dome(500, 180), inwards(dome(490, 180)))),
                Arguments.of("a dome on the ground", level, List.of(inwards(dome(150, 90)))),
                Arguments.of(
                        "a dome that a plain runs through", List.of(PLAIN, CRATE), List.of(inwards(dome(300, 90)))),
                Arguments.of(
                        "a box that stands on a plain",
                        List.of(PLAIN, FLOOR, CRATE),
                        List.of(inwards(box(400, 0, 400)))),
                Arguments.of(
                        "one around a sealed room",
                        List.of(inwards(box(10, 0, 12)).withNames("Room", List.of()), CRATE),
                        List.of(dome(300, 180))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("skies")
    void skyIsLeftOutWhateverItsNameAndFacing(String kind, List<LevelObject> level, List<LevelObject> sky) {
        assertThat(poses())
                .allSatisfy(pose -> assertThat(
                                cleaned(Lists.concat(sky, level), pose).objects())
                        .as(kind)
                        .map(LevelObject::name)
                        .isEqualTo(level.stream().map(LevelObject::name).toList()));
    }

    static Stream<Arguments> interiors() {
        LevelObject lamp = Bakes.object("Lamp", mesh -> mesh.box(-1, 8, -1, 1, 9, 1));
        return Stream.of(
                Arguments.of("a hall that the props stand in", List.of(inwards(box(20, 0, 15)), CRATE)),
                Arguments.of(
                        "a hangar",
                        List.of(
                                inwards(box(150, 0, 60)),
                                CRATE,
                                CRATE.moved(Transform.translation(new Vec3(30, 0, 9))))),
                Arguments.of("a hall with only a lamp", List.of(inwards(box(20, 0, 20)), lamp)),
                Arguments.of(
                        "a hall with a floor of its own",
                        List.of(
                                inwards(box(20, -0.2, 15)),
                                Bakes.object("Floor", mesh -> mesh.floor(-20, -20, 20, 20, 0)),
                                CRATE)),
                Arguments.of("a hall of panels", Lists.plus(panels(inwards(box(20, 0, 15))), CRATE)),
                Arguments.of("a domed building on a plain", List.of(PLAIN, inwards(dome(25, 90)), FLOOR, CRATE)),
                Arguments.of(
                        "a room in centimetres",
                        Stream.of(inwards(box(8, 0, 3)), CRATE)
                                .map(object -> object.moved(Transform.scaling(100, 100, 100)))
                                .toList()),
                Arguments.of("a shell alone", List.of(inwards(dome(100, 180)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("interiors")
    void sealedInteriorIsNoSky(String kind, List<LevelObject> level) {
        assertThat(poses())
                .allSatisfy(pose ->
                        assertThat(cleaned(level, pose).objects()).as(kind).hasSameSizeAs(level));
    }

    @Test
    void skyInTheLevelsOwnMeshIsPartedFromIt() {
        Level level = Bakes.cleaned(Bakes.object("All", mesh -> dome(mesh.floor(-6, -4, 6, 4, 0), 300, 180)));
        assertThat(level.bounds().toString()).isEqualTo("-6,0,-4:6,0,4");
        assertThat(level.all()).map(LevelObject::name).containsExactly("All", "All (sky)");
    }

    private static Reason reasonAt(Document document, double x, double y, double z) {
        return Probe.at(Bakes.map(document), new Vec3(x, y, z)).reason();
    }

    @Test
    void hullIsSolidHoweverItsTrianglesAreWound() {
        for (int seed = 0; seed < 12; seed++) {
            BitSet reversed = BitSet.valueOf(new long[] {seed == 0 ? -1 : new Random(seed).nextLong()});
            LevelObject hull = Bakes.object(
                    "UCX_Rock_01", mesh -> mesh.box(-1, 0, -1, 1, 2.5, 1).box(2, 0, -1, 4, 2.5, 1));
            Document level = Bakes.document(Bakes.cleaned(
                    FLOOR,
                    hull.withMesh(hull.mesh().flipped(reversed::get))
                            .moved(Transform.scaling(1, 1, seed % 2 == 0 ? 1 : -1))));
            assertThat(List.of(reasonAt(level, 0, 0, 0), reasonAt(level, 3, 0, 0), reasonAt(level, 3, 2.5, 0)))
                    .as("seed " + seed)
                    .containsExactly(Reason.INSIDE_SOLID, Reason.INSIDE_SOLID, Reason.WALKABLE);
        }
    }

    @Test
    void hullThatLostItsParentIsPutOnItsMeshAndOneThatIsInPlaceStays() {
        Transform local = Transform.yaw(30).then(Transform.translation(new Vec3(1, 0, 0)));
        Transform parent = Transform.translation(new Vec3(0.7, 0, 2));
        LevelObject mesh = CRATE.moved(local.then(parent));
        LevelObject hull = CRATE.withNames("UCX_Crate", List.of());
        LevelObject applied = Bakes.object("UCX_Crate", shape -> shape.box(-0.3, 0, 1, 1.7, 2.5, 3));
        BiFunction<Scene.Node, LevelObject, Bounds> placed = (owner, collider) -> Cleanup.of(
                        new Scene(List.of(owner, Scene.Node.of(collider)), List.of(), List.of()), ImportOptions.DEFAULT)
                .bounds();
        assertThat(placed.apply(new Scene.Node(mesh, local, Scene.Use.SHOWN, Scene.NO_BODY), hull.moved(local)))
                .isEqualTo(mesh.bounds());
        assertThat(placed.apply(
                        new Scene.Node(CRATE.moved(parent), Transform.IDENTITY, Scene.Use.SHOWN, Scene.NO_BODY),
                        applied))
                .isEqualTo(applied.bounds());
    }

    @ParameterizedTest
    @CsvSource({"none, INSIDE_SOLID, WALKABLE", "UCX_*, INSIDE_SOLID, INSIDE_SOLID", "Rock, WALKABLE, WALKABLE"})
    void ignoringAHullBringsItsMeshBackAndIgnoringTheMeshTakesBoth(String pattern, Reason inHull, Reason inMeshOnly) {
        Document level = Bakes.document(Bakes.cleaned(
                FLOOR,
                Bakes.object("Rock", mesh -> mesh.box(-3, 0, -3, 3, 3, 3)),
                CRATE.withNames("UCX_Rock", List.of())));
        Document ignoring = level.withSettings(level.settings().withIgnored(List.of(new Glob(pattern))));
        assertThat(List.of(reasonAt(ignoring, 0, 0, 0), reasonAt(ignoring, 2, 0, 2)))
                .containsExactly(inHull, inMeshOnly);
    }

    @Test
    void doubleSidedSheetIsTheSameGroundHoweverItIsWoundOnBothBackEnds() {
        Mesh hills = Bakes.object("Hills", mesh -> {
                    BiFunction<Integer, Integer, Vec3> at = (x, z) -> new Vec3(x, 0.3 * Math.sin(x) * Math.cos(z), z);
                    IntStream.range(0, 36)
                            .forEach(i -> mesh.face(
                                    at.apply(i % 6, i / 6),
                                    at.apply(i % 6, i / 6 + 1),
                                    at.apply(i % 6 + 1, i / 6 + 1),
                                    at.apply(i % 6 + 1, i / 6)));
                    return mesh;
                })
                .mesh();
        for (Transform pose : poses().toList()) {
            int expected = Bakes.map(Bakes.document(new LevelObject("Hills", hills, pose)))
                    .walkableTiles();
            Random random = new Random(1);
            Mesh mixed = hills.flipped(triangle -> random.nextBoolean());
            assertThat(Bakes.map(Bakes.document(new LevelObject("Hills", mixed, pose)))
                            .walkableTiles())
                    .isLessThan(expected / 2);
            assertThat(Bakes.BACKENDS)
                    .allSatisfy(backend -> assertThat(Bakes.on(backend)
                                    .map(Bakes.document(new LevelObject("Hills", mixed.asDoubleSided(), pose)))
                                    .walkableTiles())
                            .isCloseTo(expected, withinPercentage(0.5)));
        }
    }

    @Test
    void doubleSidedSolidsAreTurnedRightSideOutUnlessTheyMayBeRooms() {
        UnaryOperator<LevelObject> reversed =
                object -> object.withMesh(object.mesh().flipped().asDoubleSided());
        Level level = Bakes.cleaned(
                FLOOR,
                reversed.apply(Bakes.object("Low", mesh -> mesh.box(-5, 0, -1, -3, 1, 1))),
                reversed.apply(CRATE).moved(Transform.scaling(-1, 1, 1)),
                reversed.apply(CRATE).moved(Transform.translation(new Vec3(4, 0, 0))));
        Document document = Bakes.document(level);
        assertThat(DoubleStream.of(-4, 0, 4).mapToObj(x -> reasonAt(document, x, 0, 0)))
                .containsExactly(Reason.INSIDE_SOLID, Reason.INSIDE_SOLID, Reason.WALKABLE);
        assertThat(level.notes().mends()).singleElement().asString().contains("2 double-sided objects", "Low");
    }

    @Test
    void doubleSidedBoxAroundTheLevelIsARoom() {
        LevelObject shell = box(5, 0, 3);
        assertThat(reasonAt(
                        Bakes.document(Bakes.cleaned(shell.withMesh(shell.mesh().asDoubleSided()), CRATE)), 3, 0, 3))
                .isEqualTo(Reason.WALKABLE);
    }
}
