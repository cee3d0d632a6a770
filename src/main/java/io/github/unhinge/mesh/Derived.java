package io.github.unhinge.mesh;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cache of values that are computed from a mesh. It has one slot for each class of value; asking with another key
 * replaces what the slot holds. It is thread-safe, and computes a value once.
 */
public final class Derived {
    private final Map<Class<?>, Slot> slots = new ConcurrentHashMap<>();

    private static final class Slot {
        final Object key;
        volatile @Nullable Object value;

        Slot(Object key) {
            this.key = key;
        }

        synchronized Object fill(Supplier<?> maker) {
            Object made = value;
            if (made == null) {
                made = maker.get();
                value = made;
            }
            return made;
        }
    }

    Derived() {}

    /** Returns the cached value, computes it, or waits for the thread that is computing it. */
    public <T> T get(Class<T> kind, Object key, Supplier<T> maker) {
        Slot slot = slots.compute(kind, (same, old) -> old != null && old.key.equals(key) ? old : new Slot(key));
        return kind.cast(slot.fill(maker));
    }

    /** As {@link #get(Class, Object, Supplier)}, for a value that depends on the mesh alone. */
    public <T> T get(Class<T> kind, Supplier<T> maker) {
        return get(kind, kind, maker);
    }

    /** Returns the value only if it is cached; this never computes or waits. */
    public <T> Optional<T> ifReady(Class<T> kind, Object key) {
        Slot slot = slots.get(kind);
        return Optional.ofNullable(slot != null && slot.key.equals(key) ? slot.value : null)
                .map(kind::cast);
    }

    public <T> Optional<T> ifReady(Class<T> kind) {
        return ifReady(kind, kind);
    }
}
