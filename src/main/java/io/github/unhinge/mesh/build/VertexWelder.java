package io.github.unhinge.mesh.build;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.mesh.IntList;
import java.util.Arrays;

/**
 * Numbers distinct positions in the order they first appear, with an open-addressing hash table. Only equal values
 * weld.
 */
public final class VertexWelder {
    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final int MAX_SLOTS = 1 << 30;

    private double[] positions = new double[48];
    /**
     * A vertex's number plus one, or 0 where the slot is free; never more than two thirds full. The unused high bits
     * hold more of the hash, so that a miss seldom has to fetch a position.
     */
    private int[] slots = new int[64];

    private int count;

    /** The number of the vertex at a position, which is the next unused one if the position is new. */
    public int vertex(double rawX, double rawY, double rawZ) {
        // Adding zero turns −0 into 0.
        double x = rawX + 0.0;
        double y = rawY + 0.0;
        double z = rawZ + 0.0;
        long hash = hash(x, y, z);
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
        if (count + count / 2 > slots.length) {
            grow();
        }
        return count - 1;
    }

    Vec3 position(int vertex) {
        return Vectors.get(positions, vertex);
    }

    public int count() {
        return count;
    }

    /** Returns the positions, as x, y and z followed by unused room, and frees the table. */
    double[] drain() {
        double[] all = positions;
        positions = new double[48];
        slots = new int[64];
        count = 0;
        return all;
    }

    private void grow() {
        if (slots.length == MAX_SLOTS) {
            throw new OutOfMemoryError("more vertices than a table holds");
        }
        int length = 2 * slots.length;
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
        return mix(mix(mix(Double.doubleToRawLongBits(x)) ^ Double.doubleToRawLongBits(y))
                ^ Double.doubleToRawLongBits(z));
    }

    /** Folds the high half down first, since round numbers differ only in their top bits. */
    static long mix(long bits) {
        return (bits ^ (bits >>> 32)) * MIX;
    }
}
