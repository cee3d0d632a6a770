package io.github.unhinge.mesh;

import io.github.unhinge.task.Strips;
import java.util.Arrays;
import java.util.Objects;

/** A growing array of ints. */
public final class IntList {
    private static final Strips SUMMING = new Strips();
    private static final Strips LOOKING_UP = new Strips();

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

    /** Adds the first so many of some values. */
    public void addAll(int[] more, int count) {
        reserve(count);
        System.arraycopy(more, 0, values, size, count);
        size += count;
    }

    /** Adds what a table has at each of so many keys. */
    public void addAll(int[] table, int[] keys, int count) {
        reserve(count);
        int[] into = values;
        int first = size;
        LOOKING_UP.over(count, (from, to) -> lookUp(table, keys, from, to, into, first));
        size += count;
    }

    /** Writes what a table has at a stretch of keys, each as far from a first place as it is in the keys. */
    static void lookUp(int[] table, int[] keys, int from, int to, int[] into, int first) {
        for (int i = from; i < to; i++) {
            into[first + i] = table[keys[i]];
        }
    }

    /** Hands the values over and lets go of them, so that they are not held twice. */
    int[] drain() {
        int[] all = size == values.length ? values : toArray();
        values = new int[4];
        size = 0;
        return all;
    }

    /** The array that the values lie in now. */
    public int[] storage() {
        return values;
    }

    /** Makes room for this many more at once. */
    public void reserve(int more) {
        if (more > values.length - size) {
            values = Arrays.copyOf(values, (int) Math.max(grown(values.length), Math.min(LONGEST, (long) size + more)));
        }
    }

    /** Turns counts into running totals, in place. */
    public static void accumulate(int[] counts) {
        SUMMING.over(counts.length - 1, (from, to) -> {
            for (int i = from; i < to; i++) {
                counts[i + 1] += counts[i];
            }
        });
    }

    /** The next length for a full array. */
    public static int grown(int length) {
        if (length >= LONGEST) {
            throw new OutOfMemoryError("more elements than an array holds");
        }
        return (int) Math.min(LONGEST, 2L * length);
    }
}
