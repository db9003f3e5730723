package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Floors;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import dev.gipp.project.Backend;
import dev.gipp.project.Document;
import dev.gipp.project.Exporter;
import dev.gipp.project.Outcome;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PictureTest {
    private static final Document BRIDGE = Bakes.document(
                    Bakes.object("Floor", mesh -> mesh.floor(0, 0, 10, 6, 0)),
                    Bakes.object("Bridge", mesh -> mesh.floor(4, 0, 6, 8, 3)))
            .withGoals(List.of(new Vec3(9, 0, 3)))
            .withAgents(List.of(new Vec3(1, 0, 3)));

    @TempDir
    Path folder;

    private BufferedImage export(Document document, MapView view, int floor) throws IOException {
        Exporter.write(Bakes.on(Backend.CPU).update(document), folder.resolve("view.PNG"), view, floor);
        return ImageIO.read(folder.resolve("view.PNG").toFile());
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
        BufferedImage upper = export(BRIDGE, MapView.WALKABLE, 1);
        assertThat(green(upper, 50, 10)).isGreaterThan(green(upper, 20, 10) + 100);
    }

    @Test
    void floorsDoNotOverlapAndHoldEveryWalkableTile() {
        for (int seed = 0; seed < 10; seed++) {
            NavMap map = Bakes.map(Bakes.document(RandomLevels.level(new Random(seed), 12, 30)));
            Function<Tile, Integer> floor = tile -> map.floors().of(map.id(tile.x(), tile.z(), tile.rank()));
            assertThat(Bakes.tiles(map).filter(Tile::isWalkable).map(floor).distinct())
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, map.floors().count()).boxed().toList());
            List<String> places = Bakes.tiles(map)
                    .filter(tile -> floor.apply(tile) != Floors.NONE)
                    .map(tile -> tile.x() + " " + tile.z() + " " + floor.apply(tile))
                    .toList();
            assertThat(new HashSet<>(places)).hasSameSizeAs(places);
        }
    }

    @Test
    void pathIsHiddenWhereItPassesUnderTheBridge() {
        Outcome outcome = Bakes.on(Backend.CPU).update(BRIDGE);
        MapPicture picture = new MapPicture(outcome.map(), null, MapView.WALKABLE, Slice.ALL_FLOORS, 1000);
        assertThat(picture.strokes(outcome.lines().get(0)))
                .extracting(MapPicture.Stroke::hidden)
                .containsExactly(false, true, false);
    }
}
