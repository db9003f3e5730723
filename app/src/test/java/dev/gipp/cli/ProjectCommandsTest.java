package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.export.navmap.NavMapReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectCommandsTest {
    private static final List<String> FORMATS = List.of("navmap", "png", "json", "glb", "obj", "bin", "tres");

    @TempDir
    Path folder;

    private Path project(String fields) throws IOException {
        Files.copy(Path.of(Run.CASTLE), folder.resolve("castle.glb"), StandardCopyOption.REPLACE_EXISTING);
        return Files.writeString(
                folder.resolve("a.gipp"),
                "{\"version\": 1, \"level\": \"castle.glb\", \"grid\": {\"cell\": 0.2}, " + fields.replace('\'', '"')
                        + "}");
    }

    @Test
    void bakeWritesEveryTargetForEachProfileWithTheSameBytesEachTime() throws IOException {
        Path project = project(
                "'goals': [[0, 0, 0]], 'profiles': [{'name': 'Guard'}, {'name': 'Ogre', 'radius': 0.9}], 'exports': ["
                        + FORMATS.stream()
                                .map(format -> "{'file': 'out/nav." + format + "'}")
                                .collect(Collectors.joining(","))
                        + "]");
        Map<Path, byte[]> first = new HashMap<>();
        for (JsonNode name : Run.of("bake % --json", project).json().get("files")) {
            Path file = Path.of(name.asText());
            first.put(file, Files.readAllBytes(file));
            Files.delete(file);
        }
        assertThat(Run.of("bake %", project).exit()).isZero();
        first.forEach((file, bytes) -> assertThat(file).hasBinaryContent(bytes));
        for (String format : FORMATS) {
            assertThat(folder.resolve("out/nav." + format)).isNotEmptyFile();
            assertThat(Files.mismatch(folder.resolve("out/nav." + format), folder.resolve("out/nav-ogre." + format)))
                    .as(format)
                    .isNotNegative();
        }
        assertThat(ImageIO.read(folder.resolve("out/nav.png").toFile()).getWidth())
                .as("a figure with a legend")
                .isGreaterThan(2 * 280);
        assertThat(NavMapReader.read(folder.resolve("out/nav-ogre.navmap"))
                        .agent()
                        .radius())
                .isEqualTo(0.9);
        assertThat(Run.of("bake % --json --profile ogre", project).json().get("files"))
                .isNotEmpty()
                .allMatch(file -> file.asText().contains("nav-ogre"));
    }

    @Test
    void projectSavedFromOptionsBakesWhatThoseOptionsDid() throws IOException {
        Path navmap = folder.resolve("a.navmap");
        Path project = folder.resolve("a.gipp");
        Run.of(
                        "bake CASTLE --json --scale 1.1 --resolution 200 --radius 0.25 --min-normal 0.6 --cost Path=0.5 --ignore Well --volume 0,0,0:3,1,3=4 --link 0,4.9,-6.6:0,0,-3 --goal 1,0,9 --solver opm --out % --out %",
                        navmap, project)
                .json();
        byte[] direct = Files.readAllBytes(navmap);
        Files.delete(navmap);
        Run.of("bake % --json", project).json();
        assertThat(navmap).hasBinaryContent(direct);
    }

    @Test
    void optionsOverrideTheProjectAndItsAgentsAndGoalsServeEveryCommand() throws IOException {
        Path project = project(
                "'goals': [[0, 0, 3]], 'agents': [[0, 0, 1]], 'objects': [{'name': 'Path', 'cost': 2}], 'profiles': [{'name': 'Slow', 'speed': 0.5}]");
        assertThat(Run.of("path % --json", project).json().at("/paths/0/cost").asDouble())
                .isCloseTo(4, within(0.5));
        assertThat(Run.of("path % --json --cost Path=5 --goal 0,0,2", project)
                        .json()
                        .at("/paths/0/cost")
                        .asDouble())
                .isCloseTo(5, within(1.1));
        assertThat(Run.of("simulate % --json", project).json().get("seconds").asDouble())
                .isBetween(3.0, 4.5);
        Run.of("bake % --profile Fast", project).isRefusal("Fast", "\"Slow\"");
    }

    @Test
    void savingKeepsAnExportsProfileDoublesNothingAndKeepsAnotherProject() throws IOException {
        Path project = project("'profiles': [{'name': 'Guard'}, {'name': 'Ogre', 'radius': 0.9}]");
        Path mesh = folder.resolve("big.tres");
        for (int run = 0; run < 2; run++) {
            Run.of("bake % --json --profile Ogre --link 0,0,10:3,0,10 --out % --out %", project, mesh, project)
                    .json();
        }
        byte[] ogres = Files.readAllBytes(mesh);
        assertThat(Run.of("bake % --json", project).json().get("files")).hasSize(1);
        assertThat(mesh).hasBinaryContent(ogres);
        assertThat(ProjectFile.read(project).settings().links()).hasSize(1);
        Run.of("bake % --json --godot 3", project).json();
        assertThat(Files.readString(mesh)).contains("PoolVector3Array");
        String work = Files.readString(project);
        assertThat(Run.of("bake CASTLE --cell 1 --out %", project).err()).contains("a.gipp.bak");
        assertThat(folder.resolve("a.gipp.bak")).hasContent(work);
    }

    @Test
    void checkFailsOnAnExportThatBakeWouldRefuse() throws IOException {
        Path project = project("'exports': [{'file': 'far.png', 'view': 'distance'}]");
        Run.of("bake %", project).isRefusal("far.png", "needs a goal");
        assertThat(Run.of("check %", project).exit()).isOne();
    }

    @Test
    void movedLevelIsAskedForAndTheProjectKeepsItsMarkup() throws IOException {
        Path project = project("'goals': [[0, 0, 3]], 'objects': [{'name': 'Gone', 'role': 'ignored'}]");
        Path moved = Files.move(folder.resolve("castle.glb"), folder.resolve("keep.glb"));
        Run.of("bake %", project).isRefusal("castle.glb", "--level");
        assertThat(Run.of("bake % --level % --out %", project, moved, project).err())
                .contains("\"Gone\"");
        assertThat(Files.readString(project)).contains("\"keep.glb\"", "[0, 0, 3]", "\"Gone\"");
    }

    @Test
    void exportNeverReplacesTheLevelOrItsBuffer() throws IOException {
        Run.of("bake %", project("'exports': [{'file': 'sub/../castle.glb'}]")).isRefusal("is the input");
        Run.of("bake %", project("'exports': [{'file': 'a.tres'}, {'file': 'a.tres', 'godot': 3}]"))
                .isRefusal("Two exports");
        Path buffer = Files.writeString(folder.resolve("level.bin"), "mesh");
        Path gltf = Files.writeString(
                folder.resolve("level.gltf"),
                "{\"asset\": {\"version\": \"2.0\"}, \"buffers\": [{\"uri\": \"level.bin\"}]}");
        Run.of("bake % --out %", gltf, buffer).isRefusal("level.bin", "is the input");
        assertThat(folder.resolve("castle.glb")).hasSameBinaryContentAs(Path.of(Run.CASTLE));
    }

    @Test
    void checkExitsOneOnlyForAnErrorAndNamesTheProfileThatHasIt() throws IOException {
        Path project = project(
                "'goals': [[-11, 4.5, -3.5]], 'agents': [[-8, 0, 21]], 'profiles': [{'name': 'Guard'}, {'name': 'Toddler', 'step': 0.1}]");
        assertThat(Run.of("check % --json --profile Guard", project).json().get("problems"))
                .allMatch(problem -> problem.get("severity").asText().equals("warning"));
        Run both = Run.of("check % --json", project);
        JsonNode first = new ObjectMapper().readTree(both.out()).at("/problems/0");
        assertThat(both.exit()).isOne();
        assertThat(first.get("message").asText()).contains("--profile Toddler", "Agent 1 reaches no goal");
        assertThat(first.get("at")).hasToString("[-8,0,21]");
        assertThat(Run.of("check CASTLE --scale 0.01").out()).contains("It seems to be in metres", "--scale 1");
    }
}
