package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import dev.gipp.editor.state.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

/** The editor as it is on a Mac, as far as that is its own doing. */
class MacTest extends EditorDriver {
    @Override
    public void start(Stage unused) {
        system = OperatingSystem.MAC;
        super.start(unused);
        // At once, while the sample is still on its way.
        doubleClick(level("first.obj"));
    }

    private Path level(String name) {
        try {
            return Files.writeString(folder.resolve(name), floor("Hall", 0, 10));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private static void doubleClick(Path file) {
        Application glass = Application.GetApplication();
        glass.getEventHandler().handleOpenFilesAction(glass, 0, new String[] {"dev.gipp.cli.Main", file.toString()});
    }

    private String labelsAndTooltips() {
        return onFx(() -> Clipping.shownUnder(stage.getScene().getRoot())
                .flatMap(node -> Stream.of(
                        node instanceof Labeled label ? label.getText() : "",
                        node instanceof Control control && control.getTooltip() != null
                                ? control.getTooltip().getText()
                                : ""))
                .collect(Collectors.joining("\n")));
    }

    @Test
    void filesOpenByDoubleClickAndKeysHaveTheirMacNamesAndJobs() {
        awaitLevel(Path.of("first.obj"));
        Path second = level("second.obj");
        interact(() -> doubleClick(second));
        awaitLevel(second);

        shortcut(KeyCode.F1);
        assertThat(labelsAndTooltips()).contains("Cmd and", "with Option").doesNotContain("Ctrl", "Alt");
        push(KeyCode.ESCAPE).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        assertThat(labelsAndTooltips()).contains("Cmd+E").doesNotContain("Ctrl", "Alt");
        push(KeyCode.ESCAPE);

        clickOn("#goalTool");
        for (KeyCode delete : List.of(KeyCode.BACK_SPACE, KeyCode.DELETE)) {
            clickOn(onMap(5, 5)).clickOn("#search").push(delete);
            assertThat(project().scenario().targets().points())
                    .as("while typing")
                    .hasSize(1);
            shortcut(delete);
            assertThat(project().scenario().targets().points()).isEmpty();
        }
        assertThat(new SystemFilePicker(stage, system).filtersFor(List.of("glb")))
                .last()
                .satisfies(all -> assertThat(all.getExtensions()).containsExactly("*.*"));
    }
}
