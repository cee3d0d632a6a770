package io.github.unhinge.mesh.build;

import io.github.unhinge.mesh.MortonOrder;
import java.util.Arrays;

/**
 * A {@link VertexWelder} for positions that are floats. The hash table holds the positions themselves, so a look-up
 * costs one cache miss and not two; in a file with no spatial order, those misses are most of the time.
 *
 * <p>This is a tuned inner loop, on the floats' bits. None may be −0 or NaN.
 */
final class FloatWelder implements MortonOrder.Positions {
    /** A slot is x, y, z and the vertex's number plus one, or 0 if it is free. */
    private static final int SLOT = 4;

    private static final int MAX_TABLE_LENGTH = 1 << 30;
    private static final int BATCH = 256;

    /** An open-addressing hash table, never more than two thirds full. */
    private int[] slots = new int[16 * SLOT];

    /** The x, y and z of each vertex in turn, and then spare room. */
    private int[] positions = new int[0];

    private int count;

    static int hash(int x, int y, int z) {
        return (int) (VertexWelder.mix(VertexWelder.mix((long) x << 32 | Integer.toUnsignedLong(y)) ^ z) >>> 32);
    }

    /** Makes room for this many more vertices. */
    void reserve(int more) {
        long length = slots.length;
        while (3L * SLOT * ((long) count + more) > 2 * length) {
            length *= 2;
        }
        if (length > MAX_TABLE_LENGTH) {
            throw new OutOfMemoryError("more vertices than a table holds");
        }
        if (3 * (count + more) > positions.length) {
            // Sized apart from the table, whose capacity is often nearly twice what is needed.
            positions = Arrays.copyOf(positions, 3 * Math.max(count + more + more / 16, count + count / 2));
        }
        if (length > slots.length) {
            int[] old = slots;
            slots = new int[(int) length];
            for (int at = 0; at < old.length; at += SLOT) {
                if (old[at + 3] != 0) {
                    int x = old[at];
                    int y = old[at + 1];
                    int z = old[at + 2];
                    System.arraycopy(old, at, slots, find(x, y, z, hash(x, y, z)), SLOT);
                }
            }
        }
    }

    /** Welds vertices, each given as x, y, z and their {@link #hash}, and writes their numbers. */
    void addAll(int[] vertices, int length, int[] numbers) {
        for (int from = 0; from < length; from += BATCH) {
            int to = Math.min(length, from + BATCH);
            reserve(BATCH);
            prefetch(vertices, from, to, numbers);
            for (int i = from; i < to; i++) {
                numbers[i] = add(vertices[4 * i], vertices[4 * i + 1], vertices[4 * i + 2], vertices[4 * i + 3]);
            }
        }
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double get(int index) {
        return Float.intBitsToFloat(positions[index]);
    }

    /** Frees the hash table, which is several times as large as the positions. */
    void finish() {
        slots = new int[0];
    }

    /** Reads the slots only to bring them into the cache: in a loop this short, the misses overlap. */
    private void prefetch(int[] vertices, int from, int to, int[] numbers) {
        for (int i = from; i < to; i++) {
            numbers[i] = slots[firstSlot(vertices[4 * i + 3]) + 3];
        }
    }

    private int add(int x, int y, int z, int hash) {
        int at = find(x, y, z, hash);
        if (slots[at + 3] == 0) {
            slots[at] = x;
            slots[at + 1] = y;
            slots[at + 2] = z;
            positions[3 * count] = x;
            positions[3 * count + 1] = y;
            positions[3 * count + 2] = z;
            slots[at + 3] = ++count;
        }
        return slots[at + 3] - 1;
    }

    /** The slot that holds a position, or else the free one where it belongs. */
    private int find(int x, int y, int z, int hash) {
        int at = firstSlot(hash);
        while (slots[at + 3] != 0 && ((slots[at] ^ x) | (slots[at + 1] ^ y) | (slots[at + 2] ^ z)) != 0) {
            at = (at + SLOT) & (slots.length - 1);
        }
        return at;
    }

    private int firstSlot(int hash) {
        return (hash * SLOT) & (slots.length - 1);
    }
}
