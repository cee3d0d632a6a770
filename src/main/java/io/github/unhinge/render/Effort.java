package io.github.unhinge.render;

import java.util.function.BooleanSupplier;

/**
 * How hard to try on a picture.
 *
 * @param strokes about how many edges and points it may draw; a heavy model with more in sight is drawn coarser
 * @param abandoned once it is true, drawing soon ends in a {@link java.util.concurrent.CancellationException}
 */
public record Effort(long strokes, BooleanSupplier abandoned) {
    public static final Effort FULL = full(() -> false);

    public static Effort full(BooleanSupplier abandoned) {
        return new Effort(Long.MAX_VALUE, abandoned);
    }

    public static Effort within(long strokes) {
        return new Effort(strokes, () -> false);
    }

    boolean isFull() {
        return strokes == Long.MAX_VALUE;
    }
}
