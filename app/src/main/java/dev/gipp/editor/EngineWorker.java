package dev.gipp.editor;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.InputException;
import dev.gipp.core.Memory;
import dev.gipp.project.Backend;
import dev.gipp.project.Pipeline;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one thread that owns the pipeline and its OpenGL context. No method here waits for it, except {@link #close}. */
final class EngineWorker implements AutoCloseable {
    private static final int SECONDS_TO_FINISH = 20;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread worker = new Thread(task, "GIPP engine");
        worker.setDaemon(true);
        return worker;
    });
    private final AtomicReference<@Nullable Consumer<Pipeline>> newest = new AtomicReference<>();
    private final Backend backend;
    private final Executor window;
    private @Nullable Pipeline pipeline;

    /** Results and failures are handed to the window's executor. */
    EngineWorker(Backend backend, Executor window) {
        this.backend = backend;
        // What finishes after the window has closed has nobody to tell, and must not ask for more work.
        this.window = result -> window.execute(() -> {
            if (!thread.isShutdown()) {
                result.run();
            }
        });
    }

    /** Queues work that must be done, such as an import or an export. */
    <T> void run(Function<Pipeline, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        Consumer<Pipeline> job = job(work, onDone, onFailure);
        thread.execute(() -> job.accept(pipeline()));
    }

    /** Queues work that is dropped if more is given to this method before it starts. */
    <T> void runNewest(Function<Pipeline, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        if (newest.getAndSet(job(work, onDone, onFailure)) == null) {
            thread.execute(() -> {
                Pipeline ready = pipeline();
                requireNonNull(newest.getAndSet(null)).accept(ready);
            });
        }
    }

    private <T> Consumer<Pipeline> job(Function<Pipeline, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        return ready -> {
            try {
                T result = work.apply(ready);
                window.execute(() -> onDone.accept(result));
            } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
                String message = explain(e);
                window.execute(() -> onFailure.accept(message));
            }
        };
    }

    private static String explain(Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Use a larger cell size, or " + Memory.HEAP_ADVICE;
        }
        System.getLogger("dev.gipp").log(System.Logger.Level.ERROR, "The engine failed", failure);
        return "This is a fault in GIPP Studio: " + failure;
    }

    private Pipeline pipeline() {
        if (pipeline == null) {
            pipeline = new Pipeline(backend);
        }
        return pipeline;
    }

    /** Gives an export that is under way the time to finish. */
    @Override
    public void close() {
        thread.execute(() -> Optional.ofNullable(pipeline).ifPresent(Pipeline::close));
        thread.shutdown();
        try {
            thread.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
