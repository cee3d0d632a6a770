package io.github.unhinge.task;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Keeps the values of the few keys that were last asked for. It is thread-safe, and computes each value once. */
public final class Cache<K, V> {
    private final int capacity;
    private final Function<K, V> maker;
    private final Map<K, Lazy<V>> recent = new LinkedHashMap<>(16, 0.75f, true);

    public Cache(int capacity, Function<K, V> maker) {
        this.capacity = capacity;
        this.maker = maker;
    }

    public V get(K key) {
        return entry(key).get();
    }

    /** Returns the value only if it has been computed; this never computes or waits. */
    public synchronized Optional<V> ifReady(K key) {
        return Optional.ofNullable(recent.get(key)).flatMap(Lazy::ifReady);
    }

    private synchronized Lazy<V> entry(K key) {
        Lazy<V> entry = recent.computeIfAbsent(key, absent -> new Lazy<>(() -> maker.apply(key)));
        if (recent.size() > capacity) {
            recent.remove(recent.keySet().iterator().next());
        }
        return entry;
    }
}
