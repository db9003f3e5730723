package dev.gipp.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.check.Checker;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.document.file.Workspace;
import dev.gipp.graph.PathResult;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.importer.LevelImporter;
import dev.gipp.navmap.Probe;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    private static Level read(String file) {
        return LevelImporter.read(Path.of(file), ImportOptions.DEFAULT);
    }

    private static Outcome walk(String file, Vec3 from, Vec3 to) {
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            return pipeline.update(Document.of(new Source.Geometry(read(file)))
                    .withGoals(List.of(to))
                    .withAgents(List.of(from)));
        }
    }

    @ParameterizedTest
    @CsvSource({"castle, castle.glb", "castle, castle.fbx", "city, city.glb", "maze, maze.glb"})
    void shippedFileIsWhatItsCodeGenerates(String sample, String file) {
        List<LevelObject> expected = SampleWriter.samples().get(sample).level().objects();
        Level shipped = read(file);
        Source.Geometry source = new Source.Geometry(shipped);
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            assertThat(pipeline.survey(Document.of(source), source).problems()).isEmpty();
        }
        assertThat(shipped.notes().mends()).isEmpty();
        assertThat(shipped.objects()).zipSatisfy(expected, (found, wanted) -> {
            assertThat(found.name()).isEqualTo(wanted.name());
            assertThat(found.mesh().materialNames()).isEqualTo(wanted.mesh().materialNames());
            assertThat(found.mesh().triangleCount()).isEqualTo(wanted.mesh().triangleCount());
            assertThat(found.bounds().min().minus(wanted.bounds().min()).length())
                    .isLessThan(1e-4);
            assertThat(found.bounds().max().minus(wanted.bounds().max()).length())
                    .isLessThan(1e-4);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"castle.glb", "castle.fbx"})
    void pathRunsStraightThroughTheArchwayAndUnderTheBridge(String file) {
        Outcome outcome = walk(file, new Vec3(0, 0, 20), new Vec3(0, 0, -10));
        assertThat(outcome.lines().get(0)).hasSize(2);
        assertThat(List.of(new Vec3(0, 4.5, 11.5), new Vec3(0, 4.5, -6)))
                .allMatch(above -> Probe.at(outcome.map(), above).isWalkable());
    }

    @Test
    void sampleProjectHasNoProblems() {
        try (Pipeline pipeline = new Pipeline(Backend.CPU);
                Checker checker = new Checker()) {
            assertThat(checker.check(Workspace.open(Path.of("castle.gipp")), pipeline))
                    .isEmpty();
        }
    }

    @Test
    void upperStoreyIsReachedByTheStairs() {
        assertThat(walk("castle.glb", new Vec3(-12, 0, -3), new Vec3(-12, 4.5, -3))
                        .lines()
                        .get(0))
                .anyMatch(point -> point.z() < -8.7);
    }

    @Test
    void mazeLeadsFromCornerToCornerTheLongWay() {
        PathResult path = walk("maze.glb", new Vec3(1.2, 0, 1.2), new Vec3(32.4, 0, 32.4))
                .paths()
                .get(0);
        assertThat(((PathResult.Found) path).length()).isGreaterThan(70);
    }
}
