package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.editor.state.OperatingSystem;
import dev.gipp.editor.state.Preferences;
import dev.gipp.render.SceneRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the first window of a process meets the window manager unprepared, and scaling is fixed when a process starts. */
@Tag("pointer")
class FirstWindowTest {
    /** Opens a level as a new user does, and fails if the window has the wrong size or cuts something off. */
    public static final class NewUser {
        public static void main(String[] args) {
            Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
                failure.printStackTrace();
                Runtime.getRuntime().halt(1);
            });
            Platform.startup(() -> {});
            Path level = Path.of(args[0]);
            Stage stage = EditorDriver.onFx(Stage::new);
            EditorWindow window = EditorDriver.onFx(() -> {
                EditorWindow opened = new EditorWindow(
                        stage,
                        new Preferences(level.resolveSibling("settings")),
                        null,
                        SceneRenderer::open,
                        OperatingSystem.current());
                opened.start(level);
                return opened;
            });
            EditorDriver.await(() -> window.editor().frames().isCurrent()
                    && window.editor().problems().current().getValue());
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            if (OperatingSystem.current() != OperatingSystem.MAC) {
                assertThat(stage.getOutputScaleX()).isEqualTo(Double.parseDouble(args[1]));
            }
            assertThat(stage.getWidth()).isCloseTo(Math.min(1440, screen.getWidth()), within(2.0));
            assertThat(stage.getHeight()).isCloseTo(Math.min(900, screen.getHeight()), within(2.0));
            assertThat(EditorDriver.onFx(() -> Clipping.in(stage.getScene()))).isEmpty();
            Runtime.getRuntime().halt(0);
        }
    }

    /** At 200% the tests' screen is 800 by 450, which is less than the window's least size. */
    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.5", "2.0"})
    void takesItsSizeAndCutsNothingOffAtAScalingOf(String scale, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path level = Files.writeString(
                folder.resolve("gap.obj"), EditorDriver.floor("West", 0, 10) + EditorDriver.floor("East", 11, 20));
        Path log = folder.resolve("log");
        Process user = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dglass.gtk.uiScale=" + scale,
                        "-Dglass.win.uiScale=" + scale,
                        "-cp",
                        System.getProperty("java.class.path"),
                        NewUser.class.getName(),
                        level.toString(),
                        scale)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        user.waitFor(5, TimeUnit.MINUTES);
        assertThat(user.destroyForcibly().waitFor()).as(Files.readString(log)).isZero();
    }
}
