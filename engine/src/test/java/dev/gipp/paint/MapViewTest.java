package dev.gipp.paint;

import static dev.gipp.paint.Pictures.BRIDGE;
import static dev.gipp.paint.Pictures.PRICED;
import static dev.gipp.paint.Pictures.WALL;
import static dev.gipp.paint.Pictures.colourAt;
import static dev.gipp.paint.Pictures.complete;
import static dev.gipp.paint.Pictures.labelAt;
import static dev.gipp.paint.Pictures.picture;
import static dev.gipp.paint.Pictures.slope;
import static dev.gipp.paint.Pictures.solved;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.field.Targets;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Reason;
import dev.gipp.paint.picture.MapPicture;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What each view's colours mean to a reader of its legend. */
class MapViewTest {
    /** The value that a reader of the legend's scale finds for the colour at a point. */
    private static double valueAt(MapPicture picture, double x, double y, double z) {
        Legend.Scale scale = requireNonNull(picture.legend().scale());
        int colour = colourAt(picture, x, y, z);
        Ramp bar = Ramp.of(scale.colours().stream().mapToInt(Integer::intValue).toArray());
        double position = IntStream.rangeClosed(0, 500)
                .mapToObj(step -> step / 500.0)
                .min(Comparator.comparingDouble(at -> Eye.NORMAL.difference(bar.at(at), colour)))
                .orElseThrow();
        return number(scale.low()) + position * (number(scale.high()) - number(scale.low()));
    }

    private static double number(String label) {
        return Double.parseDouble(label.replaceAll("[^-0-9.]", ""));
    }

    @ParameterizedTest
    @EnumSource(MapView.class)
    void eachViewHasALegendOrElseSaysWhatIsMissing(MapView view) {
        ViewData data = complete(BRIDGE, view);
        Legend legend = picture(data, view).legend();
        assertThat(legend.title()).isNotBlank().doesNotContain("needs");
        assertThat(legend.entries()).isNotEmpty();
        assertTellable(legend.entries().stream().map(Legend.Entry::colour).toList());

        MapPicture bare = picture(ViewData.of(data.playable()), view);
        if (view.needs() == MapView.Needs.MAP) {
            assertThat(bare.legend()).isEqualTo(legend);
        } else {
            assertThat(bare.legend().title())
                    .startsWith(view.title() + (view == MapView.GROUPS ? " needs two" : " needs a"));
            assertThat(bare.pixels()).isEqualTo(picture(data, MapView.WALKABLE).pixels());
        }
    }

    private static void assertTellable(List<Integer> colours) {
        for (Eye eye : Eye.values()) {
            for (int i = 0; i < colours.size(); i++) {
                for (int other : colours.subList(0, i)) {
                    assertThat(eye.difference(colours.get(i), other))
                            .as("%06X and %06X to a %s eye", colours.get(i), other, eye)
                            .isGreaterThan(10);
                }
            }
        }
    }

    @Test
    void colourBlindPeopleCanTellEveryReasonCostAndLayerApart() {
        NavMap like = Bakes.map(Bakes.gridMap("..........."));
        int count = Reason.UNREACHABLE.code() + 1;
        byte[] reasons = new byte[count];
        IntStream.range(0, count).forEach(code -> reasons[code] = (byte) code);
        int[] firsts = IntStream.rangeClosed(0, Grid.CHUNK_COLUMNS)
                .map(column -> Math.min(column, count))
                .toArray();
        NavChunk oneOfEach = new NavChunk(
                new NavChunk.Ground(
                        firsts,
                        new float[count],
                        new short[count],
                        new float[count],
                        new char[count],
                        List.of(Label.of("Floor"))),
                reasons,
                Causes.NONE,
                new byte[4 * count]);
        NavMap map = new NavMap(like.grid(), like.agent(), like.thresholds(), List.of(oneOfEach));
        ViewData winding =
                solved(Bakes.gridMap(".@...@...", ".@.@.@.@.", "...@...@.").withGoals(List.of(new Vec3(0.5, 0, 0.5))));

        Map.of(
                        picture(ViewData.of(map), MapView.REASON), count,
                        picture(PRICED, MapView.COST), 5,
                        picture(PRICED, MapView.WALKABLE), 4,
                        picture(winding.withLayerLimit(7), MapView.LAYERS), 10)
                .forEach((picture, entries) -> {
                    assertThat(picture.legend().entries()).hasSize(entries);
                    assertTellable(picture.legend().entries().stream()
                            .map(Legend.Entry::colour)
                            .toList());
                });
    }

