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
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.export.PngWriter;
import dev.gipp.field.Targets;
import dev.gipp.navmap.Rect;
import dev.gipp.paint.picture.Figure;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Outcome;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How a view is drawn: pixels, relief, paths, arrows, outlines and the figure. */
class PictureTest {
    @TempDir
    Path folder;

    private BufferedImage written(MapPicture picture, List<List<Vec3>> paths, boolean legend) throws IOException {
        PngWriter.write(picture, paths, folder.resolve("view.png"), legend);
        return ImageIO.read(folder.resolve("view.png").toFile());
    }

    private BufferedImage export(Document document, MapView view, int floor) throws IOException {
        List<List<Vec3>> paths = Bakes.on(Backend.CPU).update(document).lines();
        return written(new MapPicture(complete(document, view), view, floor, 1000), paths, false);
    }

    private static int green(BufferedImage image, int x, int z) {
        return (image.getRGB(x, z) >> 8) & 0xFF;
    }

    @ParameterizedTest
    @EnumSource(MapView.class)
    void eachViewHasAPixelForEachColumnAndTellsWalkableFromBlocked(MapView view) throws IOException {
        BufferedImage image = export(BRIDGE, view, Slice.ALL_FLOORS);
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(100, 80);
        assertThat(image.getRGB(10, 70)).as("no surface").isZero();
        assertThat(image.getRGB(10, 10)).isNotEqualTo(image.getRGB(1, 10)).isNotZero();
        assertThat(image.getRGB(20, 30)).as("the path").isEqualTo(0xFFFFFFFF);
    }

    @Test
    void distanceViewFadesAwayFromTheGoalAndOtherFloorsAreDimmed() throws IOException {
        BufferedImage distance = export(BRIDGE, MapView.DISTANCE, 0);
        assertThat(green(distance, 90, 25)).isGreaterThan(green(distance, 10, 25) + 100);
        BufferedImage upper = export(Pictures.bridgeInUse(), MapView.WALKABLE, 1);
        assertThat(green(upper, 50, 10)).isGreaterThan(green(upper, 20, 10) + 100);
    }

    @Test
    void pathIsHiddenWhereItPassesUnderTheBridge() {
        Outcome outcome = Bakes.on(Backend.CPU).update(Pictures.bridgeInUse());
        MapPicture picture =
                new MapPicture(ViewData.of(outcome.bake().playable()), MapView.WALKABLE, Slice.ALL_FLOORS, 1000);
        assertThat(picture.strokes(outcome.lines().get(0)))
                .extracting(MapPicture.Stroke::hidden)
                .containsExactly(false, true, false);
    }

    @ParameterizedTest
    @EnumSource(MapView.class)
    void wallCastsAShadowInEveryView(MapView view) {
        MapPicture picture = picture(complete(WALL, view), view);
        assertThat(picture.pixels().get(20 * picture.width() + 52) & 0xFF)
                .isLessThan(colourAt(picture, 5.25, 0, 2.05) & 0xFF);
        assertThat(picture.pixels().get(60 * picture.width() + 20) & 0xFFFFFF)
                .isEqualTo(colourAt(picture, 2.05, 0, 6.05));
    }

    @ParameterizedTest
    @CsvSource({"HALOS, 0.7", "OPM, 0.999"})
    void arrowsPointAtTheGoalFromTheChosenColumnsAndFloor(Solver solver, double leastCosine) {
        ViewData data = solved(BRIDGE.withSolver(solver));
        Rect columns = new Rect(12, -50, 60, 40);
        List<MapPicture.Arrow> arrows = picture(data, MapView.FLOW).arrows(columns, 10);
        assertThat(arrows).hasSize(5 * 4).allSatisfy(arrow -> {
            Vec3 way = BRIDGE.goals().get(0).minus(arrow.at());
            assertThat(arrow.direction().length()).isCloseTo(1, within(1e-9));
            assertThat(arrow.direction().dot(way) / way.length()).isGreaterThan(leastCosine);
        });
        assertThat(picture(data, MapView.FLOW).arrows(data.map().grid().all(), 10))
                .containsAll(arrows);
        assertThat(new MapPicture(data, MapView.FLOW, 1, 1000).arrows(columns, 10))
                .isEmpty();
        assertThat(picture(data, MapView.DISTANCE).arrows(columns, 10)).isEmpty();
    }

