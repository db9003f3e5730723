package dev.gipp.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Workspace;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import dev.gipp.level.Transform;
import dev.gipp.pipeline.Selection;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GuessesTest {
    private static final LevelObject FLOOR = Bakes.object("Floor", mesh -> mesh.floor(0, 0, 20, 10, 0));
    private static final LevelObject WALL = Bakes.object(
            "Wall",
            mesh -> mesh.box(10, 0, 0, 10.2, 3, 4).box(10, 2.1, 4, 10.2, 3, 5).box(10, 0, 5, 10.2, 3, 10));
    private static final LevelObject LEAF = Bakes.object("", mesh -> mesh.box(10.05, 0, 4, 10.1, 2.1, 5));
    private static final LevelObject SHEET = Bakes.object("", mesh -> mesh.floor(0, 0, 20, 10, -0.3));
    private static final LevelObject FIGURE = Bakes.object("", mesh -> mesh.box(5, 0, 5, 5.6, 1.8, 5.3));

    /** Banks on both sides of a hollow that is 1.5 m deep. */
    private static final LevelObject SHORE = Bakes.object(
            "Ground",
            mesh -> mesh.floor(0, 0, 5, 10, 0)
                    .floor(15, 0, 20, 10, 0)
                    .face(new Vec3(5, 0, 0), new Vec3(5, 0, 10), new Vec3(10, -1.5, 10), new Vec3(10, -1.5, 0))
                    .face(new Vec3(10, -1.5, 0), new Vec3(10, -1.5, 10), new Vec3(15, 0, 10), new Vec3(15, 0, 0)));

    private static LevelObject as(LevelObject shape, String name, String material, Material.Opacity opacity) {
        return shape.withNames(name, List.of())
                .withMesh(shape.mesh().withMaterials(unused -> new Material(material, false, opacity)));
    }

    private static LevelObject as(LevelObject shape, String name, String material) {
        return as(shape, name, material, Material.Opacity.OPAQUE);
    }

    private static LevelObject cards(int count) {
        Random random = new Random(1);
        return Bakes.object("", mesh -> {
            for (int i = 0; i < count; i++) {
                Vec3 foot = new Vec3(random.nextDouble(4, 8), 0, random.nextDouble(3, 7));
                Vec3 side = Transform.yaw(random.nextDouble(360)).apply(new Vec3(0.5, 0, 0));
                Vec3 up = new Vec3(0, 0.9, 0);
                mesh.face(foot, foot.plus(side), foot.plus(side).plus(up), foot.plus(up));
            }
            return mesh;
        });
    }

    private static Fix ignore(String... names) {
        return new Fix.Ignore(Stream.of(names).map(Glob::new).toList());
    }

    private static Fix block(String name) {
        return new Fix.Block(List.of(new Glob(name)));
    }

    static Stream<Arguments> guesses() {
        return Stream.of(
                Arguments.of(Problem.Kind.WATER, block("M_Río"), List.of(SHORE, as(SHEET, "Plane.004", "M_Río"))),
                Arguments.of(Problem.Kind.WATER, block("Mat7"), List.of(SHORE, as(SHEET, "Plane.004", "Mat7"))),
                Arguments.of(Problem.Kind.WATER, block("水面"), List.of(SHORE, as(SHEET, "水面", "Plain"))),
                Arguments.of(
                        Problem.Kind.FOLIAGE,
                        ignore("Mat2"),
                        List.of(FLOOR, as(cards(5), "Thing", "Mat2", Material.Opacity.CUT_OUT))),
                Arguments.of(Problem.Kind.FOLIAGE, ignore("Mat2"), List.of(FLOOR, as(cards(40), "Thing", "Mat2"))),
                Arguments.of(
                        Problem.Kind.FOLIAGE,
                        ignore("SM_Bush*"),
                        List.of(FLOOR, as(cards(3), "SM_Bush_01", "Plain"), as(cards(4), "SM_Bush_02", "Plain"))),
                Arguments.of(
                        Problem.Kind.DECAL,
                        ignore("M_BloodDecal"),
                        List.of(FLOOR, as(cards(2), "Plane", "M_BloodDecal"))),
                Arguments.of(
                        Problem.Kind.CHARACTER,
                        ignore("Bob"),
                        List.of(FLOOR, as(FIGURE, "Bob", "Plain").with(LevelObject.Trait.SKINNED))),
                Arguments.of(
                        Problem.Kind.CHARACTER, ignore("SK_Guard"), List.of(FLOOR, as(FIGURE, "SK_Guard", "Plain"))),
                Arguments.of(
                        Problem.Kind.DOOR,
                        ignore("Cube1", "Cube2"),
                        List.of(
                                FLOOR,
                                Bakes.object(
                                        "Wall",
                                        mesh -> mesh.box(10, 0, 0, 10.2, 3, 4)
                                                .box(10, 2.1, 4, 10.2, 3, 6)
                                                .box(10, 0, 6, 10.2, 3, 10)),
                                as(LEAF, "Cube1", "Plain"),
                                as(LEAF.moved(Transform.translation(new Vec3(0, 0, 1))), "Cube2", "Plain"))),
                Arguments.of(Problem.Kind.DOOR, ignore("Tür"), List.of(FLOOR, WALL, as(LEAF, "Tür", "Plain"))),
                Arguments.of(
                        Problem.Kind.DOOR, ignore("Cube.017"), List.of(FLOOR, WALL, as(LEAF, "Cube.017", "Plain"))),
                Arguments.of(
                        Problem.Kind.DOOR,
                        ignore("Door"),
                        List.of(FLOOR, WALL, as(LEAF, "Door", "Plain"), as(LEAF, "UCX_Door", ""))));
    }

    @ParameterizedTest
    @MethodSource("guesses")
    void guessChangesNothingUntilItsFixIsApplied(Problem.Kind kind, Fix fix, List<LevelObject> objects) {
        for (double yaw : new double[] {0, 57}) {
            Workspace level = Bakes.workspace(Bakes.cleaned(objects.stream()
                    .map(object -> object.moved(Transform.yaw(yaw)))
                    .toArray(LevelObject[]::new)));
            assertThat(Bakes.survey(level.document()).leftOut()).allMatch(Selection.LeftOut::isReplaced);
            assertThat(Bakes.problems(level))
                    .filteredOn(problem -> problem.kind() != Problem.Kind.ISLAND)
                    .map(problem -> List.of(problem.kind(), problem.fix()))
                    .containsExactly(List.of(kind, fix));
            assertThat(Bakes.problems(level.with(fix.applyTo(level.project()))))
                    .noneMatch(problem -> problem.kind() == kind);
        }
    }

    static Stream<List<LevelObject>> lookalikes() {
        return Stream.of(
                List.of(as(FLOOR, "Lawn", "Grass")),
                List.of(FLOOR, as(Bakes.object("", mesh -> mesh.box(4, 0, 4, 7, 9, 7)), "WaterTower", "Steel")),
                List.of(FLOOR, as(cards(5), "Fence", "Mat2", Material.Opacity.CUT_OUT)),
                List.of(FLOOR, as(WALL, "DoorFrame", "Plain")),
                List.of(FLOOR, as(Bakes.object("", mesh -> mesh.floor(0, 0, 9, 10, 3)), "Plane", "Mat7")),
                List.of(FLOOR, as(Bakes.object("", mesh -> mesh.floor(4, 4, 6, 6, 0.01)), "Decal", "Mat7")),
                List.of(FLOOR, as(cards(40), "Bush-colonly", "Leaves")));
    }

    @ParameterizedTest
    @MethodSource("lookalikes")
    void whatOnlyLooksSoOrChangesNothingIsNoProblem(List<LevelObject> objects) {
        assertThat(Bakes.problems(Bakes.workspace(Bakes.cleaned(objects.toArray(LevelObject[]::new)))))
                .allMatch(problem -> problem.kind() == Problem.Kind.ISLAND);
    }

    @Test
    void roomBehindAClosedDoorIsNotOfferedForDropping() {
        assertThat(Bakes.problems(Bakes.workspace(Level.of(List.of(FLOOR, WALL, as(LEAF, "Door", "Plain"))))))
                .singleElement()
                .satisfies(
                        problem -> assertThat(problem.message().toString()).contains("closed door", "stranded ground"));
    }

    @Test
    void groundBehindFoliageIsNoProblemOfItsOwn() {
        LevelObject hedge = Bakes.object(
                "",
                mesh -> mesh.face(new Vec3(12, 0, 0), new Vec3(12, 0, 10), new Vec3(12, 1, 10), new Vec3(12, 1, 0)));
        assertThat(Bakes.problems(
                        Bakes.workspace(Bakes.cleaned(FLOOR, as(hedge, "Thing", "Mat2", Material.Opacity.CUT_OUT)))))
                .extracting(Problem::kind)
                .containsExactly(Problem.Kind.FOLIAGE);
    }
}
