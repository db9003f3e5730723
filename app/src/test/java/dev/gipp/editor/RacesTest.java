package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.editor.state.Openings;
import dev.gipp.editor.state.Sample;
import dev.gipp.editor.state.Stall;
import dev.gipp.editor.state.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Work that ends after the user has moved on. */
class RacesTest extends EditorDriver {
    private void moveGoal(double x, double z) {
        editor.model().edit("Move", project -> project.withTargets(all -> all.withPoints(List.of(new Vec3(x, 0, z)))));
    }

    private Project openMaze() {
        interact(() -> editor.opener().open(Sample.MAZE));
        await(() -> editor.model().project().level().endsWith("maze.glb"));
        return project();
    }

    @Test
    void saveThatEndsAfterAnotherProjectOpenedDoesNotLendItTheFile() {
        settled();
        interact(() -> {
            editor.saver().save(() -> {});
            Openings.atOnce(editor, Sample.MAZE.unpack(folder));
        });
        await(() -> editor.activity().message().get().startsWith("Saved"));
        assertThat(stage.getTitle()).startsWith("maze.glb");
    }

    @Test
    void editDuringTheSaveBeforeQuittingIsAskedAboutToo() {
        settled();
        interact(() -> moveGoal(0, 3));
        whenPickingToSave = () -> Platform.runLater(() -> moveGoal(0, 5));
        shortcut(KeyCode.SHORTCUT, KeyCode.Q);
        clickText("Save");
        await(() -> editor.saver().file().getValue() != null);
        assertThat(stage.isShowing()).isTrue();
        assertThat(dialogText()).contains("Save the changes to castle.gipp");
        clickText("Cancel");
    }

    @Test
    void dragDoesNotBringBackTheProjectThatItBeganIn() {
        settled();
        moveTo(onMap(-11, -3.5)).press(MouseButton.PRIMARY);
        Project maze = openMaze();
        settled();
        moveBy(30, 30).release(MouseButton.PRIMARY);
        assertThat(project()).isEqualTo(maze);
    }

    @Test
    void agentsThatWereScatteredOverOneLevelStayOutOfTheNext() {
        settled();
        Stall stall = onFx(() -> new Stall(editor));
        Project maze;
        try (stall) {
            interact(() -> editor.commands().scatter(10));
            maze = openMaze();
        }
        assertThat(settled().project()).isEqualTo(maze);
    }

    @Test
    void mapIsNotSaidToBeUpdatingWhileOtherWorkFollowsItsFrame() {
        settled();
        Stall stall = onFx(() -> {
            moveGoal(0, 3);
            return new Stall(editor);
        });
        try (stall) {
            settled();
        }
        sleep(1000);
        assertThat(onFx(() -> List.copyOf(editor.activity().tasks()))).isEmpty();
    }

    @Test
    void remedyAppliesOnceThoughItsProblemIsListedUntilTheBakeEnds() throws IOException {
        settled();
        Path level = Files.writeString(folder.resolve("gap.obj"), floor("West", 0, 30) + floor("East", 31, 60));
        open(level);
        awaitLevel(level);
        interact(() -> moveGoal(5, 5));
        settled();
        await(() -> editor.problems().current().getValue());
        Stall stall = onFx(() -> new Stall(editor));
        try (stall) {
            clickText("Add a link");
            clickText("Add a link");
            assertThat(project().settings().links()).hasSize(1);
        }
    }

    @Test
    void noticeOfAMissingLevelGoesWhenTheFileIsBack() throws IOException {
        settled();
        Path level = Files.writeString(folder.resolve("a.obj"), floor("Hall", 0, 10));
        open(level);
        awaitLevel(level);
        Path away = Files.move(level, folder.resolve("away.obj"));
        await(() -> !editor.follower().trouble().getValue().isEmpty());
        Files.move(away, level);
        await(() -> editor.follower().trouble().getValue().isEmpty());
    }

    @Test
    void workThatOverflowsTheStackIsReportedAndNotAwaitedForEver() {
        Worker worker = Worker.single("test");
        AtomicReference<String> failure = new AtomicReference<>();
        interact(() -> worker.run(
                () -> {
                    throw new StackOverflowError();
                },
                done -> {},
                failure::set));
        await(() -> !worker.isBusy());
        interact(() -> worker.close(() -> {}));
        assertThat(failure.get()).contains("StackOverflowError");
    }
}
