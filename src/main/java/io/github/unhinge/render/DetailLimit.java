package io.github.unhinge.render;

import java.util.function.BooleanSupplier;

/**
 * Limits the work that is spent on a picture.
 *
 * @param primitives about how many edges and points it may draw; a model with more in view gets a coarser level of
 *     detail
 * @param abandoned once it is true, drawing soon ends in a {@link java.util.concurrent.CancellationException}
 */
public record DetailLimit(long primitives, BooleanSupplier abandoned) {
    public static final DetailLimit FULL = full(() -> false);

    public static DetailLimit full(BooleanSupplier abandoned) {
        return new DetailLimit(Long.MAX_VALUE, abandoned);
    }

    /** Full detail, abandoned when the calling thread is interrupted. */
    public static DetailLimit fullUntilInterrupted() {
        return full(Thread.currentThread()::isInterrupted);
    }

    public static DetailLimit within(long primitives) {
        return new DetailLimit(primitives, () -> false);
    }

    /** An equal part of the limit, for one of several panes. */
    DetailLimit dividedBy(int parts) {
        return isFull() ? this : new DetailLimit(primitives / parts, abandoned);
    }

    boolean isFull() {
        return primitives == Long.MAX_VALUE;
    }
}
