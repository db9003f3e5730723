package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.Pose;
import dev.gipp.RandomYards;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.export.Loader.Answer;
import dev.gipp.export.Loader.Output;
import dev.gipp.export.Loader.Pair;
import dev.gipp.export.detour.DetourAreas;
import dev.gipp.export.detour.DetourWriter;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Volume;
import dev.gipp.level.LevelObject;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.NavMeshTest;
import dev.gipp.mesh.Patch;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.navmap.travel.Tariff;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetourWriterTest {
    private static final int ONE_TILE = Integer.MAX_VALUE;

    @TempDir
    static Path folder;

    private static Path program;

    @BeforeAll
    static void compile() {
        program = Loader.compileDetour(folder);
    }

    private static Path set() {
        return folder.resolve("navmesh.bin");
    }

    /** Has Detour load what was written, and checks that it connects what we do. */
    private static Output load(Survey survey) {
        Output output = Loader.detour(program, set(), survey.pairs());
        survey.assertSameConnections(output.answers());
        return output;
    }

    private static Output load(Survey survey, int polygonsPerTile) {
        DetourWriter.write(survey.mesh(), polygonsPerTile, set());
        return load(survey);
    }

    private static Document linked(Document document, OffMeshLink... links) {
        return document.withSettings(document.settings().withLinks(List.of(links)));
    }

    private static Pair pairOf(OffMeshLink link) {
        return new Pair(link.from(), link.to());
    }

    @ParameterizedTest
    @MethodSource("dev.gipp.export.ExportLevels#multiFloor")
    void detourFindsOurPathsAndHeightsWholeAndTiled(String level) {
        Survey survey = ExportLevels.survey(level);
        assertThat(survey.hasPathBetweenFloors()).isTrue();
        DetourWriter.write(survey.mesh(), set());
        Output whole = load(survey);
        Output tiled = load(survey, survey.mesh().cells().size() / 4);
        assertThat(whole.tiles()).isEqualTo(1);
        assertThat(tiled.tiles()).isGreaterThan(1);
        for (Output output : List.of(whole, tiled)) {
            assertThat(survey.lengthRatio(output.answers())).isCloseTo(1, within(0.05));
            survey.assertTrueHeights(output.answers());
        }
    }

    @ParameterizedTest
    @MethodSource("dev.gipp.export.ExportLevels#multiFloor")
    void recastNavigationJsLoadsTheSetWholeAndTiled(String level) {
        Survey survey = ExportLevels.survey(level);
        for (int polygonsPerTile : new int[] {ONE_TILE, survey.mesh().cells().size() / 4}) {
            DetourWriter.write(survey.mesh(), polygonsPerTile, set());
            Output output = Loader.recastJs(set(), survey.pairs());
            assertThat(output.tiles() > 1).isEqualTo(polygonsPerTile != ONE_TILE);
            survey.assertSameConnections(output.answers());
            assertThat(survey.lengthRatio(output.answers())).isCloseTo(1, within(0.05));
        }
    }

    @Test
    void smallestTilesKeepTheConnectionsOfRandomLevels() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
            Survey survey = Survey.of(NavMeshTest.randomDocument(seed));
            assertThat(load(survey, 1).tiles() > 1)
                    .as("seed %d is tiled", seed)
                    .isEqualTo(survey.mesh().cells().size() > 1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1, 1.4})
    void doorStaysOpenWholeAndTiled(double width) {
        LevelObject rooms = Bakes.object(
                "Rooms",
                mesh -> mesh.floor(-2, -2, 2, 2, 0)
                        .box(0, 0, -2, 0.2, 3, -width / 2)
                        .box(0, 0, width / 2, 0.2, 3, 2));
        for (Pose pose : Pose.several(5)) {
            Pair through = new Pair(pose.toWorld(new Vec3(-1, 0, 0)), pose.toWorld(new Vec3(1, 0, 0)));
            Survey survey = Survey.of(Survey.meshOf(pose.document(rooms)), List.of(through));
            for (int polygonsPerTile : new int[] {ONE_TILE, 1}) {
                assertThat(load(survey, polygonsPerTile).answers().get(0).length())
                        .as("%s", pose)
                        .isCloseTo(2, within(0.01));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Staircase.class)
    void stairsLeadUpOnDetailWithinTheSlopeLimit(Staircase stairs) {
        for (Pose pose : Pose.several(3)) {
            Pair up = new Pair(pose.toWorld(Staircase.FOOT), pose.toWorld(stairs.top()));
            Survey survey = Survey.of(Survey.meshOf(pose.document(stairs.level())), List.of(up));
            for (int polygonsPerTile : new int[] {ONE_TILE, 1}) {
                Output output = load(survey, polygonsPerTile);
                assertThat(output.answers()).as("%s", pose).allMatch(Answer::found);
                assertThat(output.steepest()).as("%s", pose).isBetween(5.0, 45.0);
            }
        }
    }

    @Test
    void meshOfOnePolygonLoads() {
        Survey survey = Survey.of(Bakes.gridMap("...", "..."));
        assertThat(survey.lengthRatio(load(survey, ONE_TILE).answers())).isCloseTo(1, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(ints = {ONE_TILE, 1})
    void linksLeadOneWayOrBothInEveryDirection(int polygonsPerTile) {
        // Nine islands of 6 × 6 cells, each in a tile of its own when tiled.
        String[] rows = new String[24];
        Arrays.setAll(rows, z -> z % 8 == 0 || z % 8 == 7 ? "@".repeat(24) : "@......@".repeat(3));
        OffMeshLink[] links = IntStream.range(0, 9)
                .filter(i -> i != 4)
                .mapToObj(i -> {
                    Vec3 way = new Vec3(i % 3 - 1, 0, Math.floorDiv(i, 3) - 1);
                    Vec3 middle = new Vec3(12, 0, 12);
                    return new OffMeshLink(middle.plus(way.times(2.5)), middle.plus(way.times(5.5)), i % 3 == 0);
                })
                .toArray(OffMeshLink[]::new);
        List<Pair> pairs = Arrays.stream(links)
                .flatMap(link -> List.of(pairOf(link), new Pair(link.to(), link.from())).stream())
                .toList();
        Survey survey = Survey.of(Survey.meshOf(linked(Bakes.gridMap(rows), links)), pairs);
        Output output = load(survey, polygonsPerTile);
        assertThat(output.tiles()).isEqualTo(polygonsPerTile == 1 ? 9 : 1);
        assertThat(output.answers()).filteredOn(answer -> !answer.found()).hasSize(3);
    }

    @Test
    void longLinkBetweenFloorsKeepsTheTilesLargeEnoughForIt() {
        OffMeshLink ladder = new OffMeshLink(new Vec3(4, 0, 8), new Vec3(12, 6, 8), false);
        Survey survey = Survey.of(Survey.meshOf(linked(ExportLevels.house(), ladder)), List.of(pairOf(ladder)));
        Output output = load(survey, 1);
        assertThat(output.tiles()).isGreaterThan(1);
        assertThat(output.answers().get(0).length()).isCloseTo(8, within(0.1));
    }

    @Test
    void meshPastOneTilesLimitsIsTiledAndRefusesALinkAcrossIt() {
        // More islands than a tile has vertices for, and an open row.
        String[] rows = new String[262];
        Arrays.setAll(rows, z -> z == 0 ? ".".repeat(600) : (z % 2 == 0 ? ".@" : "@@").repeat(130) + "@".repeat(340));
        Vec3 start = new Vec3(598.5, 0, 0.5);
        OffMeshLink hop = new OffMeshLink(new Vec3(0.5, 0, 0.5), new Vec3(0.5, 0, 2.5), true);
        Document document = Bakes.gridMap(rows);
        Survey survey = Survey.of(Survey.meshOf(linked(document, hop)), List.of(new Pair(start, hop.to())));
        assertThat(survey.mesh().vertices()).hasSizeGreaterThan(0xFFFF);
        DetourWriter.write(survey.mesh(), set());
        Output output = load(survey);
        assertThat(output.tiles()).isGreaterThan(4);
        assertThat(output.answers().get(0).length()).isCloseTo(600, within(1.0));

        NavMesh spanned = Survey.meshOf(linked(document, new OffMeshLink(start, hop.to(), true)));
        assertThatThrownBy(() -> DetourWriter.write(spanned, set()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Shorten the link");
    }

    @Test
    void hillsWithMoreDetailThanAPolygonHoldsKeepTheirHeights() {
        Survey survey = Survey.of(Bakes.document(ExportLevels.terrain(24, (x, z) -> 0.5 * Math.sin(x) * Math.sin(z))));
        assertThat(Patch.allOf(survey.mesh()))
                .anyMatch(patch -> patch.triangles().size() > 255);
        survey.assertTrueHeights(load(survey, ONE_TILE).answers());
    }

    @Test
    void deckOverAValleyIsNotJoinedToItAtATilesBorder() {
        // From rim to rim, the valley's edge is level with the deck.
        Document valley = Bakes.document(
                ExportLevels.terrain(14, (x, z) -> 0.6 * Math.min(6, Math.abs(z - 6))),
                Bakes.object("Deck", mesh -> mesh.floor(0, 5, 14, 7, 3.3)));
        // The link keeps the tiles as wide as the valley.
        Survey survey = Survey.of(linked(valley, new OffMeshLink(new Vec3(1, 3.3, 6), new Vec3(11, 3.3, 6), true)));
        assertThat(survey.lengths()).contains(-1.0);
        assertThat(load(survey, 1).tiles()).isGreaterThan(1);
    }

    @Test
    void floorsStayApartForAnAgentThatStepsNearlyItsHeight() {
        Survey survey = Survey.of(ExportLevels.house().withRules(rules -> rules.withAgent(new Agent(0.3, 1.8, 1.7))));
        assertThat(survey.lengths()).contains(-1.0);
        assertThat(load(survey, 1).tiles()).isGreaterThan(1);
    }

    /** A row of cells, of which cell i has the i-th cost. */
    private static NavMesh strip(double... costs) {
        List<Volume> volumes = IntStream.range(0, costs.length)
                .mapToObj(i ->
                        Volume.box("Ground", new Bounds(new Vec3(i + 0.1, -1, 0), new Vec3(i + 0.9, 1, 1)), costs[i]))
                .toList();
        return Survey.meshOf(Bakes.gridMap(".".repeat(costs.length)).withRules(rules -> rules.withVolumes(volumes)));
    }

    @Test
    void areaZeroCostsOneAndTheOthersAscend() {
        NavMesh mesh = strip(5, 1, 0.5, 5, 2);
        List<Pair> pairs = IntStream.range(0, 5)
                .mapToObj(i -> new Pair(new Vec3(i + 0.5, 0, 0.5), new Vec3(0.5, 0, 0.5)))
                .toList();
        assertThat(load(Survey.of(mesh, pairs), ONE_TILE).answers())
                .map(Answer::area)
                .containsExactly(3, 0, 1, 3, 2);
        assertThat(new DetourAreas(mesh).all()).extracting(AreaCost::cost).containsExactly(1.0, 0.5, 2.0, 5.0);
    }

    @Test
    void namedAreasKeepTheirNumbersWhateverElseIsOnTheMap() {
        Document plain = Bakes.moving(
                        Bakes.document(
                                Bakes.object("Road", mesh -> mesh.floor(0, 0, 4, 4, 0)),
                                Bakes.object("Ford", mesh -> mesh.floor(4, 0, 8, 4, 0)),
                                Bakes.object(
                                        "Yard",
                                        mesh -> mesh.floor(8, 0, 20, 4, 0).box(12, 1.2, 0, 15, 4, 4))),
                        Moves.NONE.withCrouch(1))
                .withRules(rules -> rules.withMember("Street", new Glob("Road")).withMember("Water", new Glob("Ford")));
        Document muddy = plain.withRules(rules -> rules.withAgent(
                        rules.agent().withTariff(Tariff.USUAL.with("Water", 3)))
                .withVolumes(List.of(Volume.box("Mud", new Bounds(new Vec3(17, 0, 0), new Vec3(20, 1, 4)), 3))));
        List<Pair> pairs = Stream.of(2, 6, 10, 13, 18)
                .map(x -> new Pair(new Vec3(x, 0, 2), new Vec3(1, 0, 1)))
                .toList();
        assertThat(load(Survey.of(Survey.meshOf(plain), pairs), ONE_TILE).answers())
                .map(Answer::area)
                .containsExactly(32, 33, 0, 63, 0);
        assertThat(load(Survey.of(Survey.meshOf(muddy), pairs), ONE_TILE).answers())
                .map(Answer::area)
                .containsExactly(32, 33, 0, 63, 1);
    }

    @Test
    void detourCrossesGeneratedLinksInTheirDirectionOnly() {
        Document terraces = Bakes.moving(
                Bakes.document(Bakes.object(
                        "Terraces",
                        mesh -> mesh.floor(0, 0, 4, 6, 0)
                                .floor(5.5, 0, 10, 6, 0)
                                .floor(10, 0, 14, 6, -2))),
                new Moves(2, 2.5, 0, 0));
        Vec3 west = new Vec3(1, 0, 3);
        List<Pair> pairs = Stream.of(new Vec3(8, 0, 3), new Vec3(13, -2, 3))
                .flatMap(other -> Stream.of(new Pair(west, other), new Pair(other, west)))
                .toList();
        assertThat(load(Survey.of(Survey.meshOf(terraces), pairs), ONE_TILE).answers())
                .map(Answer::found)
                .containsExactly(true, true, true, false);
        for (int seed = 0; seed < Integer.getInteger("seeds", 4); seed++) {
            Survey yard = Survey.of(RandomYards.document(new Random(seed)));
            load(yard, ONE_TILE);
            assertThat(load(yard, 1).tiles()).isGreaterThan(1);
        }
    }

    @Test
    void sixtyFourAreasFitAndOneMoreIsRefused() {
        NavMesh full = strip(IntStream.rangeClosed(1, 64).asDoubleStream().toArray());
        Pair pair = new Pair(new Vec3(63.5, 0, 0.5), new Vec3(0.5, 0, 0.5));
        assertThat(load(Survey.of(full, List.of(pair)), ONE_TILE).answers())
                .map(Answer::area)
                .containsExactly(63);
        NavMesh over = strip(IntStream.rangeClosed(1, 65).asDoubleStream().toArray());
        assertThatThrownBy(() -> DetourWriter.write(over, set()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("navmesh.bin", "64 costs", "the same cost");
    }

    @Test
    void polygonOfSevenVerticesIsRefused() {
        Document pillars = Bakes.gridMap(Bakes.randomRows(new Random(1), 30, 30, 0.1));
        NavMesh mesh = NavMesh.of(Bakes.on(Backend.CPU).graph(pillars), 7);
        assertThatThrownBy(() -> DetourWriter.write(mesh, set()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("vertices per polygon");
    }
}
