package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.UserFolder;
import dev.gipp.core.Vec3;
import dev.gipp.editor.state.Preferences;
import dev.gipp.editor.view.ViewArea;
import dev.gipp.paint.MapView;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.event.Event;
import javafx.scene.control.TabPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** The window at its least size, and its dialogs. */
class WindowTest extends EditorDriver {
    @Override
    public void start(Stage unused) {
        Preferences preferences = new Preferences(folder.resolve("settings"));
        Map.of("width", 1, "height", 1).forEach(preferences::put);
        openWindow(preferences);
    }

    private void assertNothingIsCut(String state) {
        WaitForAsyncUtils.waitForFxEvents(1);
        assertThat(onFx(() -> Clipping.in(stage.getScene()))).as(state).isEmpty();
    }

    private boolean hasDialog() {
        return onFx(() -> lookup(".dialog-pane").tryQuery().isPresent());
    }

    @Test
    void nothingIsCutOffAtTheLeastSize() {
        settled();
        assertThat(stage.getWidth()).isEqualTo(stage.getMinWidth());
        assertThat(stage.getHeight()).isEqualTo(stage.getMinHeight());
        clickOn("#volumeTool").drag(onMap(-20, -18)).dropTo(onMap(-10, -8));
        interact(() -> editor.activity().message().set("Saved a-level-with-a-long-name.gipp; ".repeat(5)));
        assertNothingIsCut("with a long message");
        interact(() -> editor.activity().message().set(""));
        for (MapView view : MapView.values()) {
            interact(() -> editor.viewing().view().set(view));
            await(() -> editor.frames().isCurrent());
            assertNothingIsCut(view.title());
        }
        for (int tab : List.of(1, 3, 4, 2)) {
            interact(() -> lookup("#tabs").<TabPane>query().getSelectionModel().select(tab));
            assertNothingIsCut("tab " + tab);
        }
        interact(() -> window.views().layout().set(ViewArea.Layout.BOTH));
        assertNothingIsCut("both views");
        shortcut(KeyCode.F1);
        assertNothingIsCut(dialogText());
        push(KeyCode.ESCAPE).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        choose("#addExport", "Picture");
        assertNothingIsCut(dialogText());
        push(KeyCode.ESCAPE);
        open(folder.resolve("a folder/".repeat(20) + "missing.glb"));
        assertNothingIsCut(dialogText());
        clickText("Don't Save");
        assertNothingIsCut(dialogText());
    }

    @Test
    void dialogsKeepTheKeysToThemselvesAndTheWindowMaximised() throws Exception {
        settled();
        interact(() -> stage.setMaximized(true));
        double whole = Screen.getPrimary().getVisualBounds().getWidth();
        await(() -> stage.getScene().getWidth() >= whole - 2);
        interact(() -> editor.model()
                .edit("Move", project -> project.withTargets(all -> all.withPoints(List.of(new Vec3(0, 0, 3))))));
        shortcut(KeyCode.SHORTCUT, KeyCode.Q);
        assertThat(dialogText()).contains("Save the changes");
        push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.TAB).push(KeyCode.F1).push(KeyCode.ESCAPE);
        assertThat(hasDialog()).isFalse();
        assertThat(stage.getTitle()).as("Undo was not heard").startsWith("*");

        push(KeyCode.SHIFT, KeyCode.A).write("3").push(KeyCode.ENTER);
        await(() -> editor.model().project().scenario().agents().size() == 8);
        push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.ESCAPE);
        assertThat(editor.model().selection().getValue())
                .as("Esc is the menu's again")
                .isEmpty();

        // From a key, as a user does. Within Platform.runLater, the dialog would hold up the test's own calls.
        CompletableFuture<Optional<Path>> picking = new CompletableFuture<>();
        interact(() -> stage.getScene()
                .getAccelerators()
                .put(
                        new KeyCodeCombination(KeyCode.F9),
                        () -> picking.complete(
                                new SystemFilePicker(stage, system).pickToOpen("Open", List.of("glb")))));
        push(KeyCode.F9);
        await(() -> !stage.isFocused());
        // The system's dialog does not say when it is ready for keys.
        for (int tries = 0; tries < 300 && !picking.isDone(); tries++) {
            assertThat(stage.isMaximized()).isTrue();
            push(KeyCode.ESCAPE).sleep(200);
        }
        assertThat(picking).isDone();
        await(stage::isFocused);
        assertThat(stage.isMaximized()).isTrue();
        assertThat(stage.getScene().getWidth()).isGreaterThanOrEqualTo(whole - 2);

        push(KeyCode.F1);
        assertThat(dialogText()).contains("Mouse and keys");
        interact(() -> Event.fireEvent(stage, new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(dialogText())
                .as("closing the window is heard under a dialog")
                .contains("Save the changes");
    }

    @Test
    void systemInformationIsCopied() {
        settled();
        choose("#helpMenu", "_Copy System");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .containsPattern("^GIPP Studio \\S+\nSystem: " + System.getProperty("os.name"))
                .containsPattern("Memory: [1-9].* MB")
                .containsPattern("Screen: \\d+ × \\d+ pixels at \\d+%")
                .containsPattern("OpenGL: .+ by .+, OpenGL \\d")
                .containsPattern("Back end: (CPU|OpenGL) bakes; the setting is Automatic")
                .containsPattern("Level: castle.glb, 56.0 × 44.0 m.* 32 objects")
                .contains(
                        "Java: " + Runtime.version(),
                        "Cores: " + Runtime.getRuntime().availableProcessors(),
                        "Map: 560 × 440 cells of 0.1 m",
                        "Log: " + UserFolder.LOGS.path());
    }
}
