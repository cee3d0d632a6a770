package io.github.unhinge.model;

import java.util.Arrays;

/** Numbers distinct positions in the order they first appear, through an open hash table. Only equal values weld. */
final class Welder {
    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final int MOST_SLOTS = 1 << 30;

    private double[] positions = new double[48];
    /** A vertex's number plus one, or 0 where the slot is free. Never more than half full. */
    private int[] slots = new int[64];

    private int count;

    int vertex(double rawX, double rawY, double rawZ) {
        // Adding zero turns −0 into 0.
        double x = rawX + 0.0;
        double y = rawY + 0.0;
        double z = rawZ + 0.0;
        int slot = firstSlot(x, y, z);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int at = 3 * (slots[slot] - 1);
            if (positions[at] == x && positions[at + 1] == y && positions[at + 2] == z) {
                return slots[slot] - 1;
            }
        }
        if (3 * count + 3 > positions.length) {
            positions = Arrays.copyOf(positions, IntList.grown(positions.length));
        }
        positions[3 * count] = x;
        positions[3 * count + 1] = y;
        positions[3 * count + 2] = z;
        slots[slot] = ++count;
        if (2 * count > slots.length) {
            growTable();
        }
        return count - 1;
    }

    int count() {
        return count;
    }

    /** Three numbers a vertex, and then spare room. */
    double[] positions() {
        return positions;
    }

    private void growTable() {
        if (slots.length == MOST_SLOTS) {
            throw new OutOfMemoryError("more vertices than a table holds");
        }
        slots = new int[2 * slots.length];
        for (int vertex = 0; vertex < count; vertex++) {
            int slot = firstSlot(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = vertex + 1;
        }
    }

    private int firstSlot(double x, double y, double z) {
        return (int) (mix(mix(mix(0, x), y), z) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    /** Folds the high half down first, since round numbers differ only in their top bits. */
    private static long mix(long hash, double value) {
        long bits = hash ^ Double.doubleToRawLongBits(value);
        return (bits ^ (bits >>> 32)) * MIX;
    }
}
