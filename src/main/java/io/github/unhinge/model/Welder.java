package io.github.unhinge.model;

import java.util.Arrays;

/** Numbers distinct positions in the order they first appear, through an open hash table. Only equal values weld. */
final class Welder {
    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final int MOST_SLOTS = 1 << 30;
    private static final int BATCH = 128;

    private double[] positions = new double[48];
    /**
     * A vertex's number plus one, or 0 where the slot is free; never more than two thirds full. The high bits that a
     * number has no use for hold more of the hash, so that a miss seldom has to fetch a position.
     */
    private int[] slots = new int[64];

    private int count;
    private final long[] hashes = new long[BATCH];
    /** Written only so that the positions are fetched. */
    private final double[] fetched = new double[BATCH];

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

    int vertex(double x, double y, double z) {
        // Adding zero turns −0 into 0.
        return find(x + 0.0, y + 0.0, z + 0.0, hash(x + 0.0, y + 0.0, z + 0.0));
    }

    /**
     * Adds vertices by the bits of three floats each, and writes their numbers. In a file with no spatial order, nearly all
     * the time goes on waiting for memory; in loops as short as these, the waits overlap.
     */
    void addFloats(int[] floats, int vertices, int[] numbers) {
        for (int from = 0; from < vertices; from += BATCH) {
            int length = Math.min(BATCH, vertices - from);
            hashBatch(floats, from, length);
            fetchBatch(length);
            findBatch(floats, from, length, numbers);
        }
    }

    private void hashBatch(int[] floats, int from, int length) {
        for (int i = 0, at = 3 * from; i < length; i++, at += 3) {
            hashes[i] = hash(value(floats[at]), value(floats[at + 1]), value(floats[at + 2]));
        }
    }

    private void fetchBatch(int length) {
        for (int i = 0; i < length; i++) {
            int held = slots[firstSlot(hashes[i])] & (slots.length - 1);
            fetched[i] = positions[3 * Math.max(0, held - 1) + 1];
        }
    }

    private void findBatch(int[] floats, int from, int length, int[] numbers) {
        for (int i = 0, at = 3 * from; i < length; i++, at += 3) {
            numbers[from + i] = find(value(floats[at]), value(floats[at + 1]), value(floats[at + 2]), hashes[i]);
        }
    }

    private int find(double x, double y, double z, long hash) {
        int last = slots.length - 1;
        int slot = firstSlot(hash);
        for (int held; (held = slots[slot]) != 0; slot = (slot + 1) & last) {
            int at = 3 * ((held & last) - 1);
            if (((held ^ (int) hash) & ~last) == 0
                    && positions[at] == x
                    && positions[at + 1] == y
                    && positions[at + 2] == z) {
                return (held & last) - 1;
            }
        }
        if (3 * count + 3 > positions.length) {
            positions = Arrays.copyOf(positions, IntList.grown(positions.length));
        }
        positions[3 * count] = x;
        positions[3 * count + 1] = y;
        positions[3 * count + 2] = z;
        slots[slot] = ((int) hash & ~last) | ++count;
        if (isFull(count)) {
            if (slots.length == MOST_SLOTS) {
                throw new OutOfMemoryError("more vertices than a table holds");
            }
            resize(2 * slots.length);
        }
        return count - 1;
    }

    int count() {
        return count;
    }

    /** Hands the positions over, three numbers a vertex and then spare room, and lets go of the table. */
    double[] drain() {
        double[] all = positions;
        positions = new double[48];
        slots = new int[64];
        count = 0;
        return all;
    }

    private boolean isFull(int vertices) {
        return vertices + vertices / 2 > slots.length;
    }

    private void resize(int length) {
        slots = new int[length];
        for (int vertex = 0; vertex < count; vertex++) {
            long hash = hash(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
            int slot = firstSlot(hash);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (length - 1);
            }
            slots[slot] = ((int) hash & -length) | (vertex + 1);
        }
    }

    private int firstSlot(long hash) {
        return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    private static long hash(double x, double y, double z) {
        return mix(mix(mix(bits(x)) ^ bits(y)) ^ bits(z));
    }

    /** Folds the high half down first, since round numbers differ only in their top bits. */
    private static long mix(long bits) {
        return (bits ^ (bits >>> 32)) * MIX;
    }

    private static double value(int floatBits) {
        return Float.intBitsToFloat(floatBits) + 0.0;
    }

    private static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
