package dev.gipp.editor;

import dev.gipp.core.InputException;
import dev.gipp.core.UserFolder;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Starts the editor. Callers that may run with no display need to know no JavaFX class. */
public final class EditorLauncher {
    private static final System.Logger LOG = System.getLogger(EditorLauncher.class.getName());

    private EditorLauncher() {}

    /** Runs the editor until its window is closed, and returns true; or returns false if the display cannot be opened. */
    public static boolean launch(@Nullable Path file) {
        LogFile log = new LogFile(UserFolder.LOGS.path());
        try (log) {
            LOG.log(System.Logger.Level.INFO, String.join("\n", SystemInformation.machine()));
            return run(file);
        }
    }

    private static boolean run(@Nullable Path file) {
        // JavaFX warns at every start that it is on the class path, which is how it is meant to run here.
        Logger log = Logger.getLogger("javafx");
        log.setLevel(Level.SEVERE);
        try {
            Application.launch(EditorApp.class, file == null ? new String[0] : new String[] {file.toString()});
            return true;
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.ERROR, "The editor failed", e);
            if (!(e instanceof UnsupportedOperationException)) {
                throw e;
            }
            if (String.valueOf(e.getMessage()).contains("DISPLAY")) {
                return false;
            }
            throw new InputException(
                    "The editor cannot start (" + e.getMessage()
                            + "). On Debian or Ubuntu, install libgtk-3-0 and libxtst6.",
                    e);
        } finally {
            Reference.reachabilityFence(log);
        }
    }
}