    @Test
    void fieldOfTheWrongSolverOrOfAnotherMapCountsAsMissing() {
        assertThat(picture(BRIDGE, MapView.REGIONS).legend().title()).endsWith("with OPM");
        assertThat(picture(BRIDGE.withSolver(Solver.OPM), MapView.LAYERS)
                        .legend()
                        .title())
                .endsWith("with HALOS");
        ViewData stale = ViewData.of(Bakes.map(WALL)).withField(solved(BRIDGE).field());
        assertThat(picture(stale, MapView.DISTANCE).legend().title()).contains("needs a goal");
    }

    @Test
    void walkableAndCostViewsNameThePriceOfTheGround() {
        MapPicture simple = picture(PRICED, MapView.WALKABLE);
        assertThat(DoubleStream.of(0.1, 1, 3, 5).mapToObj(x -> labelAt(simple, x, 0, 2)))
                .containsExactly("Blocked", "Cheap: cost under 1", "Walkable; lighter is higher", "Dear: cost over 1");
        MapPicture cost = picture(PRICED, MapView.COST);
        assertThat(DoubleStream.of(0.1, 1, 3, 5, 7).mapToObj(x -> labelAt(cost, x, 0, 2)))
                .containsExactly("Blocked", "× 0.5", "× 1", "× 3", "× 8");
    }

    @Test
    void reasonViewNamesWhatBlocksEachTile() {
        MapPicture picture = picture(
                Bakes.document(
                        Bakes.object("Floor", mesh -> mesh.floor(0, 0, 10, 6, 0)),
                        Bakes.object("Crate", mesh -> mesh.box(2, -0.1, 2, 4, 1, 4)),
                        Bakes.object("Shelf", mesh -> mesh.box(6, 1, 2, 8, 1.2, 4)),
                        slope(12, 60)),
                MapView.REASON);
        assertThat(DoubleStream.of(0.15, 1, 1.85, 3, 7, 12.5).mapToObj(x -> labelAt(picture, x, 0, 2.8)))
                .containsExactly(
                        "Within 0.3 m of a drop",
                        "Walkable",
                        "Within 0.3 m of a wall",
                        "Inside a solid",
                        "Ceiling under 1.8 m",
                        "Steeper than 45°");
    }

    @Test
    void heightAndSlopeCanBeReadOffTheirScales() {
        Document slopes = Bakes.document(slope(0, 10), slope(4, 30), slope(8, 50));
        MapPicture slope = picture(slopes, MapView.SLOPE);
        assertThat(valueAt(slope, 1.5, 0, 1.5)).isCloseTo(10, within(1.0));
        assertThat(valueAt(slope, 5.5, 0, 1.5)).isCloseTo(30, within(1.0));
        assertThat(labelAt(slope, 9.5, 0, 1.5)).isEqualTo("Steeper than 45°");
        assertThat(valueAt(picture(slopes, MapView.HEIGHT), 6.05, 0, 1.5))
                .isCloseTo(2.05 * Math.tan(Math.toRadians(30)), within(0.1));
    }

