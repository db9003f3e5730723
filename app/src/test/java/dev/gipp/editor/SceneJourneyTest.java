package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.document.ObjectOverride;
import dev.gipp.gint.classify.Area;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.LevelObject;
import dev.gipp.level.gltf.GlbBuilder;
import dev.gipp.render.Camera;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SceneJourneyTest extends EditorDriver {
    private Camera camera() {
        return onFx(() -> window.views().scene().camera());
    }

    private Color inScene(Vec3 point) {
        settled();
        await(() -> window.views().scene().isCurrent());
        Point2D place = onScreen(window.views().scene(), point);
        return onFx(() -> {
            Point2D local = window.views().scene().screenToLocal(place);
            return window.views().scene().snapshot(null, null).getPixelReader().getColor((int) local.getX(), (int)
                    local.getY());
        });
    }

    /** A floor of 10 m, and a wall across it at z = 4 whose texture is red on the left, and cut out on the right. */
    private Path walledYard() throws IOException {
        BufferedImage image = new BufferedImage(16, 1, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 8).forEach(x -> image.setRGB(x, 0, 0xFFFF0000));
        ImageIO.write(image, "png", folder.resolve("wall.png").toFile());
        GlbBuilder glb = new GlbBuilder();
        glb.add("images", entry -> entry.put("uri", "wall.png"));
        glb.add("textures", entry -> entry.put("source", 0));
        glb.add(
                "materials",
                entry -> entry.put("name", "Brick")
                        .put("alphaMode", "MASK")
                        .putObject("pbrMetallicRoughness")
                        .putObject("baseColorTexture")
                        .put("index", 0));
        glb.add(
                "materials",
                entry -> entry.put("name", "Tile")
                        .putObject("pbrMetallicRoughness")
                        .putArray("baseColorFactor")
                        .add(0)
                        .add(0)
                        .add(1)
                        .add(1));
        addQuad(glb, "Wall", 0, new float[] {0, 0, 4, 10, 0, 4, 10, 3, 4, 0, 3, 4});
        addQuad(glb, "Floor", 1, new float[] {0, 0, 10, 10, 0, 10, 10, 0, 0, 0, 0, 0});
        return Files.write(folder.resolve("yard.glb"), glb.build());
    }

    private static void addQuad(GlbBuilder glb, String name, int material, float[] corners) {
        int positions = glb.addPositions(corners);
        int uvs = glb.addUvs(new float[] {0, 1, 1, 1, 1, 0, 0, 0});
        int indices = glb.addIndices(new int[] {0, 1, 2, 0, 2, 3});
        glb.addNode(
                name,
                glb.add(
                        "meshes",
                        mesh -> mesh.putArray("primitives")
                                .addObject()
                                .put("material", material)
                                .put("indices", indices)
                                .putObject("attributes")
                                .put("POSITION", positions)
                                .put("TEXCOORD_0", uvs)));
    }

    private void openYard() throws IOException {
        settled();
        Path level = walledYard();
        open(level);
        awaitLevel(level);
    }

    @Test
    void levelShowsItsTexturesAndHidesTheAgentBehindAWall() throws IOException {
        openYard();
        clickOn("#goalTool")
                .clickOn(onMap(5, 1))
                .clickOn("#agentTool")
                .clickOn(onMap(2, 3.4))
                .clickOn(onMap(8, 3.4));
        shortcut(KeyCode.ESCAPE);
        clickOn("#showScene");
        Color behindBricks = inScene(new Vec3(2, 1.2, 3.4));
        assertThat(behindBricks.getRed()).isGreaterThan(0.5 + behindBricks.getGreen());
        Color throughTheHole = inScene(new Vec3(8, 1.2, 3.4));
        assertThat(throughTheHole.getSaturation()).isLessThan(0.1);
        Color floor = inScene(new Vec3(5, 0, 8));
        assertThat(List.of(floor.getBlue() - floor.getGreen(), floor.getGreen()))
                .as("blue under a green layer")
                .allMatch(share -> share > 0.2);

        clickOn("#ownColours");
        assertThat(inScene(new Vec3(2, 1.2, 4)).getSaturation()).isLessThan(0.2);
        clickOn("#ownColours");
        clickText("Wall");
        shortcut(KeyCode.H);
        assertThat(inScene(new Vec3(2, 1.2, 3.4)).getSaturation())
                .as("the wall is hidden")
                .isLessThan(0.1);
        assertThat(settled().map().islands().count()).as("and still baked").isEqualTo(2);
    }

    @Test
    void cameraFliesWithTheRightButtonAndWalksUntilAWallStopsIt() throws IOException {
        openYard();
        clickOn("#goalTool").clickOn(onMap(5, 6)).clickOn("#showScene");
        inScene(Vec3.ZERO);
        Camera before = camera();
        moveTo("#scene").press(MouseButton.SECONDARY).press(KeyCode.A);
        await(() -> window.views().scene().camera().eye().minus(before.eye()).dot(before.right()) < -1);
        release(KeyCode.A).release(MouseButton.SECONDARY);
        assertThat(lookup("#goalTool").queryAs(ToggleButton.class).isSelected())
                .as("A is the agent tool's key too")
                .isTrue();

        clickOn("#walk");
        assertThat(camera().eye().y()).isBetween(1.5, 1.8);
        press(KeyCode.W);
        await(() -> lookup("#walkNote").queryLabeled().getText().contains("(Wall)"));
        release(KeyCode.W);
        assertThat(camera().eye().z()).isBetween(4.25, 4.45);
        type(KeyCode.ESCAPE);
        assertThat(camera().eye().y()).isGreaterThan(3);
    }

    @Test
    void materialRowSelectsItsObjectsAndAPresetSetsTheAgent() throws IOException {
        openYard();
        doubleClickOn("Materials  2");
        clickText("Tile  ·");
        typeInto("#selectedArea", "Road");
        assertThat(project().settings().rules().areas())
                .singleElement()
                .extracting(Area::members)
                .isEqualTo(List.of(new Glob("Floor")));
        clickText("Brick  ·");
        clickOn(MouseButton.SECONDARY);
        clickText("Leave the Material Out");
        assertThat(settled().map().islands().count()).isOne();
        choose("#presets", "Unreal");
        assertThat(settled().map().agent().radius()).isEqualTo(0.34);
    }

    @Test
    void savingTheLevelAgainListsWhatChanged() throws IOException {
        settled();
        Path level = Files.writeString(
                folder.resolve("a.obj"), floor("West", 0, 10) + floor("Bridge", 10, 12) + floor("East", 12, 16));
        open(level);
        awaitLevel(level);
        settled();
        Files.writeString(level, floor("West", 0, 10) + floor("East", 12, 16));
        await(() -> lookup("#changes .list-cell").queryAllAs(Labeled.class).stream()
                .anyMatch(cell -> String.valueOf(cell.getText()).contains("is cut off, because of \"Bridge\"")));
    }

    @Test
    void groupGetsOneRoleAndWhatWasLeftOutIsBakedFromTheOutliner() throws IOException {
        settled();
        float[] square = {0, 0, 0, 0, 0, 3, 3, 0, 3, 0, 0, 0, 3, 0, 3, 3, 0, 0};
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * square.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(square);
        Path level = Files.writeString(folder.resolve("hall.gltf"), """
   {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1, 4]}],
    "nodes": [{"name": "Floor", "mesh": 0}, {"name": "Carpets", "children": [2, 3]},
      {"name": "Rug", "mesh": 0, "translation": [3, 0, 0]}, {"name": "Mat", "mesh": 0, "translation": [6, 0, 0]},
      {"name": "Guide-noimp", "mesh": 0, "translation": [0, 0, 3]}],
    "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
    "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 6}],
    "bufferViews": [{"buffer": 0, "byteLength": 72}], "buffers": [{"byteLength": 72, "uri": "data:;base64,DATA"}]}
   """.replace(
                        "DATA", Base64.getEncoder().encodeToString(bytes.array())));
        open(level);
        awaitLevel(level);
        settled();
        clickText("Carpets");
        shortcut(KeyCode.SHIFT, KeyCode.H);
        assertThat(editor.viewing().hidden().get()).containsExactlyInAnyOrder("Floor", "Guide-noimp");
        choose("#roles", "Obstacle");
        assertThat(settled().project().settings().overrides())
                .map(ObjectOverride::name)
                .containsExactlyInAnyOrder("Rug", "Mat");

        clickText("Guide-noimp  ·");
        clickOn(MouseButton.SECONDARY);
        clickText("Bake It");
        assertThat(settled().depiction().objects()).map(LevelObject::name).contains("Guide-noimp");
    }

    @Test
    void everyAgentOfALargeCrowdHasAPathAndMarkersFollowANewAxis() throws IOException {
        openYard();
        clickOn("#goalTool").clickOn(onMap(5, 7));
        settled();
        interact(() -> editor.commands().scatter(300));
        await(() -> editor.model().project().scenario().agents().size() == 300);
        assertThat(settled().depiction().routes()).hasSize(300);

        Vec3 goal = project().scenario().targets().points().get(0);
        scrollAndClick("#up");
        clickText("Z");
        assertThat(project().scenario().targets().points())
                .containsExactly(new Vec3(goal.x(), goal.z(), -goal.y()).rounded(6));
    }
}
