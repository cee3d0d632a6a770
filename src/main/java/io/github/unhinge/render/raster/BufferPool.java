package io.github.unhinge.render.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Arrays that are kept from frame to frame, one for each thread, so that drawing makes no work for the collector. */
final class BufferPool<A> {
    private final IntFunction<A> maker;
    private final List<A> arrays = new ArrayList<>();
    private int length;

    BufferPool(IntFunction<A> maker) {
        this.maker = maker;
    }

    /** Arrays of at least a length, holding whatever was last left in them. */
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
