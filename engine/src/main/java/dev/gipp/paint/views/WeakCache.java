package dev.gipp.paint.views;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** Keeps what was derived from a map, field or mesh for as long as that lives. A value must not refer to its key. */
final class WeakCache<K, V> {
    private final Map<K, V> values = Collections.synchronizedMap(new WeakHashMap<>());

    /** Derives outside the lock: two threads may both do the work, but neither waits for the other's map. */
    V get(K key, Supplier<V> derivation) {
        V value = values.get(key);
        if (value == null) {
            value = derivation.get();
            values.put(key, value);
        }
        return value;
    }
}
