package dev.gipp.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Agent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ImportDoubtsTest {
    private static final LevelObject YARD =
            Bakes.object("Yard", mesh -> mesh.box(0, -0.2, 0, 30, 0, 20).box(3, 0, 3, 5, 3, 5));

    private static Optional<Problem> doubt(LevelObject... objects) {
        return Bakes.survey(Bakes.document(objects)).doubt();
    }

    private static Optional<Fix> fix(LevelObject... objects) {
        return doubt(objects).map(Problem::fix);
    }

    private static LevelObject scaled(LevelObject object, double factor) {
        return object.moved(Transform.scaling(factor, factor, factor));
    }

    private static LevelObject flipped(LevelObject object) {
        return object.withMesh(object.mesh().flipped());
    }

    /** A sealed room with a doorway in a dividing wall, and a flight of stairs. */
    private static LevelObject[] house(double width, double ceiling, double door, double step, double yaw) {
        LevelObject inside = Bakes.object("Inside", mesh -> {
            mesh.box(width / 2, 0, 0, width / 2 + step, ceiling, width / 3)
                    .box(width / 2, door, width / 3, width / 2 + step, ceiling, width / 3 + door / 2)
                    .box(width / 2, 0, width / 3 + door / 2, width / 2 + step, ceiling, width);
            IntStream.range(0, 5)
                    .forEach(i -> mesh.box(
                            step + 1.5 * step * i, 0, step, step + 1.5 * step * (i + 1), step * (i + 1), 8 * step));
            return mesh;
        });
        return Stream.of(flipped(Bakes.object("Room", mesh -> mesh.box(0, 0, 0, width, ceiling, width))), inside)
                .map(object -> object.moved(Transform.yaw(yaw)))
                .toArray(LevelObject[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "1400, 300, 210, 18, 0.01",
        "14000, 3000, 2100, 180, 0.001",
        "570, 96, 67.2, 6.4, 0.03125",
        "550, 118, 83, 7, 0.0254",
        "512, 128, 96, 16, 0.025",
        "1024, 96, 72, 8, 0.03125",
        "0.14, 0.03, 0.021, 0.0018, 100"
    })
    void scaleIsProposedFromStepsDoorsAndCeilings(
            double width, double ceiling, double door, double step, double scale) {
        assertThat(List.of(0, 33, 90)).allSatisfy(yaw -> {
            Problem problem = doubt(house(width, ceiling, door, step, yaw)).orElseThrow();
            assertThat(problem.fix()).isEqualTo(new Fix.SetScale(scale));
            assertThat(problem.message().toString()).contains("its steps are", "its doorways are", "its ceilings are");
        });
    }

    @Test
    void withNoSuchEvidenceOnlyAnAbsurdSizeIsDoubted() {
        assertThat(fix(scaled(YARD, 100))).contains(new Fix.SetScale(0.01));
        assertThat(fix(scaled(YARD, 0.01))).contains(new Fix.SetScale(100));
        assertThat(fix(YARD)).isEmpty();
        assertThat(fix(Bakes.object(
                        "Mountainside",
                        mesh -> mesh.face(
                                new Vec3(0, 0, 0),
                                new Vec3(0, 400, 3000),
                                new Vec3(3000, 400, 3000),
                                new Vec3(3000, 0, 0)))))
                .isEmpty();
    }

    @Test
    void vastLevelWithHumanStairsIsInMetres() {
        assertThat(fix(Stream.concat(Stream.of(house(14, 3, 2.1, 0.18, 0)), Stream.of(scaled(YARD, 100)))
                        .toArray(LevelObject[]::new)))
                .isEmpty();
    }

    @Test
    void scaleThatLeavesNoFloorIsNotOffered() {
        assertThat(fix(Bakes.object(
                        "Cliffs",
                        mesh -> mesh.face(
                                Vec3.ZERO, new Vec3(0, 9000, 3000), new Vec3(3000, 9000, 3000), new Vec3(3000, 0, 0)))))
                .isEmpty();
    }

    @Test
    void levelOfDoubtfulScaleGetsASmallMapUnlessTheAgentIsInItsUnits() {
        Document level = Bakes.document(house(1400, 300, 210, 18, 0));
        assertThat(Bakes.survey(level).grid().columns()).isLessThanOrEqualTo(1500 * 1500);
        assertThat(Bakes.survey(level.withRules(rules -> rules.withAgent(new Agent(30, 180, 40))))
                        .doubt())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"Z", "MINUS_Y", "MINUS_Z"})
    void levelThatIsTurnedIsToldItsUpAxis(ImportOptions.UpAxis up) {
        assertThat(fix(Bakes.object(
                                "Yard",
                                mesh -> mesh.floor(0, 0, 30, 20, 0)
                                        .box(3, 0, 3, 5, 3, 5)
                                        .box(9, 0, 9, 19, 3, 10))
                        .moved(ImportOptions.DEFAULT.withUp(up).transform().inverse())))
                .contains(new Fix.SetUp(up));
    }

    @Test
    void flipIsOfferedForALevelThatIsInsideOutAndNeverForASoundInterior() {
        assertThat(fix(flipped(YARD))).contains(new Fix.SetFlip(true));
        assertThat(fix(flipped(Bakes.object("Plane", mesh -> mesh.floor(0, 0, 30, 20, 0)))))
                .contains(new Fix.SetFlip(true));
        // A ceiling with panels under it has far more area that faces down than the floor has facing up.
        LevelObject panels = flipped(
                Bakes.object("Panels", mesh -> mesh.floor(0, 0, 14, 14, 2.95).floor(1, 1, 13, 13, 2.9)));
        assertThat(fix(Stream.concat(Stream.of(house(14, 3, 2.1, 0.18, 0)), Stream.of(panels))
                        .toArray(LevelObject[]::new)))
                .isEmpty();
    }

    @Test
    void doubleSidedSlabRaisesNoDoubtHoweverItIsWound() {
        LevelObject slab = flipped(Bakes.object("Slab", mesh -> mesh.box(0, -0.2, 0, 30, 0, 20)));
        assertThat(fix(slab)).contains(new Fix.SetFlip(true));
        assertThat(fix(slab.withMesh(
                        slab.mesh().withMaterials(unused -> new Material("Both", true, Material.Opacity.OPAQUE)))))
                .isEmpty();
    }
}
