package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Lists;
import dev.gipp.editor.state.Preferences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds the app image, and uses it from a folder with a space in its name, with no JDK on the path. */
@EnabledOnOs(OS.LINUX)
class InstallerTest {
    @TempDir
    static Path temporary;

    private static Path folder;
    private static Path image;
    private static Map<String, String> bare;

    @BeforeAll
    static void build() throws IOException {
        folder = Files.createDirectory(temporary.resolve("my tools"));
        // LauncherTest may be building in the other test process, and two Mavens must not download the same plugin.
        Path lock = Files.createDirectories(Run.ROOT.resolve("target")).resolve("launcher.lock");
        String script = Run.ROOT.resolve("installer/build").toString();
        Run built = Run.of(folder, Map.of(), List.of("flock", lock.toString(), script, "app-image", "."));
        assertThat(built.exit()).as(built.err()).isZero();
        image = Path.of(built.out().strip());
        Path path = Files.createDirectory(temporary.resolve("path"));
        for (String tool : List.of("dirname", "readlink", "locale")) {
            Files.createSymbolicLink(path.resolve(tool), Path.of("/usr/bin", tool));
        }
        bare = Map.of(
                "PATH",
                path.toString(),
                "JAVA_HOME",
                "",
                "LC_ALL",
                "C",
                "XDG_CONFIG_HOME",
                temporary.toString(),
                "XDG_STATE_HOME",
                temporary.toString());
    }

    private static Run gipp(String... args) throws IOException {
        return Run.of(
                folder, bare, Lists.concat(List.of(image.resolve("bin/gipp").toString()), List.of(args)));
    }

    @Test
    void consoleLauncherBakesTheSamplesAsTheCheckoutDoes() throws IOException {
        assertThat(image.resolve("lib/app/engines/godot/addons/gipp_studio/plugin.cfg"))
                .isNotEmptyFile();
        String project = image.resolve("lib/app/samples/castle.gipp").toString();
        gipp("bake", project, "--backend", "gl", "--out", "a.navmap", "--out", "a.png", "--json")
                .json();
        Run.of(
                        "bake % --backend gl --out % --json",
                        Run.ROOT.resolve("samples/castle.gipp"), folder.resolve("b.navmap"))
                .json();
        assertThat(folder.resolve("a.navmap")).hasSameBinaryContentAs(folder.resolve("b.navmap"));
        assertThat(gipp("bench", image.resolve("lib/app/samples/maze.glb").toString(), "--seconds", "0.01", "--json")
                        .json()
                        .at("/medianMs/bake")
                        .asDouble())
                .isPositive();
    }

    @Test
    void earlierImageIsNeverReplaced() throws IOException {
        Run.of(folder, Map.of(), List.of(Run.ROOT.resolve("installer/build").toString(), "app-image", "."))
                .isRefusal("there already");
    }

    @Test
    @Timeout(120)
    void editorOpensAProject() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        image.resolve("bin/gipp-studio").toString(),
                        image.resolve("lib/app/samples/castle.gipp").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("editor.log").toFile());
        builder.environment().putAll(bare);
        Process editor = builder.start();
        try {
            while (new Preferences(temporary.resolve("gipp-studio")).recent().isEmpty()) {
                assertThat(editor.waitFor(200, TimeUnit.MILLISECONDS))
                        .as(Files.readString(folder.resolve("editor.log")))
                        .isFalse();
            }
            assertThat(Files.readString(folder.resolve("editor.log"))).doesNotContain("Exception", "Error", "INFO");
            assertThat(temporary.resolve("gipp-studio/editor0.log"))
                    .content()
                    .contains("GIPP Studio", "Memory: ")
                    .doesNotContain("Exception", "Error");
        } finally {
            editor.destroyForcibly().waitFor();
        }
    }

    @Test
    void everyLibraryHasItsLicenceAndOnlyThisSystemsNativesAreIn() throws IOException {
        Path licences = image.resolve("lib/app/licences");
        List<MatchResult> rows = Pattern.compile("`(.+)\\*` \\|.*\\| ([\\w.-]+)[^|]* \\|")
                .matcher(Files.readString(licences.resolve("README.md")))
                .results()
                .toList();
        assertThat(rows)
                .allSatisfy(row ->
                        assertThat(licences.resolve(row.group(2) + ".txt")).isNotEmptyFile());
        assertThat(image.resolve("lib/app")
                        .toFile()
                        .list((unused, name) -> name.endsWith(".jar") && !name.startsWith("gipp")))
                .isNotEmpty()
                .allMatch(jar -> rows.stream().anyMatch(row -> jar.startsWith(row.group(1))))
                .noneMatch(jar -> jar.matches(".*-(win|mac).*"));
    }
}
