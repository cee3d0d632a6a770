package io.github.unhinge.mesh;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What has been worked out from a mesh, kept with it. There is one place for each kind of value; asking with another
 * key replaces what it holds. Any thread may ask, and a value is worked out once.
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

    /** Works the value out if need be, or waits for the thread that is doing so. */
    public <T> T get(Class<T> kind, Object key, Supplier<T> maker) {
        Slot slot = slots.compute(kind, (same, old) -> old != null && old.key.equals(key) ? old : new Slot(key));
        Object value = slot.value;
        return kind.cast(value == null ? slot.fill(maker) : value);
    }

    /** For a value that depends on the mesh alone. */
    public <T> T get(Class<T> kind, Supplier<T> maker) {
        return get(kind, kind, maker);
    }

    /** Never waits. */
    public <T> Optional<T> ifReady(Class<T> kind, Object key) {
        Slot slot = slots.get(kind);
        return Optional.ofNullable(slot != null && slot.key.equals(key) ? slot.value : null)
                .map(kind::cast);
    }

    public <T> Optional<T> ifReady(Class<T> kind) {
        return ifReady(kind, kind);
    }
}
