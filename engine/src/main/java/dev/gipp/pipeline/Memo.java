package dev.gipp.pipeline;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers the last result of a stage, and the input that it was made from. */
final class Memo<K, V> {
    private @Nullable K key;
    private @Nullable V value;

    V get(K wanted, Supplier<V> stage) {
        V known = value;
        if (known == null || !wanted.equals(key)) {
            // The outdated result goes first, so that two never have to fit in memory.
            value = null;
            known = stage.get();
            key = wanted;
            value = known;
        }
        return known;
    }
}
