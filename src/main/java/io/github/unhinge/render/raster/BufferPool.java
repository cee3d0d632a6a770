package io.github.unhinge.render.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Keeps one array for each worker from frame to frame, so that drawing makes no garbage. */
final class BufferPool<A> {
    private final IntFunction<A> maker;
    private final List<A> arrays = new ArrayList<>();
    private int length;

    BufferPool(IntFunction<A> maker) {
        this.maker = maker;
    }

    /** Returns arrays of at least a length. Their contents are undefined. */
    List<A> take(int count, int leastLength) {
        if (leastLength > length || leastLength < length / 8) {
            arrays.clear();
            length = leastLength;
        }
        while (arrays.size() < count) {
            arrays.add(maker.apply(length));
        }
        return List.copyOf(arrays.subList(0, count));
    }
}