    @Test
    void outlinesLeaveOutWhatTheBridgeHides() {
        ViewData data = complete(Pictures.bridgeInUse(), MapView.NAVMESH);
        ToDoubleFunction<MapPicture> lengthOnTheGround = picture -> picture.outlines().stream()
                .filter(line -> line.get(0).y() < 1)
                .flatMapToDouble(line -> IntStream.range(1, line.size())
                        .mapToDouble(i -> line.get(i).planDistance(line.get(i - 1))))
                .sum();
        double rim = 2 * (9.4 + 5.4);
        assertThat(lengthOnTheGround.applyAsDouble(new MapPicture(data, MapView.NAVMESH, 0, 1000)))
                .isCloseTo(rim, within(0.5));
        assertThat(lengthOnTheGround.applyAsDouble(picture(data, MapView.NAVMESH)))
                .isCloseTo(rim - 2 * 2, within(0.5));
        assertThat(picture(data, MapView.WALKABLE).outlines()).isEmpty();
    }

    @Test
    void figureEnlargesTheMapAndShowsTheLegendBesideIt() throws IOException {
        MapPicture picture = picture(PRICED, MapView.COST);
        BufferedImage figure = written(picture, List.of(), true);
        int zoom = 20;
        int margin = 20;
        assertThat(figure.getHeight()).isEqualTo(picture.height() * zoom + 2 * margin);
        for (int x = 0; x < picture.width() * zoom; x++) {
            assertThat(figure.getRGB(margin + x, margin + 20 * zoom))
                    .isEqualTo(picture.pixels().get(20 * picture.width() + x / zoom));
        }
        int left = picture.width() * zoom + 2 * margin;
        int across = figure.getWidth() - left;
        int[] panel = figure.getRGB(left, 0, across, figure.getHeight(), null, 0, across);
        assertThat(IntStream.of(panel).distinct().map(pixel -> pixel & 0xFFFFFF))
                .containsAll(picture.legend().entries().stream()
                        .map(Legend.Entry::colour)
                        .toList());

        int run = 0;
        int longestWhiteRun = 0;
        for (int pixel : panel) {
            run = pixel == 0xFFFFFFFF ? run + 1 : 0;
            longestWhiteRun = Math.max(longestWhiteRun, run);
        }
        assertThat(longestWhiteRun)
                .as("a scale bar of 1 m, which is 10 columns")
                .isEqualTo(10 * zoom);
    }

    @Test
    void everyViewCopesWithOneTileNoWalkableGroundFleeingAndAFieldThatStopsEarly() {
        Targets fleeing = new Targets(
                List.of(), List.of(), List.of(), List.of(), List.of(new Targets.Hazard(new Vec3(2, 0, 3), 2)));
        Document nearby = WALL.withAgents(List.of(new Vec3(8, 0, 1))).stoppingEarly(true);
        for (Document document : List.of(
                Bakes.gridMap(".").withGoals(List.of(new Vec3(0.5, 0, 0.5))).withSolver(Solver.OPM),
                Bakes.document(slope(0, 60)),
                BRIDGE.withTargets(fleeing),
                nearby,
                nearby.withSolver(Solver.OPM))) {
            ViewData data = solved(document)
                    .withMesh(Bakes.on(Backend.CPU).mesh(document))
                    .withClusters(index -> 0);
            for (MapView view : MapView.values()) {
                MapPicture picture = new MapPicture(data, view, Slice.ALL_FLOORS, 16);
                assertThat(Math.max(picture.width(), picture.height())).isBetween(1, 16);
                assertThat(Figure.draw(picture, List.of()).getWidth()).isGreaterThan(1000);
            }
        }
        assertThat(labelAt(picture(BRIDGE.withTargets(fleeing), MapView.GOAL), 2, 0, 3))
                .isEqualTo("Fleeing");
    }
}
