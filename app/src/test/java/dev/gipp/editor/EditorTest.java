package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.export.NavMapReader;
import dev.gipp.field.PathResult;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.project.Document;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class EditorTest extends EditorDriver {
    @Test
    void designerTunesAThresholdDragsAGoalAndExports() throws IOException {
        Frame first = settled();
        assertThat(first.outcome().lines()).hasSize(5);
        Vec3 mound = new Vec3(12, 1, 22);
        assertThat(Probe.at(first.map(), mound).isWalkable()).isTrue();
        assertThat(colourAt(12, 22)).matches(colour -> colour.getGreen() > colour.getRed());

        drag("#slope .thumb").moveTo(along("#slope", 0.35));
        Frame duringSlide = settled();
        drop();
        assertThat(duringSlide.map().thresholds().slope()).isBetween(27.0, 33.0);
        assertThat(Probe.at(duringSlide.map(), mound).reason()).isEqualTo(Reason.TOO_STEEP);
        assertThat(colourAt(12, 22)).matches(colour -> colour.getRed() > colour.getGreen());

        drag(".goal").moveTo(onScreen(-6, 3));
        Frame duringDrag = settled();
        drop();
        assertThat(duringDrag.outcome().lines())
                .hasSize(5)
                .allSatisfy(line -> assertThat(line.get(line.size() - 1)
                                .minus(new Vec3(-6, 0, 3))
                                .length())
                        .isLessThan(0.2));

        clickOn("#fileMenu").clickOn("#exportNavMap");
        await(() -> model.activity().getValue().equals("Exported castle.navmap"));
        NavMap exported = NavMapReader.read(folder.resolve("castle.navmap"));
        assertThat(exported.walkableTiles())
                .isEqualTo(settled().map().walkableTiles())
                .isLessThan(first.map().walkableTiles());
        assertThat(Probe.at(exported, mound).reason()).isEqualTo(Reason.TOO_STEEP);

        choose("#views", "Distance to goal");
        clickOn("#fileMenu").clickOn("#exportPicture");
        await(() -> model.activity().getValue().equals("Exported castle-distance.png"));
        assertThat(ImageIO.read(folder.resolve("castle-distance.png").toFile()).getRGB(300, 400))
                .isEqualTo(settled().picture().pixels().get(400 * 560 + 300));
    }

    @Test
    void clicksPlaceMarkersOnTheFloorThatIsShownAndRightClickRemovesThem() {
        settled();
        clickOn("#agentTool").clickOn(onScreen(8, -6));
        choose("#floors", "Floor 0");
        settled();
        clickOn("#goalTool").clickOn(onScreen(2.5, -6));
        Document placed = settled().request().document();
        assertThat(placed.agents().get(5).y()).isEqualTo(4.5);
        assertThat(placed.goals().get(1).y()).isZero();
        rightClickOn(onScreen(2.5, -6));
        assertThat(settled().request().document().goals()).hasSize(1);
    }

    @Test
    void panAndZoomKeepThePlaceUnderThePointerAndHoverExplainsIt() {
        settled();
        Point2D start = onScreen(23, 21);
        Point2D target = start.subtract(200, 150);
        double scale = map().viewport().scale();
        drag(start).dropTo(target).scroll(3, VerticalDirection.UP);
        assertThat(map().viewport().scale()).isGreaterThan(scale);
        assertThat(onScreen(23, 21).distance(target)).isLessThan(4);
        moveBy(1, 0);
        assertThat(lookup("#hover").queryLabeled().getText())
                .contains("Slope of 52.0° (Mound.Steep); the limit is 45.0°.");
    }

    @Test
    void agentAndHeightControlsChangeTheMap() {
        settled();
        typeInto("#radius .number-field", "0,8");
        assertThat(settled().map().agent().radius()).isEqualTo(0.8);
        drag("#heights .high-thumb").dropTo(along("#heights", 0.5));
        assertThat(Probe.at(settled().map(), new Vec3(0, 4.5, -6)).reason()).isEqualTo(Reason.TOO_HIGH);
        typeInto("#step .number-field", "-1");
        assertThat(lookup("#notices").queryLabeled().getText()).contains("step", "-1");
        assertThat(settled().map().agent().step()).isEqualTo(0.4);
    }

    @Test
    void solverLeaveOutAndBoundsApplyAndSurviveANewScale() {
        Frame halos = settled();
        choose("#solvers", "OPM: true shortest");
        assertThat(((PathResult.Found) settled().outcome().paths().get(0)).cost())
                .isLessThan(((PathResult.Found) halos.outcome().paths().get(0)).cost());
        typeInto("#ignored", "Well, Crate*");
        assertThat(Probe.at(settled().map(), new Vec3(6, 0, 1.5)).isWalkable()).isTrue();
        typeInto("#cell", "0.25");
        moveTo(onScreen(0, 0))
                .scroll(5, VerticalDirection.UP)
                .clickOn("#editMenu")
                .clickOn("#bakeInView");
        assertThat(settled().map().grid().width()).isBetween(20, 200);
        typeInto("#scale", "2");
        await(() -> model.origin().getValue().options().scale() == 2);
        assertThat(settled().map().grid().width()).isEqualTo(448);
        assertThat(settled().request().document().settings().ignored()).hasSize(2);
    }

    @Test
    void windowKeepsUpWhileTheEngineIsBusyAndEndsOnTheLastInput() {
        Frame before = settled();
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        worker.run(pipeline -> release.join(), done -> {}, failed -> {});
        try {
            drag(".goal").dropTo(onScreen(3, 5));
            assertThat(point(".goal").query().distance(onScreen(3, 5))).isLessThan(3);
            assertThat(model.frame().getValue()).isSameAs(before);
        } finally {
            release.complete(true);
        }
        assertThat(settled().request().document().goals().get(0).planDistance(new Vec3(3, 0, 5)))
                .isLessThan(0.2);
    }

    @Test
    void brokenFileGivesADialogAndLeavesTheLevelWhileAGoodOneOpens() throws IOException {
        Document castle = settled().request().document();
        picked.set(Files.writeString(folder.resolve("broken.glb"), "glTF"));
        clickOn("#fileMenu").clickOn("#openLevel");
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        assertThat(lookup(".dialog-pane").<DialogPane>query().getContentText()).contains("broken.glb", "cut short");
        clickOn(".dialog-pane .button");
        assertThat(settled().request().document()).isSameAs(castle);

        picked.set(Path.of("../samples/maze.glb"));
        clickOn("#fileMenu").clickOn("#openLevel");
        await(() -> model.origin().getValue().name().equals("maze.glb"));
        assertThat(settled().map().grid().width()).isEqualTo(340);
    }

    @Test
    void droppedFileOpens() {
        settled();
        Label source = lookup("#summary").query();
        source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(new File("../samples/city.glb").getAbsoluteFile()))));
        drag(source).moveBy(-30, -30).moveTo(onScreen(0, 0)).moveBy(5, 5).drop();
        await(() -> model.origin().getValue().name().equals("city.glb"));
        assertThat(settled().map().grid().width()).isEqualTo(1000);
    }
}