    @Test
    void clearanceIsTheDistanceToTheNearestWallOrDropOnTheSameFloor() {
        MapPicture wall = picture(WALL, MapView.CLEARANCE);
        assertThat(valueAt(wall, 1.05, 0, 4.05)).as("to the edge").isCloseTo(1.05, within(0.1));
        assertThat(valueAt(wall, 4.15, 0, 2.05)).as("to the wall").isCloseTo(0.65, within(0.1));
        assertThat(valueAt(wall, 6.25, 0, 5.05)).as("to its corner").isCloseTo(Math.hypot(1.05, 1.05), within(0.1));
        MapPicture bridge = picture(BRIDGE, MapView.CLEARANCE);
        assertThat(valueAt(bridge, 4.55, 3, 2.55)).isCloseTo(0.55, within(0.1));
        assertThat(valueAt(bridge, 4.55, 0, 2.55)).isCloseTo(2.55, within(0.1));
    }

    @Test
    void islandsAreListedByAreaAndTheSmallOnesTogether() {
        MapPicture picture = picture(Bakes.gridMap("..@......@.@...@....@.....@."), MapView.ISLANDS);
        assertThat(picture.legend().title()).startsWith("7 islands");
        assertThat(DoubleStream.of(0.5, 2.5, 3.5, 12.5, 10.5, 27.5).mapToObj(x -> labelAt(picture, x, 0, 0.5)))
                .containsExactly(
                        "2.0 m²",
                        "Blocked",
                        "6.0 m²",
                        "3.0 m²",
                        "2 smaller, 2.0 m² in all",
                        "2 smaller, 2.0 m² in all");
    }

    @Test
    void groundUnderTheBridgeHasItsOwnFloorsColour() {
        MapPicture picture = picture(BRIDGE, MapView.FLOORS);
        assertThat(List.of(labelAt(picture, 5, 0, 3), labelAt(picture, 5, 3, 3)))
                .containsExactly("Floor 0", "Floor 1");
    }

