package dev.gipp.timing;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Times work once its code is warm.
 *
 * @param warmUpSeconds for so long the work runs untimed, and again while Java is still compiling it
 * @param seconds for so long it is timed, and at least three times
 */
public record Stopwatch(double warmUpSeconds, double seconds) {
    private static final int LEAST_ROUNDS = 3;
    private static final int MOST_WARM_UPS = 8;

    /** Code is warm once the compiler takes less than this share of the time. */
    private static final double QUIET_COMPILER = 0.1;

    /** The median in milliseconds. The function sets a round up, untimed, and returns what to time. */
    public double median(IntFunction<Runnable> rounds) {
        int round = 0;
        for (int warmUp = 0; warmUp < MOST_WARM_UPS; warmUp++) {
            long compiled = compilerMilliseconds();
            long start = System.nanoTime();
            do {
                rounds.apply(round++).run();
            } while (System.nanoTime() - start < warmUpSeconds * 1e9);
            if ((compilerMilliseconds() - compiled) * 1e6 < QUIET_COMPILER * (System.nanoTime() - start)) {
                break;
            }
        }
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

    private static long compilerMilliseconds() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime()
                : 0;
    }
}
