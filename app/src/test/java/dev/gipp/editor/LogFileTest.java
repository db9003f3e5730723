package dev.gipp.editor;

import static java.lang.System.Logger.Level.DEBUG;
import static java.lang.System.Logger.Level.INFO;
import static java.lang.System.Logger.Level.TRACE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFileTest {
    private static final System.Logger ENGINE = System.getLogger("dev.gipp.gl");

    @TempDir
    Path folder;

    /** Returns what reached the root logger, whose handler is the console. */
    private static List<String> logInto(Path place, Runnable work) {
        List<String> console = new ArrayList<>();
        StreamHandler listener = new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord record) {
                console.add(record.getMessage());
            }
        };
        Logger.getLogger("").addHandler(listener);
        LogFile log = new LogFile(place);
        try (log) {
            work.run();
        } finally {
            Logger.getLogger("").removeHandler(listener);
        }
        return console;
    }

    @Test
    void engineNotesAndUncaughtErrorsGoToTheFileAndStayForTheNextRun() {
        Path place = folder.resolve("100%g new");
        List<String> console = logInto(place, () -> {
            ENGINE.log(INFO, "The driver is {0}", "Mesa ×");
            ENGINE.log(DEBUG, "A choice");
            ENGINE.log(TRACE, "A detail");
            Thread thread = Thread.currentThread();
            Thread.getDefaultUncaughtExceptionHandler()
                    .uncaughtException(thread, new IllegalStateException("meant by a test"));
        });
        logInto(place, () -> ENGINE.log(INFO, "The next run"));
        assertThat(console).isEmpty();
        assertThat(place.resolve("editor0.log"))
                .content(StandardCharsets.UTF_8)
                .containsSubsequence(
                        "INFO dev.gipp.gl: The driver is Mesa ×",
                        "A choice",
                        "IllegalStateException: meant by a test",
                        "at dev.gipp.editor.LogFileTest",
                        "The next run")
                .doesNotContain("A detail");
    }

    @Test
    void logStaysSmallAndKeepsTheNewest() {
        logInto(folder, () -> IntStream.range(0, 100).forEach(i -> ENGINE.log(INFO, "#" + i + "x".repeat(100_000))));
        assertThat(folder.toFile().listFiles())
                .hasSize(2)
                .allMatch(file -> file.length() <= LogFile.BYTES_PER_FILE + LogFile.LONGEST_ENTRY);
        assertThat(folder.resolve("editor0.log")).content().contains("#99x");
    }

    @Test
    void logThatCannotBeWrittenIsNoError() throws IOException {
        Path taken = Files.writeString(folder.resolve("taken"), "a file");
        assertThat(logInto(taken.resolve("logs"), () -> ENGINE.log(INFO, "Lost")))
                .isEmpty();
        assertThat(taken).hasContent("a file");
    }
}
