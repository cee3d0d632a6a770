package io.github.unhinge.task;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, by the first thread that asks for it. */
public final class Lazy<T> {
    private final Supplier<T> maker;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    /** Returns the value, computes it, or waits for the thread that is computing it. */
    public T get() {
        T made = value;
        return made != null ? made : make();
    }

    /** Returns the value only if it has been computed; this never computes or waits. */
    public Optional<T> ifReady() {
        return Optional.ofNullable(value);
    }

    private synchronized T make() {
        T made = value;
        if (made == null) {
            made = maker.get();
            value = made;
        }
        return made;
    }
}
