package dev.gipp.editor;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.logging.ErrorManager;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * While it is open, sends the loggers under dev.gipp and uncaught errors to editor0.log. A full file becomes editor1.log,
 * and the one before that is dropped. A log that cannot be written is no error.
 */
final class LogFile implements AutoCloseable {
    static final int BYTES_PER_FILE = 256 * 1024;
    private static final int FILES = 2;

    /** The trace of a stack overflow would push all else out. */
    static final int LONGEST_ENTRY = 16_000;

    /** Held here, since a logger that nothing refers to forgets its settings. */
    private final Logger logger = Logger.getLogger("dev.gipp");

    private final Thread.@Nullable UncaughtExceptionHandler earlier = Thread.getDefaultUncaughtExceptionHandler();
    private final Optional<Handler> file;

    LogFile(Path folder) {
        file = open(folder);
        file.ifPresent(logger::addHandler);
        // System.Logger's DEBUG.
        logger.setLevel(Level.FINE);
        logger.setUseParentHandlers(false);
        Thread.setDefaultUncaughtExceptionHandler(this::uncaught);
    }

    private static Optional<Handler> open(Path folder) {
        try {
            Files.createDirectories(folder);
            // A second editor finds the file locked, and adds a number to the name.
            Handler handler = new FileHandler(
                    folder.toString().replace("%", "%%") + "/editor%g.log", BYTES_PER_FILE, FILES, true);
            handler.setEncoding(StandardCharsets.UTF_8.name());
            handler.setFormatter(new Entries());
            handler.setErrorManager(new ErrorManager() {
                @Override
                public synchronized void error(String message, Exception cause, int code) {
                    // A full disk is no reason to disturb the user.
                }
            });
            return Optional.of(handler);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** It is printed too, as Java would, since it may be the last that is heard of the editor. */
    private void uncaught(Thread thread, Throwable error) {
        String message = "Uncaught error in the thread " + thread.getName();
        logger.log(Level.SEVERE, message, error);
        System.err.print(message + ": " + traceOf(error));
    }

    private static String traceOf(Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    @Override
    public void close() {
        Thread.setDefaultUncaughtExceptionHandler(earlier);
        logger.setUseParentHandlers(true);
        logger.setLevel(null);
        file.ifPresent(logger::removeHandler);
        file.ifPresent(Handler::close);
    }

    /** The same in every locale, which Java's own format is not. */
    private static final class Entries extends Formatter {
        @Override
        public String format(LogRecord record) {
            String entry = record.getInstant().truncatedTo(ChronoUnit.MILLIS) + " "
                    + record.getLevel().getName() + " " + record.getLoggerName() + ": " + formatMessage(record)
                    + (record.getThrown() == null ? "" : "\n" + traceOf(record.getThrown()));
            return entry.substring(0, Math.min(entry.length(), LONGEST_ENTRY)).strip() + "\n";
        }
    }
}
