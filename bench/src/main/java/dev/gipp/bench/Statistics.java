package dev.gipp.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** The median of repeated timings, and the memory in use. */
final class Statistics {
    private Statistics() {}

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** The heap that is in use after a full collection. */
    static long liveBytes() {
        long least = Long.MAX_VALUE;
        // Java skips a collection while native code holds an array, as JavaFX's renderer does.
        for (int attempt = 0; attempt < 5; attempt++) {
            ManagementFactory.getMemoryMXBean().gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            LockSupport.parkNanos(100_000_000);
        }
        return least;
    }
}
