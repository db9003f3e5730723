package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.Stall;
import dev.gipp.export.navmap.NavMapReader;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class EditingTest extends EditorDriver {
    @Test
    void designerImportsTunesPlacesPlaysAndExports() throws IOException {
        settled();
        Path level = Files.copy(Path.of("../samples/castle.fbx"), folder.resolve("keep.fbx"));
        open(level);
        awaitLevel(level);
        Vec3 mound = new Vec3(12, 1, 22);
        shortcut(KeyCode.DIGIT2);
        assertThat(Probe.at(settled().map(), mound).isWalkable()).isTrue();
        Color walkable = colourAt(12, 22);

        drag("#slope .thumb").moveTo(along("#slope", 0.35));
        assertThat(Probe.at(settled().map(), mound).reason())
                .as("before the thumb is let go")
                .isEqualTo(Reason.TOO_STEEP);
        drop();
        assertThat(colourAt(12, 22).getBlue()).isLessThan(walkable.getBlue() / 2);
        typeInto("#radius .number-field", "0,25");
        moveTo(onMap(12, 22)).moveBy(1, 0);
        assertThat(lookup("#hover").queryLabeled().getText()).contains("Slope of", "(Mound.Middle); the limit is");

        clickOn("#goalTool")
                .clickOn(onMap(0, 3))
                .clickOn("#agentTool")
                .clickOn(onMap(0, 8))
                .clickOn(onMap(-3, 5));
        assertThat(settled().depiction().routes()).hasSize(2);
        choose("#speeds", "8×");
        clickOn("#agentsTab").clickOn("#play");
        await(() -> lookup("#agents .table-cell").queryAllAs(Labeled.class).stream()
                        .filter(cell -> "arrived".equals(cell.getText()))
                        .count()
                == 2);
        choose("#views", "Traffic");
        // The crowd's thread counts the traffic, so a frame without it may come first.
        await(() -> editor.frame().request().traffic() != null);
        assertThat(settled().request().traffic().peak()).isPositive();
        clickOn("#resetCrowd").clickOn("#stepCrowd");
        await(() -> editor.playback().moment().getValue() != null);
        assertThat(editor.playback().moment().getValue().time()).isCloseTo(0.1, within(1e-6));

        shortcut(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        choose("#addExport", "Tile map");
        clickText("Recast and Detour");
        clickText("Recast and Detour");
        clickOn("#exportNow");
        await(() -> editor.activity().message().get().equals("Exported 2 files"));
        assertThat(NavMapReader.read(folder.resolve("keep-nav.navmap")).walkableTiles())
                .isEqualTo(settled().map().walkableTiles());
        Files.delete(folder.resolve("keep-nav.bin"));
        shortcut(KeyCode.SHORTCUT, KeyCode.E);
        await(() -> Files.exists(folder.resolve("keep-nav.bin")));
    }

    @Test
    void everyKindOfEditIsOneStepThatUndoTakesBackAndRedoRepeats() {
        settled();
        List<Runnable> edits = List.of(
                () -> drag(onMap(-11, -3.5)).moveTo(onMap(-8, 2)).dropTo(onMap(-6, 3)),
                () -> clickOn("#goalTool").clickOn(onMap(-20, 20)),
                () -> typeInto("#selectedAt .number-field", "-21,5"),
                () -> clickOn("#exitTool").drag(onMap(-25, -10)).dropTo(onMap(-25, 0)),
                () -> clickOn("#boostTool").clickOn(onMap(0, 20)),
                () -> typeInto("#selectedFactor", "3"),
                () -> clickOn("#agentTool").clickOn(onMap(4, 20)),
                () -> shortcut(KeyCode.SHORTCUT, KeyCode.D),
                () -> shortcut(KeyCode.LEFT),
                () -> clickOn("#obstacleTool").drag(onMap(-10, -18)).dropTo(onMap(0, -18)),
                () -> clickOn("#volumeTool").clickOn(onMap(5, -19)).clickOn(onMap(12, -17)),
                () -> typeInto("#selectedCost", "4"),
                () -> clickOn("#linkTool").drag(onMap(10, -6)).dropTo(onMap(10, -1)),
                () -> clickText("One way"),
                () -> clickOn("#selectTool")
                        .drag(onMap(-2, 17))
                        .dropTo(onMap(8, 23))
                        .drag(onMap(0, 20))
                        .dropTo(onMap(0, 22)),
                () -> shortcut(KeyCode.DELETE),
                () -> clickOn(onMap(6, 1.5)).drag(onMap(6, 1.5)).dropTo(onMap(2, 6)),
                () -> choose("#roles", "Obstacle"),
                () -> drag("#height .thumb").moveTo(along("#height", 0.5)).dropTo(along("#height", 0.25)),
                () -> drag("#heights .high-thumb").dropTo(along("#heights", 0.9)),
                () -> typeInto("#cell", "0.2"),
                () -> typeInto("#costs", "Mud=2,5"),
                () -> scrollAndClick("#addProfile"),
                () -> scrollAndClick("#bounded"),
                () -> choose("#solvers", "Lazy"),
                () -> typeInto("#scale", "1.5"));
        List<Project> states = new ArrayList<>(List.of(project()));
        for (Runnable edit : edits) {
            edit.run();
            assertThat(project()).as("edit " + states.size()).isNotIn(states);
            states.add(project());
        }
        Frame last = settled();
        assertThat(last.project().scenario().agents())
                .as("the two in the box were deleted")
                .hasSize(5);
        assertThat(Probe.at(last.map(), new Vec3(3, 1.35, 9)))
                .extracting(Probe::reason, Probe::object)
                .containsExactly(Reason.OBSTACLE, "Well");
        for (int step = edits.size() - 1; step >= 0; step--) {
            push(KeyCode.SHORTCUT, KeyCode.Z);
            assertThat(project()).isEqualTo(states.get(step));
        }
        assertThat(settled().map().grid().width()).isEqualTo(560);
        assertThat(stage.getTitle()).startsWith("castle.glb");
        for (Project state : states.subList(1, states.size())) {
            push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
            assertThat(project()).isEqualTo(state);
        }
        assertThat(settled().map().walkableTiles()).isEqualTo(last.map().walkableTiles());
    }

    @Test
    void problemLeadsToItsPlaceAndItsFixLetsScatteredAgentsThrough() throws IOException {
        settled();
        Path level = Files.writeString(folder.resolve("gap.obj"), floor("West", 0, 30) + floor("East", 31, 60));
        open(level);
        awaitLevel(level);
        clickOn("#goalTool").clickOn(onMap(5, 5));
        await(() -> editor.problems().current().getValue());
        clickText("An island of");
        Vec3 gap = editor.viewing().pin().get();
        assertThat(gap.x()).isBetween(29.0, 32.0);
        assertThat(onMap(gap.x(), gap.z()).distance(point("#map").query())).isLessThan(3);
        clickText("Add a link");
        await(() -> editor.problems().found().isEmpty());
        clickOn("#scatter");
        clickText("Scatter");
        await(() -> editor.model().project().scenario().agents().size() == 50);
        assertThat(settled().depiction().routes())
                .hasSize(50)
                .anyMatch(route -> route.get(0).x() > 31);
        shortcut(KeyCode.HOME);
        clickOn("#measureTool").drag(onMap(10, 2)).dropTo(onMap(20, 2));
        assertThat(((PathResult.Found) settled().measured()).length()).isCloseTo(10, within(0.2));
    }

    @Test
    void refusedValueChangesNothingAndSaysWhy() {
        settled();
        typeInto("#step .number-field", "-1");
        assertThat(lookup("#notices").queryLabeled().getText()).contains("step", "-1");
        assertThat(settled().map().agent().step()).isEqualTo(0.4);
    }

    @Test
    void windowKeepsUpWhileTheEngineIsBusyAndCancelTakesTheWaitingEditsBack() {
        Frame before = settled();
        Stall stall = onFx(() -> new Stall(editor));
        try (stall) {
            drag(onMap(-11, -3.5)).dropTo(onMap(0, 8));
            assertThat(project().scenario().targets().points().get(0).planDistance(new Vec3(0, 0, 8)))
                    .isLessThan(0.2);
            assertThat(onFx(editor::frame)).isSameAs(before);
            await(() -> lookup("#workLabel").queryLabeled().getText().equals("Updating the map…"));
            clickOn("#cancelWork");
            assertThat(project()).isEqualTo(before.project());
            drag(onMap(-11, -3.5)).moveTo(onMap(-8, 2)).dropTo(onMap(3, 5));
        }
        assertThat(settled().depiction().routes())
                .hasSize(5)
                .allSatisfy(route -> assertThat(route.get(route.size() - 1).planDistance(new Vec3(3, 0, 5)))
                        .isLessThan(0.2));
    }
}
