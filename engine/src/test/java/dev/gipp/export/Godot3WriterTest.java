package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Bakes;
import dev.gipp.core.InputException;
import dev.gipp.document.Document;
import dev.gipp.document.ExportTarget;
import dev.gipp.export.Loader.Answer;
import dev.gipp.export.godot.Godot3Writer;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Agent;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class Godot3WriterTest {
    @TempDir
    Path folder;

    private Path resource() {
        return folder.resolve("navmesh.tres");
    }

    private List<Answer> load(Survey survey) {
        Godot3Writer.write(survey.mesh(), resource());
        return Loader.godot(folder, survey.pairs()).answers();
    }

    @ParameterizedTest
    @MethodSource("dev.gipp.export.ExportLevels#multiFloor")
    void godotConnectsWhatWeDoAcrossFloors(String level) {
        Survey survey = ExportLevels.survey(level);
        assertThat(survey.hasPathBetweenFloors()).isTrue();
        List<Answer> answers = load(survey);
        survey.assertSameConnections(answers);
        survey.assertTrueHeights(answers);
        assertThat(survey.lengthRatio(answers)).as("no way through a wall").isGreaterThan(0.95);
    }

    @Test
    void wallThinnerThanAMergeCellStaysShut() {
        Document rooms = Bakes.document(Bakes.object(
                        "Rooms", mesh -> mesh.floor(0, 0, 0.604, 0.404, 0).box(0.3045, 0, 0, 0.3075, 0.1, 0.404)))
                .withRules(rules -> rules.withAgent(new Agent(0, 0.18, 0.04)));
        Survey survey = Survey.of(rooms.withSettings(rooms.settings().withResolution(new Resolution.Cell(0.004))));
        assertThat(survey.lengths()).contains(-1.0);
        survey.assertSameConnections(load(survey));
    }

    @Test
    void unknownVersionAndALevelBeyondGodotThreesReachAreRefused() {
        NavMesh far = Survey.meshOf(Bakes.gridMap("@".repeat(10_500) + "."));
        assertThatThrownBy(() -> new ExportTarget(resource(), null, ExportTarget.Picture.DEFAULT, 5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("between 3 and 4");
        assertThatThrownBy(() -> Godot3Writer.write(far, resource()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too far for Godot 3");
    }
}
