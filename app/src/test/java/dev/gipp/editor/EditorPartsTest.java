package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.project.Backend;
import dev.gipp.project.Outcome;
import dev.gipp.project.Pipeline;
import org.junit.jupiter.api.Test;

/** The parts of the editor that need no window. */
class EditorPartsTest {
    @Test
    void remediesNameTheEditorsControls() {
        assertThat(
                        Remedies.inEditorTerms(
                                "Try --scale 0.01. Try --up z. Use --cell 0.5, or bake a part, such as --bounds -1,0,2:3,4.5,6. The step (--step) is off."))
                .isEqualTo(
                        "Try Scale 0.01. Try \"Z is up\" on. Use Cell size 0.5, or bake a part, such as what is in view (Edit menu). The step is off.");
    }

    @Test
    void everySampleOpensWithAPathForEachAgent() {
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            for (Sample sample : Sample.values()) {
                Outcome outcome = pipeline.update(Origin.of(sample).read());
                assertThat(outcome.lines())
                        .isNotEmpty()
                        .hasSameSizeAs(outcome.document().agents());
                assertThat(outcome.warnings()).isEmpty();
            }
        }
    }
}
