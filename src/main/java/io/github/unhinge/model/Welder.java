package io.github.unhinge.model;

import java.util.Arrays;

/** Numbers distinct positions in the order they first appear, through an open hash table. Only equal values weld. */
final class Welder {
    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final int MOST_SLOTS = 1 << 30;

    private double[] positions = new double[48];

    /**
     * A position's hash above its number plus one, or 0 where the slot is free. With the hash at hand, neither a miss
     * nor a new table has to fetch a position. Never more than two thirds full.
     */
    private long[] slots = new long[64];

    private int count;

    Welder(int expected) {
        reserve(expected);
    }

    /** Makes room for this many vertices in all. */
    void reserve(int vertices) {
        int most = Math.min(MOST_SLOTS / 2, vertices);
        if (3 * most > positions.length) {
            positions = Arrays.copyOf(positions, 3 * most);
        }
        if (isFull(most)) {
            resize(Integer.highestOneBit(most + most / 2) << 1);
        }
    }

    int vertex(double rawX, double rawY, double rawZ) {
        // Adding zero turns −0 into 0.
        double x = rawX + 0.0;
        double y = rawY + 0.0;
        double z = rawZ + 0.0;
        long hash = mix(mix(mix(0, x), y), z) & 0xFFFF_FFFF_0000_0000L;
        int slot = firstSlot(hash);
        for (long held; (held = slots[slot]) != 0; slot = (slot + 1) & (slots.length - 1)) {
            int vertex = (int) held - 1;
            if ((held ^ hash) >>> 32 == 0
                    && positions[3 * vertex] == x
                    && positions[3 * vertex + 1] == y
                    && positions[3 * vertex + 2] == z) {
                return vertex;
            }
        }
        if (3 * count + 3 > positions.length) {
            positions = Arrays.copyOf(positions, IntList.grown(positions.length));
        }
        positions[3 * count] = x;
        positions[3 * count + 1] = y;
        positions[3 * count + 2] = z;
        slots[slot] = hash | ++count;
        if (isFull(count)) {
            if (slots.length == MOST_SLOTS) {
                throw new OutOfMemoryError("more vertices than a table holds");
            }
            resize(2 * slots.length);
        }
        return count - 1;
    }

    void clear() {
        count = 0;
        Arrays.fill(slots, 0);
    }

    int count() {
        return count;
    }

    /** Three numbers a vertex, and then spare room. */
    double[] positions() {
        return positions;
    }

    /** Hands the {@link #positions} over, and lets go of the table. */
    double[] drain() {
        double[] all = positions;
        positions = new double[48];
        slots = new long[64];
        count = 0;
        return all;
    }

    private boolean isFull(int vertices) {
        return vertices + vertices / 2 > slots.length;
    }

    private void resize(int length) {
        long[] old = slots;
        slots = new long[length];
        for (long held : old) {
            if (held != 0) {
                int slot = firstSlot(held);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (length - 1);
                }
                slots[slot] = held;
            }
        }
    }

    private int firstSlot(long hash) {
        return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    /** Folds the high half down first, since round numbers differ only in their top bits. */
    private static long mix(long hash, double value) {
        long bits = hash ^ Double.doubleToRawLongBits(value);
        return (bits ^ (bits >>> 32)) * MIX;
    }
}
