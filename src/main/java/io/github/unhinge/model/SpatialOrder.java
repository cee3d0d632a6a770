package io.github.unhinge.model;

import java.util.Arrays;

/** Orders vertices along a Morton curve, so that neighbours in the list are neighbours in space whatever the file did. */
final class SpatialOrder {
    private static final int CELLS = 1 << 10;
    private static final int DIGIT = 15;
    private static final int MASK = (1 << DIGIT) - 1;
    private static final int SAMPLE = 512;

    private SpatialOrder() {}

    /**
     * Sorts positions in place, and renumbers the elements to match. A short list is left in the file's order.
     *
     * @param spare used as scratch if it is long enough
     */
    static void sort(double[] positions, Elements elements, int[] spare) {
        int count = positions.length / 3;
        if (count <= 2 * Chunk.SIZE) {
            return;
        }
        int[] ranks = keys(positions);
        rank(ranks, spare.length < count ? new int[count] : spare);
        elements.renumber(ranks);
        for (int vertex = 0; vertex < count; vertex++) {
            settle(vertex, ranks, positions);
        }
    }

    /** Taken in the order of its low digit, each key is replaced by its place in that of the high one. */
    private static void rank(int[] keys, int[] byLow) {
        int[] low = starts(keys, 0);
        int[] high = starts(keys, DIGIT);
        for (int i = 0; i < keys.length; i++) {
            byLow[low[keys[i] & MASK]++] = i;
        }
        for (int i = 0; i < keys.length; i++) {
            keys[byLow[i]] = high[keys[byLow[i]] >> DIGIT]++;
        }
    }

    /** Sends what lies at a place to its own, and so on with what lay there, until the cycle closes. */
    private static void settle(int start, int[] ranks, double[] positions) {
        double x = positions[3 * start];
        double y = positions[3 * start + 1];
        double z = positions[3 * start + 2];
        for (int to = ranks[start]; ranks[to] != to; ) {
            double nextX = positions[3 * to];
            double nextY = positions[3 * to + 1];
            double nextZ = positions[3 * to + 2];
            positions[3 * to] = x;
            positions[3 * to + 1] = y;
            positions[3 * to + 2] = z;
            x = nextX;
            y = nextY;
            z = nextZ;
            int next = ranks[to];
            ranks[to] = to;
            to = next;
        }
    }

    /** The grid spans the bulk of the model, so that a stray vertex far away does not put all the rest in one cell. */
    private static int[] keys(double[] positions) {
        int[] keys = new int[positions.length / 3];
        double[] low = new double[3];
        double extent = Double.MIN_NORMAL;
        double[] sample = new double[SAMPLE];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < SAMPLE; i++) {
                sample[i] = positions[3 * (int) ((long) i * keys.length / SAMPLE) + axis];
            }
            Arrays.sort(sample);
            double span = sample[SAMPLE - 5] - sample[4];
            low[axis] = sample[4] - span / 4;
            extent = Math.max(extent, 1.5 * span);
        }
        double perUnit = CELLS / extent;

        Cores.splitOnce(keys.length, 1, (from, to) -> {
            for (int i = from; i < to; i++) {
                int at = 3 * i;
                keys[i] = spread((positions[at] - low[0]) * perUnit)
                        | spread((positions[at + 1] - low[1]) * perUnit) << 1
                        | spread((positions[at + 2] - low[2]) * perUnit) << 2;
            }
        });
        return keys;
    }

    /** A cell's ten bits, with two zeros after each. */
    private static int spread(double cell) {
        int bits = Math.max(0, Math.min(CELLS - 1, (int) cell));
        bits = (bits | bits << 16) & 0x030000FF;
        bits = (bits | bits << 8) & 0x0300F00F;
        bits = (bits | bits << 4) & 0x030C30C3;
        return (bits | bits << 2) & 0x09249249;
    }

    /** Where the keys with each value of a digit start, once they are sorted by it. */
    private static int[] starts(int[] keys, int shift) {
        int[] starts = new int[MASK + 2];
        for (int key : keys) {
            starts[((key >> shift) & MASK) + 1]++;
        }
        IntList.accumulate(starts);
        return starts;
    }
}