    @Test
    void distanceCanBeReadOffItsScaleAndHasALineAtEachRoundValue() {
        MapPicture picture = picture(BRIDGE.withGoals(List.of(new Vec3(9.05, 0, 3.05))), MapView.DISTANCE);
        assertThat(valueAt(picture, 4.85, 0, 3.05)).isCloseTo(4.2, within(0.2));
        assertThat(labelAt(picture, 9.05, 0, 3.05)).isEqualTo("At a goal");
        assertThat(labelAt(picture, 5, 3, 3)).isEqualTo("No way to a goal");
        assertThat(picture.legend().entries().get(0).label()).isEqualTo("A line every 1 m");
        IntUnaryOperator green = cells -> colourAt(picture, 9.05 - 0.1 * cells, 0, 3.05) >> 8 & 0xFF;
        assertThat(IntStream.range(3, 55).filter(cells -> green.applyAsInt(cells) < green.applyAsInt(cells + 1) - 20))
                .containsExactly(10, 20, 30, 40, 50);
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void nearestGoalIsTheNearestOnFoot(Solver solver) {
        MapPicture picture = picture(
                WALL.withGoals(List.of(new Vec3(9, 0, 1), new Vec3(4, 0, 1))).withSolver(solver), MapView.GOAL);
        assertThat(DoubleStream.of(1, 5.6, 8).mapToObj(x -> labelAt(picture, x, 0, 1)))
                .containsExactly("Goal 2", "Goal 1", "Goal 1");
    }

    @Test
    void nearestGoalFollowsALink() {
        Document linked = BRIDGE.withGoals(List.of(new Vec3(1, 0, 3), new Vec3(9, 0, 3)))
                .withSettings(BRIDGE.settings()
                        .withLinks(List.of(new OffMeshLink(new Vec3(5, 3, 3), new Vec3(8, 0, 3), true))));
        assertThat(labelAt(picture(linked, MapView.GOAL), 4.5, 3, 7)).isEqualTo("Goal 2");
    }

    @Test
    void layersCountTheStraightRunsAndCanBeReplayed() {
        ViewData data = solved(Bakes.gridMap("...", "@@.", "...").withGoals(List.of(new Vec3(0.5, 0, 0.5))));
        Function<MapPicture, List<String>> corners = picture ->
                List.of(labelAt(picture, 2.5, 0, 0.5), labelAt(picture, 2.5, 0, 2.5), labelAt(picture, 0.5, 0, 2.5));
        assertThat(corners.apply(picture(data, MapView.LAYERS))).containsExactly("Layer 1", "Layer 2", "Layer 3");
        MapPicture replay = picture(data.withLayerLimit(2), MapView.LAYERS);
        assertThat(corners.apply(replay)).containsExactly("Layer 1", "Layer 2", "Not reached yet");
        assertThat(replay.layerCount()).isEqualTo(3);
    }

    @Test
    void regionsChangeWhereTheGoalGoesOutOfSight() {
        MapPicture picture = picture(
                Bakes.gridMap("........", "........", "@@@@@@..", "........", "........")
                        .withGoals(List.of(new Vec3(0.5, 0, 0.5)))
                        .withSolver(Solver.OPM),
                MapView.REGIONS);
        int inSight = colourAt(picture, 3.5, 0, 1.5);
        int pastOneCorner = colourAt(picture, 6.5, 0, 4.5);
        assertThat(colourAt(picture, 7.5, 0, 0.5)).isEqualTo(inSight).isNotEqualTo(pastOneCorner);
        assertThat(colourAt(picture, 0.5, 0, 4.5))
                .isEqualTo(colourAt(picture, 5.5, 0, 3.5))
                .isNotEqualTo(pastOneCorner);
    }

    @Test
    void exitLineHasOneRegion() {
        Targets.Segment exit = new Targets.Segment(new Vec3(9, 0, 1), new Vec3(9, 0, 5));
        Targets targets = new Targets(List.of(), List.of(exit), List.of(), List.of(), List.of());
        MapPicture picture = picture(BRIDGE.withTargets(targets).withSolver(Solver.OPM), MapView.REGIONS);
        assertThat(IntStream.range(10, 50)
                        .map(z -> colourAt(picture, 2, 0, 0.1 * z))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void trafficShowsWhereTheAgentWalkedAndNowhereElse() {
        MapPicture picture = picture(complete(BRIDGE, MapView.TRAFFIC), MapView.TRAFFIC);
        double agentsAcross = IntStream.range(15, 45)
                .mapToDouble(z -> 0.1 * valueAt(picture, 5.05, 0, 0.1 * z + 0.05))
                .sum();
        assertThat(agentsAcross).isCloseTo(1, within(0.15));
        assertThat(labelAt(picture, 5, 3, 3)).as("on the bridge").isEqualTo("Not walked on");
    }

    @Test
    void tilesHaveTheColourOfTheirPolygonOrCluster() {
        NavMesh mesh = Bakes.on(Backend.CPU).mesh(PRICED);
        ViewData data = ViewData.of(mesh.map())
                .withMesh(mesh)
                .withClusters(index -> mesh.cells().get(index).cost() > 1 ? 1 : 0);
        Function<MapView, List<Integer>> strips = view -> DoubleStream.of(1, 3, 5, 7)
                .mapToObj(x -> colourAt(picture(data, view), x, 0, 2))
                .toList();
        List<Integer> polygons = strips.apply(MapView.NAVMESH);
        IntStream.range(1, 4).forEach(i -> assertThat(polygons.get(i)).isNotEqualTo(polygons.get(i - 1)));
        List<Integer> clusters = strips.apply(MapView.CLUSTERS);
        assertThat(clusters.get(1)).isEqualTo(clusters.get(0)).isNotEqualTo(clusters.get(2));
        assertThat(clusters.get(3)).isEqualTo(clusters.get(2));
        assertThat(picture(data, MapView.CLUSTERS).legend().title()).isEqualTo("2 HNA* clusters");
    }
}
