package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Project;
import dev.gipp.document.file.Workspace;
import dev.gipp.editor.model.History;
import dev.gipp.editor.state.Sample;
import dev.gipp.level.ImportOptions;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of the editor that need no window. */
class EditorPartsTest {

    @Test
    void everySampleOpensWithAPathForEachAgent(@TempDir Path folder) {
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            for (Sample sample : Sample.values()) {
                Outcome outcome =
                        pipeline.update(Workspace.open(sample.unpack(folder)).document());
                assertThat(outcome.lines())
                        .isNotEmpty()
                        .hasSameSizeAs(outcome.document().agents());
                assertThat(outcome.warnings()).isEmpty();
            }
        }
    }

    @Test
    void historyKeepsItsLastStepsOnlyAndAnEditEndsRedo() {
        IntFunction<Project> numbered =
                number -> Project.of(Path.of(number + ".glb"), ImportOptions.DEFAULT, BakeSettings.DEFAULT);
        History history = new History(numbered.apply(0));
        IntStream.rangeClosed(1, 2000).forEach(number -> history.edit("Edit", numbered.apply(number)));
        IntStream.range(0, 2000).forEach(unused -> history.undo());
        assertThat(history.present()).isEqualTo(numbered.apply(1500));
        history.goTo(numbered.apply(1503)::equals);
        assertThat(history.present()).isEqualTo(numbered.apply(1503));
        history.edit("Other", numbered.apply(7));
        assertThat(history.redoLabel()).isEmpty();
    }
}
