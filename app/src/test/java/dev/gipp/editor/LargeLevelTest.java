package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Project;
import dev.gipp.editor.state.Depiction;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.FrameMaker;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Volume;
import dev.gipp.navmap.Thresholds;
import dev.gipp.paint.MapView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A level with more columns than the window has pixels. */
class LargeLevelTest extends EditorDriver {
    @BeforeEach
    void openTheLevel() throws IOException {
        Path level = Files.writeString(folder.resolve("field.obj"), """
                v 0 0 0
                v 0 0 120
                v 150 0 120
                v 150 0 0
                v 160 7 120
                v 160 7 0
                f 1 2 3 4
                f 4 3 5 6
                """);
        settled();
        open(level);
        awaitLevel(level);
    }

    @Test
    void eachKindOfEditIsPreviewedAndThenEqualsAFreshBake() {
        interact(() -> editor.viewing().view().set(MapView.DISTANCE));
        settled();
        List<UnaryOperator<Project>> edits = List.of(
                project -> project.withScenario(project.scenario()
                        .withTargets(Targets.of(List.of(new Vec3(20, 0, 20))))
                        .withAgents(List.of(new Vec3(140, 0, 100)))),
                project -> project.withRules(rules -> rules.withThresholds(Thresholds.DEFAULT.withMinNormal(0.9))),
                project -> project.withRules(rules -> rules.withVolumes(
                        List.of(Volume.box("Wall", new Bounds(new Vec3(70, -1, 30), new Vec3(72, 1, 110)), 0)))));
        for (UnaryOperator<Project> edit : edits) {
            List<Depiction> shown = new CopyOnWriteArrayList<>();
            interact(() -> {
                editor.frames().shown().addListener((unused, before, after) -> shown.add(after));
                editor.model().edit("Edit", edit);
            });
            Frame frame = settled();
            assertThat(shown).extracting(Depiction::isExact).containsExactly(false, true);
            assertThat(shown).allMatch(depiction -> depiction.routes().size() == 1);
            try (FrameMaker maker = new FrameMaker(Backend.CPU)) {
                Frame fresh = maker.exact(frame.request());
                assertThat(frame.picture().pixels()).isEqualTo(fresh.picture().pixels());
                assertThat(frame.depiction().routes())
                        .isEqualTo(fresh.depiction().routes());
            }
        }
    }

    @Test
    void onlyWhatIsInSightIsPaintedAndZoomingInShowsEveryColumn() {
        assertThat(settled().picture().stride()).isGreaterThan(1);
        Color open = colourAt(100, 60);
        interact(() -> editor.viewing().show(new Bounds(new Vec3(96, 0, 0), new Vec3(104, 0, 4))));
        Frame near = settled();
        assertThat(near.picture().stride()).isEqualTo(1);
        assertThat(near.picture().width()).isLessThan(near.map().grid().width() / 4);
        assertThat(colourAt(100, 0.4)).isEqualTo(open);
        assertThat(colourAt(100, 0.2))
                .as("within the agent's radius of the edge")
                .isNotEqualTo(open);
    }
}
