package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.OperatingSystem;
import dev.gipp.editor.state.Preferences;
import dev.gipp.editor.state.Sample;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.render.SceneRenderer;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class FilesTest extends EditorDriver {
    private void placeGoal(double x, double z) {
        settled();
        clickOn("#goalTool").clickOn(onMap(x, z));
    }

    @Test
    void workIsAskedAboutSavedAndReopenedEvenAfterItsLevelMoves() throws IOException {
        placeGoal(0, 3);
        Project edited = project();
        assertThat(stage.getTitle()).startsWith("*castle.glb");
        Path maze = Path.of("../samples/maze.glb");
        open(maze);
        assertThat(dialogText()).contains("Save the changes");
        clickText("Cancel");
        assertThat(project()).isEqualTo(edited);
        open(maze);
        clickText("Save");
        awaitLevel(maze);

        Path saved = folder.resolve("castle.gipp");
        assertThat(editor.preferences().recent()).contains(saved);
        picked.set(Files.move(folder.resolve("castle.glb"), folder.resolve("moved.glb")));
        clickOn("#fileMenu").clickOn("#recent");
        clickText("castle.gipp");
        assertThat(dialogText()).contains("castle.glb is missing");
        clickText("Find It");
        awaitLevel(picked.get());
        assertThat(project()).isEqualTo(edited.withLevel(picked.get()));
        assertThat(stage.getTitle()).startsWith("*castle.gipp");
        clickOn("#step .number-field")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("0,9", 0)
                .push(KeyCode.SHORTCUT, KeyCode.S);
        await(() -> stage.getTitle().startsWith("castle.gipp"));
        assertThat(Files.readString(saved))
                .as("with what was still being typed")
                .contains("\"moved.glb\"", "\"step\": 0.9");
    }

    /** An editor in a process of its own, which places a goal and then waits to be killed. */
    public static final class Doomed {
        public static void main(String[] args) {
            Platform.startup(() -> {
                Editor doomed = new EditorWindow(
                                new Stage(),
                                new Preferences(Path.of(args[0])),
                                null,
                                SceneRenderer::open,
                                OperatingSystem.current())
                        .editor();
                Editor.on(
                        () -> Platform.runLater(() -> doomed.model()
                                .edit(
                                        "Place",
                                        project -> project.withTargets(
                                                targets -> targets.withPoints(List.of(new Vec3(1, 0, 2)))))),
                        doomed.model().imported());
                doomed.opener().open(Sample.MAZE);
            });
        }
    }

    @Test
    void workIsRecoveredAfterAKill() throws IOException {
        settled();
        Path settings = folder.resolve("other");
        Process doomed = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Doomed.class.getName(),
                        settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            await(() -> Stream.ofNullable(settings.resolve("recovery").toFile().list())
                    .flatMap(Stream::of)
                    .anyMatch(name -> name.endsWith(".gipp")));
            interact(() -> {
                window.close();
                openWindow(new Preferences(settings));
            });
            assertThat(settled().project().level())
                    .as("a living editor's work is its own")
                    .hasFileName("castle.glb");
        } finally {
            doomed.destroyForcibly().onExit().join();
        }
        interact(() -> {
            window.close();
            openWindow(new Preferences(settings));
        });
        assertThat(dialogText()).contains("Recover your work on maze.glb");
        clickText("Recover");
        assertThat(settled().project().scenario().targets().points()).containsExactly(new Vec3(1, 0, 2));
        assertThat(stage.getTitle()).startsWith("*maze.glb");
    }

    @Test
    void levelThatChangesOnDiskIsImportedAgainAndAHalfWrittenOneDoesNoHarm() throws IOException {
        settled();
        Path level = Files.writeString(folder.resolve("a.obj"), floor("Hall", 0, 10) + floor("Yard", 10, 20));
        open(level);
        awaitLevel(level);
        clickText("Yard");
        choose("#roles", "Obstacle");
        placeGoal(5, 5);
        Frame before = settled();
        String next = floor("Porch", -10, 0) + floor("Yard", 10, 20) + floor("Hall", 0, 10);
        Files.writeString(level, next.substring(0, 20));
        await(() -> lookup("#notices").queryLabeled().getText().contains("cannot be read"));
        assertThat(settled()).isSameAs(before);
        Files.writeString(level, next);
        await(() -> editor.frame().map().grid().width() == 300);
        assertThat(project()).isEqualTo(before.project());
        assertThat(Probe.at(settled().map(), new Vec3(15, 0, 5)).reason()).isEqualTo(Reason.OBSTACLE);
        assertThat(lookup("#notices").query().isVisible()).isFalse();
    }

    /** A pipe is a file that takes as long to read as the test likes. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void cancelledImportLeavesTheLevelAlsoWhenItEndsLater() throws IOException {
        Project castle = settled().project();
        Path slow = folder.resolve("slow.obj");
        assertThat(new ProcessBuilder("mkfifo", slow.toString())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        open(slow);
        await(() -> lookup("#workLabel").queryLabeled().getText().equals("Opening slow.obj…"));
        clickOn("#cancelWork");
        try (RandomAccessFile pipe = new RandomAccessFile(slow.toFile(), "rw")) {
            pipe.writeBytes(floor("Floor", 0, 10));
        }
        placeGoal(0, 3);
        assertThat(settled().project().level()).isEqualTo(castle.level());
        assertThat(lookup("#work").query().isVisible()).isFalse();
        assertThat(lookup(".dialog-pane").tryQuery()).isEmpty();
    }

    @Test
    void brokenFilesGiveADialogAndLeaveTheLevelWhileADroppedOneOpens() throws IOException {
        Project castle = settled().project();
        open(Files.writeString(folder.resolve("broken.glb"), "glTF"));
        assertThat(dialogText()).contains("broken.glb", "cut short");
        clickText("Close");
        open(Files.writeString(folder.resolve("broken.gipp"), "{\"version\": 1,\n\"level\": 7}"));
        assertThat(dialogText()).contains("Line 2, field level");
        clickText("Close");
        assertThat(project()).isSameAs(castle);

        Label source = lookup("#summary").query();
        source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(new File("../samples/maze.glb").getAbsoluteFile()))));
        drag(source).moveBy(-30, -30).moveTo(onMap(0, 0)).moveBy(5, 5).drop();
        awaitLevel(Path.of("maze.glb"));
    }

    @Test
    void saveKeepsWhatAnotherProgramWroteMeanwhile() throws IOException {
        Path saved = folder.resolve("castle.gipp");
        for (int goal = 0; goal < 3; goal++) {
            assertThat(folder.resolve("castle.gipp.bak")).doesNotExist();
            if (goal == 2) {
                Files.writeString(saved, "// A colleague's work", StandardOpenOption.APPEND);
            }
            placeGoal(3 * goal - 3, 3);
            shortcut(KeyCode.SHORTCUT, KeyCode.S);
            await(() -> stage.getTitle().startsWith("castle.gipp"));
        }
        assertThat(folder.resolve("castle.gipp.bak")).content().endsWith("A colleague's work");
        assertThat(ProjectFile.read(saved).scenario()).isEqualTo(project().scenario());
    }

    @Test
    void saveThatFailsSaysWhyAndKeepsTheWork() throws IOException {
        placeGoal(0, 3);
        Files.createDirectory(folder.resolve("castle.gipp"));
        shortcut(KeyCode.SHORTCUT, KeyCode.Q);
        clickText("Save");
        await(() -> lookup(".dialog-pane")
                .tryQueryAs(DialogPane.class)
                .filter(pane -> pane.getHeaderText().contains("cannot be saved"))
                .isPresent());
        clickText("Close");
        assertThat(stage.isShowing()).isTrue();
        assertThat(stage.getTitle()).startsWith("*");
    }
}
