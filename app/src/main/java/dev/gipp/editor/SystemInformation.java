package dev.gipp.editor;

import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Source;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.state.ControlWording;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.Imported;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlVersion;
import dev.gipp.navmap.Grid;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.stage.Screen;

/** What a bug report needs to say about the machine and the open level, as lines of plain text. */
final class SystemInformation {
    private final Editor editor;
    private final Path logFolder;

    SystemInformation(Editor editor, Path logFolder) {
        this.editor = editor;
        this.logFolder = logFolder;
    }

    /** The part that is known before there is a window. */
    static List<String> machine() {
        Runtime runtime = Runtime.getRuntime();
        long installed =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return List.of(
                "GIPP Studio " + version(),
                "System: " + property("os.name") + " " + property("os.version") + ", " + property("os.arch"),
                "Java: " + Runtime.version() + ", " + property("java.vendor"),
                "Cores: " + runtime.availableProcessors(),
                "Memory: " + megabytes(installed) + "; Java uses "
                        + megabytes(runtime.totalMemory() - runtime.freeMemory()) + " of at most "
                        + megabytes(runtime.maxMemory()));
    }

    String text() {
        List<String> lines = new ArrayList<>(machine());
        lines.add("JavaFX: " + property("javafx.runtime.version"));
        Screen.getScreens().forEach(screen -> lines.add("Screen: " + describe(screen)));
        lines.add("OpenGL: " + driver());
        Optional<Frame> frame = Optional.ofNullable(editor.frame());
        lines.add("Back end: " + frame.map(SystemInformation::backend).orElse("nothing has been baked"));
        lines.add("Level: "
                + Optional.ofNullable(editor.model().imported().getValue())
                        .map(SystemInformation::describe)
                        .orElse("none is open"));
        frame.ifPresent(shown -> lines.add("Map: " + describe(shown.map().grid())));
        lines.add("Log: " + logFolder + (Files.isWritable(logFolder) ? "" : " (it cannot be written)"));
        return String.join("\n", lines) + "\n";
    }

    /** The editor may have had no use for OpenGL so far, so this asks. */
    private static String driver() {
        String failure = "";
        // Some drivers name the version that was asked for, so the newer one goes first.
        for (GlVersion version : List.of(GlVersion.COMPUTE, GlVersion.DRAWING)) {
            try (GlContext context = GlContext.open(version)) {
                return context.driver().toString();
            } catch (GlException e) {
                failure = "none, since " + e.getMessage();
            }
        }
        return failure;
    }

    private static String backend(Frame frame) {
        Backend setting = frame.project().solving().backend();
        return Labels.inFull(frame.outcome().backend()) + " bakes; the setting is " + Labels.inFull(setting)
                + frame.outcome()
                        .fallback()
                        .map(reason -> ". " + ControlWording.of(reason))
                        .orElse("");
    }

    private static String describe(Screen screen) {
        return Math.round(screen.getBounds().getWidth() * screen.getOutputScaleX()) + " × "
                + Math.round(screen.getBounds().getHeight() * screen.getOutputScaleY()) + " pixels at "
                + Math.round(100 * screen.getOutputScaleX()) + "%";
    }

    private static String describe(Imported level) {
        Vec3 size = level.bounds().size();
        String contents = level.source() instanceof Source.Geometry geometry
                ? Numbers.grouped(geometry.level().objects().size()) + " objects, "
                        + Numbers.grouped(geometry.level().triangleCount()) + " triangles"
                : "baked already";
        return level.file().getFileName() + ", " + Numbers.fixed(size.x(), 1) + " × " + Numbers.fixed(size.z(), 1)
                + " m, " + Numbers.fixed(size.y(), 1) + " m high, " + contents;
    }

    private static String describe(Grid grid) {
        return grid.width() + " × " + grid.depth() + " cells of " + Numbers.plain(grid.cell()) + " m";
    }

    private static String megabytes(long bytes) {
        return Numbers.grouped(bytes >> 20) + " MB";
    }

    private static String property(String name) {
        return System.getProperty(name, "unknown");
    }

    private static String version() {
        try (InputStream in = requireNonNull(SystemInformation.class.getResourceAsStream("/version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
