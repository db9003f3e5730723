package dev.gipp.core;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spreads independent work over all cores. */
public final class Parallel {
    private Parallel() {}

    /**
     * Runs the task for each index from 0 up to the count, in no fixed order, and returns when all are done. If one throws,
     * those that are running end first, and no more are begun.
     */
    public static void forEach(int count, IntConsumer task) {
        // Workers draw indices one by one, because the work behind them is very uneven.
        AtomicInteger next = new AtomicInteger();
        Thread owner = Thread.currentThread();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        int workers = Math.min(count, Runtime.getRuntime().availableProcessors());
        Progress.counting(
                () -> Math.min(1, (double) next.get() / count),
                () -> IntStream.range(0, workers).parallel().forEach(worker -> {
                    try {
                        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                            Cancellation.check(owner);
                            task.accept(index);
                        }
                    } catch (RuntimeException | Error e) {
                        failure.compareAndSet(null, e);
                        next.set(count);
                    }
                }));
        rethrow(failure.get());
    }

    public static void forEach(BitSet indices, IntConsumer task) {
        int[] chosen = indices.stream().toArray();
        forEach(chosen.length, i -> task.accept(chosen[i]));
    }

    /** Runs the first task on this thread, and meanwhile the second on another core if one is free. */
    public static void both(Runnable first, Runnable second) {
        ForkJoinTask<?> other = ForkJoinTask.adapt(second).fork();
        try {
            first.run();
        } finally {
            other.quietlyJoin();
        }
        rethrow(other.getException());
    }

    private static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    /** The function's results in the order of its inputs. */
    public static <T, R> List<R> map(List<T> inputs, Function<T, R> function) {
        return inputs.parallelStream().map(function).toList();
    }
}
