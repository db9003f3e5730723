package dev.gipp.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Times work once its code is warm.
 *
 * @param warmUpSeconds for so long the work runs untimed, and at least once
 * @param seconds for so long it is timed, and at least three times
 */
public record Stopwatch(double warmUpSeconds, double seconds) {
    private static final int LEAST_ROUNDS = 3;

    /** The median in milliseconds. The function sets a round up, untimed, and returns what to time. */
    public double median(IntFunction<Runnable> rounds) {
        int round = 0;
        long warm = System.nanoTime() + (long) (warmUpSeconds * 1e9);
        do {
            rounds.apply(round++).run();
        } while (System.nanoTime() - warm < 0);
        List<Long> times = new ArrayList<>();
        for (long end = System.nanoTime() + (long) (seconds * 1e9);
                times.size() < LEAST_ROUNDS || System.nanoTime() - end < 0; ) {
            Runnable work = rounds.apply(round++);
            long start = System.nanoTime();
            work.run();
            times.add(System.nanoTime() - start);
        }
        Collections.sort(times);
        return times.get(times.size() / 2) / 1e6;
    }
}
