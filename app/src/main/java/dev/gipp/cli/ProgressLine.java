package dev.gipp.cli;

import dev.gipp.core.Progress;
import dev.gipp.core.Text;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Keeps one line of a terminal saying what a long command is doing. It is wiped before anything else is printed. */
final class ProgressLine implements AutoCloseable {
    private static final Duration DELAY = Duration.ofSeconds(2);
    private static final Duration PERIOD = Duration.ofMillis(250);

    /** A line that wraps cannot be drawn over. */
    private static final int LONGEST_STAGE = 55;

    private final PrintWriter terminal;
    private final Progress progress = Progress.watch();
    private final long started = System.nanoTime();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "GIPP progress");
        thread.setDaemon(true);
        return thread;
    });
    private final Future<?> drawing;
    private int drawnLength;
    private boolean ended;

    /** Watches the calling thread. */
    ProgressLine(PrintWriter terminal) {
        this(terminal, DELAY);
    }

    ProgressLine(PrintWriter terminal, Duration delay) {
        this.terminal = terminal;
        this.drawing =
                timer.scheduleAtFixedRate(this::draw, delay.toMillis(), PERIOD.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Java 17 knows of a console only if the input and the output are one too, which is not so under {@code > file}. */
    @SuppressWarnings("SystemConsoleNull") // The packages bring Java 17, where null means that there is none.
    static boolean errorsGoToATerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }

    private synchronized void draw() {
        if (!ended) {
            Progress.Status status = progress.status();
            String stage = Text.printable(status.stage());
            String line = stage.substring(0, Math.min(stage.length(), LONGEST_STAGE))
                    + (Double.isNaN(status.share()) ? "" : ": " + (int) (100 * status.share()) + "%") + " ("
                    + Duration.ofNanos(System.nanoTime() - started).toSeconds() + " s)";
            terminal.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
            terminal.flush();
            drawnLength = line.length();
        }
    }

    /** A writer to the same terminal, whose text never lands on the line. */
    PrintWriter around(PrintWriter other) {
        return new PrintWriter(
                new FilterWriter(other) {
                    @Override
                    public void write(String text, int start, int length) {
                        synchronized (ProgressLine.this) {
                            wipe();
                            other.write(text, start, length);
                            other.flush();
                        }
                    }

                    @Override
                    public void write(char[] text, int start, int length) {
                        write(new String(text), start, length);
                    }

                    @Override
                    public void write(int character) {
                        write(Character.toString((char) character), 0, 1);
                    }
                },
                true);
    }

    private void wipe() {
        if (drawnLength > 0) {
            terminal.print("\r" + " ".repeat(drawnLength) + "\r");
            terminal.flush();
            drawnLength = 0;
        }
    }

    @Override
    public synchronized void close() {
        ended = true;
        drawing.cancel(false);
        timer.shutdown();
        progress.close();
        wipe();
    }
}
