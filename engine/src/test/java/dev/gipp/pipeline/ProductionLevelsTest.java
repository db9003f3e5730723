package dev.gipp.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gipp.Bakes;
import dev.gipp.TestData;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Limit;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Workspace;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.picture.MapPicture;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The right answers in production/SOURCES.tsv. */
class ProductionLevelsTest {
    private static Document level(String file) {
        return TestData.document("production/" + file);
    }

    private static Bake bake(Document document) {
        return Bakes.on(Backend.CPU).bakeOf(document);
    }

    private static Vec3 point(String text) {
        double[] parts =
                Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        return new Vec3(parts[0], parts[1], parts[2]);
    }

    private static double length(Document document, String from, String to) {
        return Bakes.length(document, point(from), point(to)).orElseThrow();
    }

    private static boolean isPlayable(Bake bake, String at) {
        return Spot.near(bake.map(), point(at))
                .filter(spot -> bake.playable().has(spot.tile()))
                .isPresent();
    }

    private static void assertShown(Bake bake, String at) {
        Slice shown = new MapPicture(ViewData.of(bake.playable()), MapView.WALKABLE, Slice.ALL_FLOORS, 100).slice();
        Tile ground = Spot.near(bake.map(), point(at)).orElseThrow().tile();
        assertThat(bake.playable().has(ground)).as(at).isTrue();
        assertThat(shown.tileAt(
                        bake.map().centre(ground).x(), bake.map().centre(ground).z()))
                .contains(ground);
    }

    @ParameterizedTest
    @CsvSource({
        "unreal_first_person/Lvl_FirstPerson.fbx, -14.2 2 -18.4, 14.2 2 18.3, 49.2, -19.5 4 0.7",
        "living_room/living_room.glb, 2.4 0.6 9, -3.1 1 -1, 11.7, 1.6 4 0.7",
        "gallery/vr-gallery.glb, -4 0 -4, 4 0 4, 11.6,",
        "sponza/sponza_cd.glb, -10 0 0, 9.8 0 0.15, 19.8,",
        "racetrack/racetrack.glb, 302.6 2.6 324.9, -219.4 2.6 81.3, 683,",
        "proto_level/proto-level.glb, -41.9 0.5 22.1, 12.8 0.5 44.8, 60.8, 120.9 1.3 50.6"
    })
    void firstPictureIsTheLevelAndItsPathHasTheRightLength(
            String file, String from, String to, double metres, String stranded) {
        Document level = level(file);
        Bake bake = bake(level);
        assertThat(bake.survey().doubt()).isEmpty();
        assertShown(bake, from);
        assertShown(bake, to);
        if (stranded != null) {
            assertThat(isPlayable(bake, stranded)).isFalse();
        }
        assertThat(length(level, from, to))
                .isCloseTo(metres, withinPercentage(0.5))
                .isCloseTo(length(level.withSolver(Solver.OPM), from, to), withinPercentage(0.5));
    }

    @Test
    void unrealsStarterMapHasFineCellsAndItsStart() {
        Bake bake = bake(level("unreal_first_person/Lvl_FirstPerson.fbx"));
        assertThat(bake.map().grid().cell()).isEqualTo(0.1);
        assertThat(bake.playable().basis()).isEqualTo(Playable.Basis.START_MARKERS);
        assertThat(bake.survey().leftOut().get(0))
                .isEqualTo(new Selection.LeftOut("SM_SkySphere", "a sky around the level", false));
    }

    @Test
    void unrealsFoliageHasEachHullOnItsMesh() {
        Document document = level("unreal_foliage/FirstPersonMap.fbx");
        Level level = ((Source.Geometry) document.source()).level();
        assertThat(level.all())
                .filteredOn(mesh -> level.omissionOf(mesh).isPresent())
                .hasSize(42)
                .allSatisfy(mesh -> assertThat(level.omissionOf(mesh)
                                .orElseThrow()
                                .standIns()
                                .get(0)
                                .bounds()
                                .centre()
                                .minus(mesh.bounds().centre())
                                .length())
                        .isLessThan(0.5));
        assertThat(length(document, "8 0 9.2", "38.5 0 48.7")).isBetween(50.1, 52.0);
    }

    @Test
    void sponzasGroundFloorIsFloorZero() {
        NavMap map = bake(level("sponza/sponza_cd.glb")).map();
        Tile ground = map.surfaceAt(point("-10 0 0")).orElseThrow();
        assertThat(map.floors().of(map.id(ground.x(), ground.z(), ground.rank())))
                .isZero();
    }

    @Test
    void oneFixJoinsTheStairsOfTheProtoLevel() {
        Workspace level = Workspace.open(TestData.file("production/proto_level/proto-level.glb"));
        Fix fix = assertThat(Bakes.problems(level)).singleElement().actual().fix();
        Document fixed = level.with(fix.applyTo(level.project())).document();
        assertThat(bake(fixed).playable().area())
                .isCloseTo(
                        bake(level.document().withRules(rules -> Limit.STEP.set(rules, 0.55)))
                                .playable()
                                .area(),
                        withinPercentage(0.1));
        assertThat(isPlayable(bake(fixed), "-21.2 8 16.7")).isTrue();
        assertThat(isPlayable(bake(fixed), "120.9 1.3 50.6")).isFalse();
        assertThat(length(fixed, "-41.9 0.5 22.1", "12.8 0.5 44.8")).isCloseTo(60.8, withinPercentage(0.5));
    }

    @Test
    void floatingIslandIsToldOfItsScaleItsWaterAndItsLeaves() {
        Path file = TestData.file("production/floating_island/island.glb");
        assertThat(((Fix.SetScale) Bakes.survey(Workspace.open(file).document())
                                .doubt()
                                .orElseThrow()
                                .fix())
                        .scale())
                .isBetween(0.02, 0.08);
        Workspace level = Workspace.start(file, ImportOptions.DEFAULT.withScale(0.04));
        Fix water = new Fix.Block(List.of(new Glob("Agua")));
        Fix leaves = new Fix.Ignore(List.of(new Glob("Hojas_Callendo")));
        assertThat(Bakes.problems(level)).map(Problem::fix).contains(water, leaves);
        Document fixed =
                level.with(water.applyTo(leaves.applyTo(level.project()))).document();
        assertThat(isPlayable(bake(fixed), "-23.1 33.6 5.1")).isFalse();
        assertThat(length(fixed, "-14.7 12.7 12.2", "12.3 11.4 -7.4")).isCloseTo(36.5, withinPercentage(0.5));
    }

    @Test
    void pyramidKeepsItsScale() {
        Document level = level("pyramid/RunokPyramidLv1.fbx");
        assertThat(Bakes.survey(level).doubt()).isEmpty();
        assertThat(length(level, "-86.3 0.2 -87.8", "87.8 0.3 -65.8")).isCloseTo(176.8, withinPercentage(0.5));
    }

    @Test
    void mountainTrackKeepsItsScaleAndItsCloudsAreNotPlayable() {
        Bake bake = bake(level("mountain_track/track-draco.glb"));
        assertThat(bake.survey().doubt()).isEmpty();
        assertThat(Bakes.tiles(bake.map())
                        .filter(tile -> tile.isWalkable() && tile.object().startsWith("cloud")))
                .isNotEmpty()
                .noneMatch(bake.playable()::has);
    }
}
