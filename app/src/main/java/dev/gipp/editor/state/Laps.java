package dev.gipp.editor.state;

import dev.gipp.core.Cancellation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Times the stages of one piece of work, and stops between them if that was cancelled. */
final class Laps {
    private final Map<String, Double> milliseconds = new LinkedHashMap<>();

    <T> T time(String stage, Supplier<T> work) {
        Cancellation.check();
        long start = System.nanoTime();
        T result = work.get();
        milliseconds.put(stage, (System.nanoTime() - start) / 1e6);
        return result;
    }

    Map<String, Double> milliseconds() {
        return Collections.unmodifiableMap(milliseconds);
    }
}
