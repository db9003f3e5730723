package dev.gipp.core;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a watcher what the work on one thread is doing. Work that nobody watches pays next to nothing for it. */
public final class Progress implements AutoCloseable {
    private static final ThreadLocal<@Nullable Progress> OF_THREAD = new ThreadLocal<>();

    /** A stage, and how much of it is done: from 0 to 1, or NaN if that is not known. */
    public record Status(String stage, double share) {}

    private record Stage(String name, DoubleSupplier share) {}

    private volatile Stage stage = new Stage("Starting", () -> Double.NaN);

    /** Work within a larger stage, or within a counted loop, keeps its own stages to itself. */
    private int depth;

    private Progress() {}

    /** Watches this thread until the result is closed. */
    public static Progress watch() {
        Progress progress = new Progress();
        OF_THREAD.set(progress);
        return progress;
    }

    /** This thread begins a stage, such as "Rasterising". */
    public static void begin(String name) {
        begin(name, () -> Double.NaN);
    }

    /** The same, with a share that any thread may read. */
    public static void begin(String name, DoubleSupplier share) {
        Progress progress = OF_THREAD.get();
        if (progress != null && progress.depth == 0) {
            progress.stage = new Stage(name, share);
        }
    }

    /** Runs work as one stage, whatever stages it has itself. */
    public static <T> T during(String name, Supplier<T> work) {
        return during(name, () -> Double.NaN, work);
    }

    private static <T> T during(String name, DoubleSupplier share, Supplier<T> work) {
        Progress progress = OF_THREAD.get();
        if (progress == null) {
            return work.get();
        }
        begin(name, share);
        progress.depth++;
        try {
            return work.get();
        } finally {
            progress.depth--;
        }
    }

    /** Runs a loop whose share is that of the present stage. */
    static void counting(DoubleSupplier share, Runnable loop) {
        Progress progress = OF_THREAD.get();
        String name = progress == null ? "" : progress.stage.name;
        during(name, share, () -> {
            loop.run();
            return name;
        });
        begin(name);
    }

    /** For any thread. */
    public Status status() {
        Stage now = stage;
        return new Status(now.name, now.share.getAsDouble());
    }

    @Override
    public void close() {
        OF_THREAD.remove();
    }
}
