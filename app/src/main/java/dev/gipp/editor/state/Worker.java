package dev.gipp.editor.state;

import dev.gipp.core.InputException;
import dev.gipp.core.Memory;
import dev.gipp.gl.GlException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Runs work off the JavaFX thread, and brings the result or a plain message back to it. */
public final class Worker {
    private static final int SECONDS_TO_FINISH = 20;

    private final ExecutorService threads;
    private final Set<Job> live = new HashSet<>();
    private @Nullable Job newest;

    /** One piece of work. After it is cancelled, nothing more is heard of it. */
    public final class Job {
        private final AtomicBoolean claimed = new AtomicBoolean();
        private boolean replaceable;
        private Future<?> future = CompletableFuture.completedFuture(true);

        public void cancel() {
            live.remove(this);
            future.cancel(true);
        }
    }

    private Worker(ExecutorService threads) {
        this.threads = threads;
    }

    /** One thread, which may therefore own a pipeline or an OpenGL context. */
    public static Worker single(String name) {
        return new Worker(Executors.newSingleThreadExecutor(named(name)));
    }

    /** A thread for each job, so that one which ignores being cancelled holds up no other. */
    static Worker many(String name) {
        return new Worker(Executors.newCachedThreadPool(named(name)));
    }

    private static ThreadFactory named(String name) {
        return task -> {
            Thread thread = new Thread(task, "GIPP " + name);
            thread.setDaemon(true);
            return thread;
        };
    }

    public <T> Job run(Supplier<T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        Job job = new Job();
        if (!threads.isShutdown()) {
            live.add(job);
            job.future = threads.submit(() -> {
                if (job.claimed.compareAndSet(false, true)) {
                    Runnable outcome = outcomeOf(work, onDone, onFailure);
                    Platform.runLater(() -> {
                        if (live.remove(job)) {
                            outcome.run();
                        }
                    });
                }
            });
        }
        return job;
    }

    /** Work that is dropped if more is given to this method before it starts. */
    public <T> void runNewest(Supplier<T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        if (newest != null && newest.claimed.compareAndSet(false, true)) {
            live.remove(newest);
        }
        newest = run(work, onDone, onFailure);
        newest.replaceable = true;
    }

    /** Cancels what was given to {@link #runNewest}, and leaves other work alone. */
    void cancelNewest() {
        List.copyOf(live).stream().filter(job -> job.replaceable).forEach(Job::cancel);
    }

    /** Whether work that was given to {@link #runNewest} has yet to report. */
    boolean awaitsNewest() {
        return live.contains(newest);
    }

    public void cancelAll() {
        List.copyOf(live).forEach(Job::cancel);
    }

    public boolean isBusy() {
        return !live.isEmpty();
    }

    private static <T> Runnable outcomeOf(Supplier<T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        try {
            T result = work.get();
            return () -> onDone.accept(result);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            String message = explain(e);
            return () -> onFailure.accept(message);
        }
    }

    private static String explain(Throwable failure) {
        if (failure instanceof InputException refusal) {
            return ControlWording.of(refusal.message());
        }
        if (failure instanceof GlException || failure instanceof CancellationException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Use a larger cell size, or " + Memory.HEAP_ADVICE;
        }
        System.getLogger("dev.gipp").log(System.Logger.Level.ERROR, "Background work failed", failure);
        return "This is a fault in GIPP Studio: " + failure;
    }

    /** Lets queued work end, then runs a last task on the thread. Nothing is reported any more. */
    public void close(Runnable last) {
        live.clear();
        if (!threads.isShutdown()) {
            threads.execute(last);
            threads.shutdown();
        }
    }

    /** For quitting: gives a save or an export that is under way the time to finish. */
    public void awaitClosed() {
        try {
            threads.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
