package dev.gipp.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gipp.Bakes;
import dev.gipp.Programs;
import dev.gipp.core.Vec3;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gl.FailingContext;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlVersion;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class SceneRendererTest {
    private static final Vec3 FAR_OUT = new Vec3(100_000, 0, -50_000);

    /** A floor under a roof whose underside alone is there, with a mirrored crate and a slab over it. */
    private static List<LevelObject> objects(Vec3 shift) {
        LevelObject crate =
                Bakes.object("Crate", mesh -> mesh.box(-4, 0, 2, -2, 1, 4)).moved(Transform.scaling(-1, 1, 1));
        LevelObject ceiling = Bakes.object("Ceiling", mesh -> mesh.floor(0, 0, 10, 10, 6));
        return Stream.of(
                        Bakes.object("Floor", mesh -> mesh.floor(0, 0, 10, 10, 0)),
                        crate,
                        Bakes.object("Slab", mesh -> mesh.box(6, 3, 6, 9, 3.2, 9)),
                        ceiling.withMesh(ceiling.mesh().flipped()))
                .map(object -> object.moved(Transform.translation(shift)))
                .toList();
    }

    @Test
    void pixelsKnowTheirObjectAndPointAndTheSectionCutsAwayWhatIsAbove() {
        try (SceneRenderer renderer = SceneRenderer.open()) {
            for (Vec3 shift : List.of(Vec3.ZERO, FAR_OUT)) {
                Level level = Level.of(objects(shift));
                MapPicture picture = new MapPicture(
                        ViewData.of(Bakes.map(Bakes.document(level))), MapView.WALKABLE, Slice.ALL_FLOORS, 100);
                Lens lens = Lens.of(new Camera(shift, 10, 80, 1).framing(level.bounds(), 1.5), 600, 400);
                BiFunction<Rendering, Vec3, Rendering.Hit> hit = (image, point) -> image.hitAt(
                                lens.project(point.plus(shift)).x(),
                                lens.project(point.plus(shift)).y())
                        .orElseThrow();
                Rendering whole = renderer.render(new Shot(level.objects(), picture, lens, Double.POSITIVE_INFINITY));
                Map.of("Floor", new Vec3(1, 0, 8), "Crate", new Vec3(3, 1, 3), "Slab", new Vec3(7.5, 3.2, 7.5))
                        .forEach((name, point) -> {
                            assertThat(hit.apply(whole, point).object().name()).isEqualTo(name);
                            assertThat(hit.apply(whole, point)
                                            .point()
                                            .minus(point.plus(shift))
                                            .length())
                                    .isLessThan(0.06);
                            assertThat(whole.hides(point.plus(shift))).isFalse();
                        });
                assertThat(whole.hides(new Vec3(7.5, 0, 7.5).plus(shift))).isTrue();
                assertThat(whole.hitAt(1, 1)).isEmpty();
                assertThat(hit.apply(
                                        renderer.render(new Shot(level.objects(), picture, lens, 2)),
                                        new Vec3(7.5, 0, 7.5))
                                .object()
                                .name())
                        .isEqualTo("Floor");
            }
        }
    }

    static Shot overview() {
        Level level = Level.of(objects(Vec3.ZERO));
        MapPicture picture =
                new MapPicture(ViewData.of(Bakes.map(Bakes.document(level))), MapView.REASON, Slice.ALL_FLOORS, 100);
        Lens lens = Lens.of(new Camera(Vec3.ZERO, 10, 50, 1).framing(level.bounds(), 1.5), 300, 200);
        return new Shot(level.objects(), picture, lens, Double.POSITIVE_INFINITY);
    }

    /** Prints the driver's version and a digest of the overview. */
    public static void main(String[] args) {
        GlContext context = GlContext.open(GlVersion.DRAWING);
        try (SceneRenderer renderer = SceneRenderer.in(context)) {
            System.out.println(context.driver().version() + " "
                    + renderer.render(overview()).pixels().hashCode());
        }
    }

    @Test
    void aDriverThatHasOnlyVersionThreeThreeDrawsTheSamePicture() throws Exception {
        ProcessBuilder older = Programs.java(SceneRendererTest.class, List.of());
        older.environment()
                .putAll(Map.of(
                        "MESA_GL_VERSION_OVERRIDE", "3.3",
                        "MESA_GLSL_VERSION_OVERRIDE", "330",
                        "MESA_EXTENSION_MAX_YEAR", "2009"));
        GlContext context = GlContext.open(GlVersion.DRAWING);
        try (SceneRenderer renderer = SceneRenderer.in(context)) {
            assumeTrue(context.driver().version().contains("Mesa"), "only Mesa can pose as an older driver");
            assertThat(Programs.outputOf(older))
                    .startsWith("3.3")
                    .endsWith(" " + renderer.render(overview()).pixels().hashCode());
        }
    }

    @Test
    void aLostContextGivesNoBlackPicture() {
        FailingContext system = new FailingContext();
        try (SceneRenderer renderer = SceneRenderer.in(system.open(GlVersion.DRAWING))) {
            system.suffer(FailingContext.Fault.SILENT_LOSS);
            assertThatThrownBy(() -> renderer.render(overview())).isInstanceOf(GlException.class);
            assertThat(renderer.isLost()).isTrue();
        }
    }

    @Test
    void eachFloorIsPaintedWithItsOwnTiles() {
        Level level = Level.of(objects(Vec3.ZERO));
        NavMap map = Bakes.map(Bakes.document(level)
                .withRules(rules -> rules.withCosts(List.of(new CostRule(new Glob("Slab"), 0)))));
        MapPicture picture = new MapPicture(ViewData.of(map), MapView.REASON, Slice.ALL_FLOORS, 100);
        Lens lens = Lens.of(new Camera(new Vec3(7.5, 1, 7.5), 0, 30, 12), 300, 300);
        try (SceneRenderer renderer = SceneRenderer.open()) {
            Rendering image = renderer.render(new Shot(level.objects(), picture, lens, Double.POSITIVE_INFINITY));
            for (Vec3 point : List.of(new Vec3(7.5, 3.2, 7.5), new Vec3(7.5, 0, 7.5))) {
                Tile tile = map.surfaceAt(point).orElseThrow();
                int drawn = image.pixels()
                        .get(((int) lens.project(point).y()) * 300
                                + (int) lens.project(point).x());
                for (int channel = 0; channel < 24; channel += 8) {
                    assertThat((drawn >> channel) & 0xFF)
                            .as("level ground is fully lit")
                            .isCloseTo((picture.colour(tile.x(), tile.z(), tile.rank()) >> channel) & 0xFF, within(3));
                }
            }
        }
    }
}
