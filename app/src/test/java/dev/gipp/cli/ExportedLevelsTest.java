package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.Progress;
import dev.gipp.core.Vec3;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Stranded;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportedLevelsTest {
    @TempDir
    Path folder;

    private static String box(String name, double x0, double y0, double z0, double x1, double y1, double z1) {
        LevelObject box = new LevelObject(
                name, new MeshBuilder("").box(x0, y0, z0, x1, y1, z1).build(), Transform.IDENTITY);
        return "o " + name + "\nusemtl " + name + "Paint\n"
                + box.faces()
                        .map(face -> face.corners().stream()
                                        .map(corner -> "v " + corner.toString().replace(',', ' ') + "\n")
                                        .collect(Collectors.joining())
                                + "f -3 -2 -1\n")
                        .collect(Collectors.joining());
    }

    /** A yard with a house and a crate, in a sky. */
    private Path yard(String... more) throws IOException {
        return Files.writeString(
                folder.resolve("yard.obj"),
                box("Yard", 0, -1, 0, 20, 0, 12)
                        + box("House", 2, 0, 2, 9, 4, 8)
                        + box("Crate", 12, 0, 2, 14, 1, 4)
                        + box("Dome", -300, -300, -300, 300, 300, 300)
                        + String.join("", more));
    }

    @Test
    void bakeTellsOfThePlayableGroundAndOfWhatItLeftOutAndMatched() throws IOException {
        JsonNode report = Run.of("bake % --json --cost *paint=1 --include Nothing", yard())
                .json();
        assertThat(report.path("islands").asInt()).isEqualTo(3);
        assertThat(report.at("/playable/area").asDouble())
                .isCloseTo(report.path("walkableArea").asDouble() - 6.4 * 5.4 - 1.4 * 1.4, within(0.1));
        assertThat(report.at("/playable/at/1").asDouble()).isZero();
        assertThat(report.path("leftOut").toString()).contains("Dome", "sky");
        assertThat(report.at("/patterns/1/materials")).hasSize(4);
        assertThat(report.path("warnings").toString()).contains("--include", "Nothing");
        assertThat(Run.of("bake % --ignore Cra*", yard()).out())
                .contains(
                        "--ignore \"Cra*\" matches the material CratePaint, and in all 1 object: Crate.",
                        "Playable: ",
                        "Stranded: ");
    }

    @Test
    void newOptionsAreKeptInAProject() throws IOException {
        Path project = folder.resolve("yard.gipp");
        assertThat(Run.of("bake % --json --min-island 5", yard())
                        .json()
                        .path("islands")
                        .asInt())
                .isEqualTo(2);
        assertThat(Run.of("bake % --json --keep-reachable AUTO --min-island 2 --out %", yard(), project)
                        .json()
                        .path("islands")
                        .asInt())
                .isEqualTo(1);
        assertThat(Run.of("probe % --json --at 5,4,5", project)
                        .json()
                        .path("reason")
                        .asText())
                .isEqualTo("unreachable");
        Run.of("bake % --json --include Dome --cell 5 --up -z --out %", project, project)
                .json();
        assertThat(ProjectFile.read(project).settings())
                .extracting(BakeSettings::included, BakeSettings::stranded)
                .containsExactly(List.of(new Glob("Dome")), new Stranded(true, 2));
        assertThat(Run.of("info % --json", project).json().path("objects").asInt())
                .isEqualTo(4);
        assertThat(ProjectFile.read(project).importOptions().up()).isEqualTo(ImportOptions.UpAxis.MINUS_Z);
        Run.of("bake % --min-island -1", yard()).isRefusal("--min-island");
    }

    @Test
    void probeNamesTheMaterialAndSaysThatARoofIsStranded() throws IOException {
        assertThat(Run.of("probe % --json --at 9.15,0,5", yard())
                        .json()
                        .path("material")
                        .asText())
                .isEqualTo("HousePaint");
        assertThat(Run.of("probe % --at 5,4,5", yard()).out()).contains("HousePaint", "stranded");
    }

    @Test
    void fixIsWordedToGoWithTheOptionsThatWereGiven() throws IOException {
        String ramp = "o Ramp\nv 20 0 0\nv 20 0 12\nv 22 2.5 12\nv 22 2.5 0\nf -4 -3 -2 -1\n";
        String level = yard(ramp, box("Top", 22, 2, 0, 28, 2.5, 12)).toString();
        assertThat(EveryFixTest.assertEveryFixWorks(level, "--min-normal", "0.7"))
                .isEqualTo(2);
        assertThat(EveryFixTest.assertEveryFixWorks(level, "--flip")).isEqualTo(1);
        assertThat(EveryFixTest.assertEveryFixWorks(
                        yard(box("Wall", 16, 0, 0, 16.2, 3, 5), box("Wall", 16, 0, 5.9, 16.2, 3, 12))
                                .toString(),
                        "--resolution",
                        "20"))
                .isEqualTo(2);
    }

    @Test
    void nameFromALevelStaysTextInAFixThatIsPasted() {
        assertThat(FixOptions.sentence(
                        Problem.warning(Problem.Kind.DOOR, "Closed.", Vec3.ZERO, null),
                        List.of("--ignore", "Door 1*", "--ignore", "$(it's)")))
                .isEqualTo("Closed. Fix: --ignore \"Door 1*\" --ignore '$(it'\\''s)'");
    }

    @Test
    void progressShowsTheStageAndIsWipedBeforeTheAnswer() throws InterruptedException {
        StringWriter terminal = new StringWriter();
        try (ProgressLine line = new ProgressLine(new PrintWriter(terminal), Duration.ZERO)) {
            Progress.begin("Rasterising", () -> 0.4);
            for (int wait = 0; wait < 600 && !terminal.toString().contains("40%"); wait++) {
                Thread.sleep(50);
            }
            line.around(new PrintWriter(terminal)).print("Done");
        }
        assertThat(terminal.toString()).containsPattern("\rRasterising: 40% \\(\\d+ s\\)\r +\rDone");
    }
}
