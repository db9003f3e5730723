package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gipp.Bakes;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Solver;
import dev.gipp.export.images.DataImages;
import dev.gipp.field.Flow;
import dev.gipp.field.Heading;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import dev.gipp.pipeline.Outcome;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataImagesTest {
    private final Outcome yard = Yard.solved(Solver.OPM, 0.25);
    private final NavMap map = yard.map();

    @TempDir
    Path folder;

    private JsonNode export(NavMap exported, boolean withField) throws IOException {
        DataImages.write(exported, withField ? yard.field() : null, folder.resolve("yard.json"));
        return new ObjectMapper().readTree(folder.resolve("yard.json").toFile());
    }

    private Raster image(JsonNode json, int floor, String key, int... bits) throws IOException {
        Path file = folder.resolve(json.get("floors").get(floor).get(key).asText());
        Raster raster = ImageIO.read(file.toFile()).getRaster();
        assertThat(raster.getSampleModel().getSampleSize()).isEqualTo(bits);
        assertThat(List.of(raster.getWidth(), raster.getHeight()))
                .isEqualTo(List.of(json.get("width").asInt(), json.get("depth").asInt()));
        return raster;
    }

    private static double worldHeight(JsonNode json, int sample) {
        return json.at("/height/offset").asDouble()
                + sample * json.at("/height/scale").asDouble();
    }

    private static int code(JsonNode codes, Enum<?> meaning) {
        return codes.get(meaning.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .asInt();
    }

    @Test
    void pixelsDecodeToTheTilesUnderThemWithTheJsonAlone() throws IOException {
        JsonNode json = export(map, true);
        Flow flow = Flow.of(map, yard.field());
        double cell = json.get("cell").asDouble();
        int zero = json.at("/flow/zero").asInt();
        double unit = json.at("/flow/unit").asDouble();
        int walkable = 0;
        assertThat(json.get("floors").size()).isEqualTo(map.floors().count()).isGreaterThan(1);
        for (int floor = 0; floor < map.floors().count(); floor++) {
            Raster types = image(json, floor, "type", 8);
            Raster heights = image(json, floor, "height", 16);
            Raster directions = image(json, floor, "flow", 8, 8, 8);
            for (int i = 0; i < map.grid().columns(); i++) {
                int x = i % types.getWidth();
                int z = i / types.getWidth();
                int[] rgb = directions.getPixel(x, z, new int[3]);
                if (types.getSample(x, z, 0) == 0) {
                    assertThat(heights.getSample(x, z, 0)).isZero();
                    assertThat(rgb).containsExactly(zero, zero, 0);
                    continue;
                }
                Vec3 point = new Vec3(
                        json.at("/origin/0").asDouble() + (x + 0.5) * cell,
                        worldHeight(json, heights.getSample(x, z, 0)),
                        json.at("/origin/2").asDouble() + (z + 0.5) * cell);
                Tile tile = map.surfaceAt(point).orElseThrow();
                int id = map.id(tile.x(), tile.z(), tile.rank());
                assertThat(map.centre(tile).minus(point).length()).isLessThan(5e-5);
                assertThat(map.floors().of(id)).isEqualTo(floor);
                assertThat(types.getSample(x, z, 0)).isEqualTo(code(json.get("type"), tile.reason()));
                assertThat(rgb[2]).isEqualTo(code(json.at("/flow/moves"), flow.move(id)));
                Heading heading = flow.heading(id);
                assertThat((rgb[0] - zero) / unit).isCloseTo((double) heading.x() / Heading.UNIT, within(0.004));
                assertThat((rgb[1] - zero) / unit).isCloseTo((double) heading.z() / Heading.UNIT, within(0.004));
                walkable += tile.isWalkable() ? 1 : 0;
            }
        }
        assertThat(walkable).isEqualTo(map.walkableTiles());
    }

    @Test
    void linksNameThePixelsAtWhichTheyAreTaken() throws IOException {
        JsonNode json = export(map, true);
        assertThat(json.get("links").findValuesAsText("taken")).containsExactly("true", "false", "false", "true");
        JsonNode end = json.at("/links/1/end");
        Raster directions = image(json, end.get("floor").asInt(), "flow", 8, 8, 8);
        assertThat(directions.getSample(
                        end.at("/pixel/0").asInt(), end.at("/pixel/1").asInt(), 2))
                .isEqualTo(json.at("/flow/moves/link-backward").asInt());
    }

    @Test
    void flatMapWithoutAFieldHasHeightsAndNoFlow() throws IOException {
        JsonNode json = export(Bakes.map(Bakes.gridMap("..")), false);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("yard.json", "yard.floor0.type.png", "yard.floor0.height.png");
        assertThat(json.has("flow")).isFalse();
        int sample = image(json, 0, "height", 16).getSample(1, 0, 0);
        assertThat(sample).isPositive();
        assertThat(worldHeight(json, sample)).isCloseTo(0, within(1e-9));
    }

    @Test
    void filesAreThoseListedAndTheSameEachTime() throws IOException {
        Path json = folder.resolve("a/my.yard.json");
        List<Path> listed = DataImages.filesOf(map, true, json);
        assertThat(folder).isEmptyDirectory();
        assertThat(listed)
                .startsWith(folder.resolve("a/my.yard.floor0.type.png"))
                .endsWith(json);
        assertThat(DataImages.write(map, yard.field(), json)).isEqualTo(listed);
        assertThat(folder.resolve("a").toFile().list()).hasSameSizeAs(listed);
        for (Path again : DataImages.write(map, yard.field(), folder.resolve("b/my.yard.json"))) {
            assertThat(again).hasSameBinaryContentAs(json.resolveSibling(again.getFileName()));
        }
    }

    @Test
    void folderInTheWayIsRefusedBeforeAnythingIsWritten() throws IOException {
        Files.createDirectory(folder.resolve("yard.floor1.flow.png"));
        assertThatThrownBy(() -> export(map, true))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("yard.floor1.flow.png", "folder");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
