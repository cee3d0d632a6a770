package io.github.unhinge.render;

import java.util.function.BooleanSupplier;

/**
 * How hard to try on a picture.
 *
 * @param strokes about how many edges and points it may draw; a heavy model with more in sight is drawn coarser
 * @param abandoned once it is true, drawing soon ends in a {@link java.util.concurrent.CancellationException}
 */
public record DetailLimit(long strokes, BooleanSupplier abandoned) {
    public static final DetailLimit FULL = full(() -> false);

    public static DetailLimit full(BooleanSupplier abandoned) {
        return new DetailLimit(Long.MAX_VALUE, abandoned);
    }

    /** Full detail, abandoned when the calling thread is interrupted. */
public static DetailLimit fullUntilInterrupted() { return full(Thread.currentThread()::isInterrupted); }

public static DetailLimit within(long strokes) {
        return new DetailLimit(strokes, () -> false);
    }

    boolean isFull() {
        return strokes == Long.MAX_VALUE;
    }
}
