package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.Lists;
import dev.gipp.export.navmap.NavMapReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs ./gipp itself, as a process with no display, from another folder. */
@EnabledOnOs(OS.LINUX)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LauncherTest {
    private static final Map<String, String> NO_OPENGL = Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "/nonexistent");

    @TempDir
    Path folder;

    private Run gipp(Map<String, String> environment, String... args) throws IOException {
        return Run.of(
                folder,
                environment,
                Stream.concat(Stream.of(Run.ROOT.resolve("gipp").toString()), Stream.of(args))
                        .toList());
    }

    /** First, so that its build serves the other tests too. */
    @Test
    @Order(1)
    void buildsOnlyWhenASourceIsNewerAndKeepsTheBuildOffStandardOutput() throws IOException {
        Path build = Files.createDirectories(Run.ROOT.resolve("app/target/launcher"));
        Files.setLastModifiedTime(Files.writeString(build.resolve("built"), ""), FileTime.fromMillis(0));
        Run cold = gipp(Map.of(), "info", Run.CASTLE, "--json");
        assertThat(cold.err()).contains("Building");
        Run warm = gipp(Map.of(), "info", Run.CASTLE, "--json");
        assertThat(warm.err()).isEmpty();
        assertThat(cold.json()).isEqualTo(warm.json());
    }

    @Test
    void withNoDisplayAndNoFileItBakesTheSample() throws IOException {
        assertThat(gipp(Map.of()).out()).contains("no display", "gipp bake out/castle.glb");
        assertThat(NavMapReader.read(folder.resolve("out/castle.navmap")).walkableTiles())
                .isPositive();
        Path own = Files.writeString(folder.resolve("out/castle.glb"), "mine");
        gipp(Map.of()).isRefusal("out/castle.glb is there already");
        assertThat(own).hasContent("mine");
        assertThat(gipp(Map.of(), Run.CASTLE))
                .matches(run -> run.exit() == 2 && run.err().contains("no display"));
    }

    @Test
    void openGlWorksWithNoDisplayAndTheCpuWithNoOpenGl() throws IOException {
        JsonNode gl = gipp(
                        Map.of(),
                        "path",
                        Run.CASTLE,
                        "--json",
                        "--from",
                        "0,0,20",
                        "--goal",
                        "-11,4.5,-3",
                        "--backend",
                        "gl")
                .json();
        JsonNode cpu = gipp(NO_OPENGL, "path", Run.CASTLE, "--json", "--from", "0,0,20", "--goal", "-11,4.5,-3")
                .json();
        assertThat(cpu.at("/paths/0/cost").asDouble())
                .isPositive()
                .isCloseTo(gl.at("/paths/0/cost").asDouble(), withinPercentage(0.01));
        assertThat(gl.get("backend").asText()).isEqualTo("gl");
        assertThat(cpu.get("backend").asText()).isEqualTo("cpu");
        assertThat(cpu.get("warnings")).isEmpty();
        assertThat(gipp(NO_OPENGL, "bake", Run.CASTLE, "--backend", "gl"))
                .matches(run -> run.exit() == 2 && run.err().contains("--backend cpu"));
    }

    @Test
    void tooLittleMemoryForeseenOrNotGivesOneLineAndLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(folder.resolve("a.bin"), "old");
        // The map and the boosts' fields each pass their own estimate, but do not fit together.
        String[] bake = Stream.concat(
                        Stream.of("bake", Run.CASTLE, "--out", "a.bin", "--goal", "0,0,20", "--solver", "opm"),
                        IntStream.range(2, 62).mapToObj(factor -> "--boost=0,0,15:" + factor))
                .toArray(String[]::new);
        gipp(Map.of(), "--version");
        gipp(Map.of("GIPP_JAVA_OPTIONS", "-Xmx24m"), bake).isRefusal("MB are available", "Use --cell", "-Xmx");
        gipp(Map.of("GIPP_JAVA_OPTIONS", "-Xmx80m"), bake).isRefusal("not enough memory", "-Xmx");
        assertThat(old).hasContent("old");
    }

    @Test
    void readOnlyFolderIsNamedAndWhatIsInItStays() throws IOException {
        Path locked = Files.createDirectory(folder.resolve("locked"));
        Path old = Files.writeString(locked.resolve("a.gipp"), "old");
        assertThat(gipp(Map.of(), "--version").exit()).isZero();
        assertThat(locked.toFile().setWritable(false, false)).isTrue();
        // Root writes anywhere, unless it gives that right up.
        List<String> asUser = Files.isWritable(locked)
                ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-all")
                : List.of();
        for (String name : List.of("a.gipp", "new/a.navmap")) {
            List<String> command = List.of(
                    Run.ROOT.resolve("gipp").toString(), "bake", Run.CASTLE, "--cell", "1", "--out", "locked/" + name);
            Run.of(folder, Map.of(), Lists.concat(asUser, command)).isRefusal("locked/" + name, "permission denied");
        }
        assertThat(old).hasContent("old");
        assertThat(locked.toFile().list()).containsExactly("a.gipp");
    }

    @Test
    void mistypedCommandIsBlamedRatherThanItsInput() {
        Run.of("bkae CASTLE --json").isRefusal("bkae: There is no such file or command");
    }

    @Test
    void nameInAnotherScriptOpensUnderAnAsciiLocale() throws IOException {
        String script =
                "name=$(printf '\\345\\237\\216 1.GLB') && cp \"$1\" \"$name\" && \"$0\" info \"$name\"; rm \"$name\"";
        Run run = Run.of(
                folder,
                Map.of("LC_ALL", "C"),
                List.of("sh", "-c", script, Run.ROOT.resolve("gipp").toString(), Run.CASTLE));
        assertThat(run.out()).as(run.err()).contains("城 1.GLB", "triangles");
    }
}
