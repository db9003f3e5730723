package dev.gipp.document.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.ExportTarget;
import dev.gipp.document.Meshing;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Profiles;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.Solver;
import dev.gipp.document.Solving;
import dev.gipp.document.Stranded;
import dev.gipp.export.AtomicFile;
import dev.gipp.field.Start;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.ImportOptions;
import dev.gipp.links.Forbidden;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Thresholds;
import dev.gipp.paint.MapView;
import dev.gipp.route.HnaOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFileTest {
    /** Saved by the first version of the format. It must open for good, so it is never edited. */
    private static final Path VERSION_1 = Path.of("src/test/resources/version-1.gipp");

    @TempDir
    Path folder;

    private Project read(String json) throws IOException {
        return ProjectFile.read(Files.writeString(folder.resolve("a.gipp"), json));
    }

    @Test
    void firstVersionOpensWhole() throws IOException {
        Project project = read(Files.readString(VERSION_1));
        Path real = folder.toRealPath();
        Rules rules = new Rules(
                new Agent(0.9, 3, 0.7),
                new Thresholds(-0.5, 8, Thresholds.normalOfSlope(37.5)),
                Rules.FloorMode.TOP,
                List.of(new CostRule(new Glob("Mud"), 3)),
                List.of(new Volume("Moat", List.of(Vec3.ZERO, new Vec3(0, 0, 2), new Vec3(3, 0, 2)), 2, 0)));
        assertThat(project.level()).isEqualTo(real.resolve("levels/château 1.glb"));
        assertThat(project.importOptions()).isEqualTo(new ImportOptions(0.5, ImportOptions.UpAxis.Z, true));
        assertThat(project.settings())
                .isEqualTo(new BakeSettings(
                        new Resolution.Cell(0.2),
                        new Bounds(new Vec3(-10, -1, -10), new Vec3(10, 9, 10.5)),
                        List.of(new Glob("Grass*")),
                        rules,
                        List.of(new OffMeshLink(new Vec3(0, 4.5, -6), new Vec3(0, 0, -3), true)),
                        List.of(new Vec3(0, 0, 5)),
                        List.of(
                                new ObjectOverride("Crate", 1, ObjectOverride.Role.OBSTACLE, 1, new Vec3(1, 0, -0.25)),
                                new ObjectOverride("Rug", -1, ObjectOverride.Role.WALKABLE, 0.5, Vec3.ZERO),
                                new ObjectOverride("Door", -1, ObjectOverride.Role.IGNORED, 1, Vec3.ZERO)),
                        List.of(),
                        Stranded.KEPT,
                        Forbidden.NOTHING));
        assertThat(project.profiles())
                .isEqualTo(new Profiles(
                        List.of(
                                new AgentProfile("Guard", Agent.DEFAULT, 1.4),
                                new AgentProfile("Ogre \"XL\"", rules.agent(), 2)),
                        1));
        assertThat(project.scenario())
                .isEqualTo(new Scenario(
                        new Targets(
                                List.of(new Vec3(-1.1, 4.5, -3.5)),
                                List.of(new Targets.Segment(new Vec3(-5, 0, 9), new Vec3(5, 0, 9))),
                                List.of(new Targets.Boost(new Vec3(2, 0, 2), 1.5)),
                                List.of(new Targets.Hazard(new Vec3(4, 0, 4), 2)),
                                List.of()),
                        Start.at(List.of(new Vec3(1, 0, 1), new Vec3(2, 0, 1))),
                        List.of(new Obstacle(List.of(Vec3.ZERO, new Vec3(5, 0, 0)), 0.6, 0.8)),
                        List.of()));
        assertThat(project.solving())
                .isEqualTo(new Solving(
                        Solver.OPM, new Meshing(NavMesh.ANY_CORNERS, new HnaOptions(2, 8, false)), Backend.CPU));
        assertThat(project.exports())
                .containsExactly(
                        ExportTarget.of(real.resolve("out/level.navmap")),
                        new ExportTarget(
                                real.resolve("out/level.png"),
                                "Guard",
                                new ExportTarget.Picture(MapView.HEIGHT, 1, false),
                                4),
                        new ExportTarget(
                                real.resolveSibling("game/level.tres"), null, ExportTarget.Picture.DEFAULT, 3));
    }

    @Test
    void savingWhatWasReadChangesNoByteAndAnEditChangesOneLine() throws IOException {
        Project project = read(Files.readString(VERSION_1));
        Path saved = folder.resolve("b.gipp");
        ProjectFile.write(project, saved);
        assertThat(saved).hasSameBinaryContentAs(VERSION_1);
        ProjectFile.write(
                project.withTargets(targets -> targets.withPoints(List.of(new Vec3(0.1 + 0.2, 1e-7, 123456.789)))),
                saved);
        List<String> lines = new ArrayList<>(Files.readAllLines(saved));
        lines.removeAll(Files.readAllLines(VERSION_1));
        assertThat(lines).containsExactly("    [0.30000000000000004, 0.0000001, 123456.789]");
    }

    @Test
    void savedElsewhereItStillNamesTheSameFilesAndLimits() throws IOException {
        Project project =
                read(Files.readString(VERSION_1)).withRules(rules -> rules.withThresholds(new Thresholds(0, 1, 0.6)));
        Path link =
                Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("deep/down")));
        ProjectFile.write(project, link.resolve("b.gipp"));
        assertThat(Files.readString(link.resolve("b.gipp")))
                .contains("\"../../levels/château 1.glb\"", "\"minNormal\": 0.6");
        assertThat(ProjectFile.read(link.resolve("b.gipp"))).isEqualTo(project);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void fileEditedOnWindowsOpens(String charset) throws IOException {
        String text = Files.readString(VERSION_1);
        String edited = (charset.startsWith("UTF") ? "\uFEFF" : "") + "// Mine\n"
                + text.replace("levels/", "levels\\\\")
                        .replace("\"opm\"", "\"OPM\"")
                        .replace("3}\n  ]", "3},\n  ]");
        Path file = Files.write(
                folder.resolve("b.gipp"), edited.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
        assertThat(ProjectFile.read(file)).isEqualTo(read(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "\"radius\": 0.9|\"radius\": -1|Line 22, field profiles[1].radius: The agent's radius must be",
                "\"radius\": 0.9|\"radius\": \"big\"|Line 22, field profiles[1].radius: This must be a number",
                "\"radius\": 0.9|\"raduis\": 0.9|Line 22, field profiles[1].raduis: There is no such field",
                "\"slope\": 37.5|\"slope\": 37,5|Line 16, field thresholds",
                "\"slope\": 37.5,|\"slope\": 37.5, \"slope\": 1,|Line 16, field thresholds.slope: The field is given twice",
                "[2, 0, 1]|[2, 0]|Line 60, field agents[1]: This must be a point",
                "\"floors\": \"top\"|\"floors\": \"some\"|Line 13, field grid.floors: \"some\" is not one of all, top",
                "\"profile\": \"Guard\"|\"profile\": \"Cat\"|Line 75, field exports[1].profile: There is no agent profile \"Cat\"",
                "\"flip\": true|<<<<<<< HEAD|Line 8, field import",
                "\"level\": \"levels/château 1.glb\",||Line 1, field level: This must be text",
                "\"version\": 1,|\"version\": 2, \"portals\": [],|Line 3, field version: The project has version 2"
            })
    void errorNamesTheLineAndTheField(String good, String bad, String message) throws IOException {
        String text = Files.readString(VERSION_1).replace(good, bad == null ? "" : bad);
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.gipp", message);
    }

    @Test
    void pathWithASingleBackslashIsRefusedAndAGridMapKeepsItsOwnDefaults() throws IOException {
        assertThatThrownBy(() -> read("{\"version\": 1, \"level\": \"art\\nave.glb\"}"))
                .hasMessageContainingAll("field level", "write /");
        assertThat(read("{\"version\": 1, \"level\": \"a.map\"}").settings())
                .isEqualTo(Bakes.gridMap(".").settings());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void pipeIsNeverReplaced() throws IOException {
        Path pipe = folder.resolve("pipe.bin");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        assertThatThrownBy(() -> AtomicFile.write(pipe, out -> out.write(1))).hasMessageContaining("pipe, which");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void newerProjectIsNeverSavedOver() throws IOException {
        Project project = read("{\"version\": 1, \"level\": \"a.glb\"}");
        Path newer = Files.writeString(folder.resolve("b.gipp"), "{\"version\": 2}", StandardCharsets.UTF_16);
        assertThatThrownBy(() -> ProjectFile.write(project, newer)).hasMessageContaining("newer");
        assertThat(Files.readString(newer, StandardCharsets.UTF_16)).isEqualTo("{\"version\": 2}");
    }

    @Test
    void profileNamesNeverSteerAnExportsPath() {
        List<AgentProfile> profiles = Stream.of("First", "../../etc/passwd", "C:\\big one", "c big/one", "..", "巨人")
                .map(name -> new AgentProfile(name, Agent.DEFAULT, 1))
                .toList();
        Project project = Project.of(Path.of("a.glb"), ImportOptions.DEFAULT, BakeSettings.DEFAULT)
                .withProfiles(new Profiles(profiles, 2))
                .withExports(List.of(ExportTarget.of(folder.resolve("a.b.bin"))));
        assertThat(project.exportsForEachProfile())
                .map(ExportTarget::file)
                .isEqualTo(Stream.of("", "-etc-passwd", "-c-big-one", "-c-big-one-4", "-profile", "-巨人")
                        .map(tag -> folder.resolve("a.b" + tag + ".bin"))
                        .toList());
    }

    @Test
    void failedWriteLeavesTheOldFileWholeAndNothingBesideIt() throws IOException {
        Path file = Files.writeString(folder.resolve("a.navmap"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    // This is what a kill at this moment would leave.
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("a.navmap", "No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.navmap");
    }
}
