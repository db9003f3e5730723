package dev.gipp.bench;

import java.util.Arrays;

/** Summaries of repeated timings. */
final class Statistics {
    private Statistics() {}

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
