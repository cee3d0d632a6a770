package io.github.unhinge.model;

import java.util.Arrays;
import java.util.Objects;

/** A growing array of ints. */
public final class IntList {
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private int[] values = new int[4];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, grown(size));
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The next length for a full array. */
    public static int grown(int length) {
        if (length >= LONGEST) {
            throw new OutOfMemoryError("more elements than an array holds");
        }
        return (int) Math.min(LONGEST, length * 3L / 2);
    }
}
