package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.export.NavMapReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs ./gipp itself, as a process with no display, from another folder. */
@EnabledOnOs(OS.LINUX)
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

    @Test
    void buildsOnlyWhenASourceIsNewerAndKeepsTheBuildOffStandardOutput() throws IOException {
        assertThat(gipp(Map.of(), "--version").exit()).isZero();
        Files.setLastModifiedTime(Run.ROOT.resolve("app/target/launcher/built"), FileTime.fromMillis(0));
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
        assertThat(cpu.at("/warnings/0").asText()).contains("OpenGL failed");
        assertThat(gipp(NO_OPENGL, "bake", Run.CASTLE, "--backend", "gl"))
                .matches(run -> run.exit() == 2 && run.err().contains("--backend cpu"));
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
