package dev.gipp.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** Summaries of repeated timings. */
final class Statistics {
    private Statistics() {}

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** The heap that is in use after a full collection. */
    static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
