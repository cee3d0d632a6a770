package io.github.unhinge.mesh;

import io.github.unhinge.task.PausablePool;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Orders vertices along a Morton curve, so that neighbours in the list are neighbours in space whatever the file did.
 */
public final class MortonOrder {
    private static final int CELLS_PER_AXIS = 1 << 10;
    private static final int DIGIT_BITS = 15;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
    private static final int SAMPLE_SIZE = 128;

    /** The vertices that are to be ordered, however they are stored. */
    public interface Positions {
        int count();

        /** One coordinate, counting through the x, y and z of each vertex in turn. */
        double get(int index);

        static Positions of(double[] all) {
            return new Positions() {
                @Override
                public int count() {
                    return all.length / 3;
                }

                @Override
                public double get(int index) {
                    return all[index];
                }
            };
        }
    }

    private MortonOrder() {}

    /** Returns each vertex's place in the order, by a radix sort of two digits. A short list keeps the file's order. */
    static int[] places(Positions positions) {
        int count = positions.count();
        if (count <= 2 * Chunk.SIZE) {
            return IntStream.range(0, count).toArray();
        }
        int[] lows = new int[DIGIT_MASK + 2];
        int[] highs = new int[DIGIT_MASK + 2];
        int[] keys = keys(positions, lows, highs);
        IntList.accumulate(lows);
        IntList.accumulate(highs);
        replaceByPlaces(keys, sortByLowDigit(keys, lows), highs);
        return keys;
    }

    private static int[] sortByLowDigit(int[] keys, int[] starts) {
        int[] sorted = new int[keys.length];
        for (int vertex = 0; vertex < keys.length; vertex++) {
            sorted[starts[keys[vertex] & DIGIT_MASK]++] = vertex;
        }
        return sorted;
    }

    /**
     * Visits the vertices in the order of their low digit, and replaces each key by its place in that of the high one.
     */
    private static void replaceByPlaces(int[] keys, int[] byLowDigit, int[] starts) {
        for (int vertex : byLowDigit) {
            keys[vertex] = starts[keys[vertex] >> DIGIT_BITS]++;
        }
    }

    /** Returns the x, y and z of each vertex, at its place. */
    static double[] arrange(Positions positions, int[] places) {
        double[] arranged = new double[3 * places.length];
        for (int vertex = 0; vertex < places.length; vertex++) {
            int at = 3 * places[vertex];
            arranged[at] = positions.get(3 * vertex);
            arranged[at + 1] = positions.get(3 * vertex + 1);
            arranged[at + 2] = positions.get(3 * vertex + 2);
        }
        return arranged;
    }

    /**
     * Returns each vertex's Morton key, and counts the keys by each of their two digits, at one past the digit's value.
     * The grid spans the bulk of the model, so that a stray vertex far away does not put all the rest in one cell.
     */
    private static int[] keys(Positions positions, int[] lows, int[] highs) {
        int[] keys = new int[positions.count()];
        double[] low = new double[3];
        double extent = Double.MIN_NORMAL;
        double[] sample = new double[SAMPLE_SIZE];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < SAMPLE_SIZE; i++) {
                sample[i] = positions.get(3 * (int) ((long) i * keys.length / SAMPLE_SIZE) + axis);
            }
            Arrays.sort(sample);
            double span = sample[SAMPLE_SIZE - 2] - sample[1];
            low[axis] = sample[1] - span / 4;
            extent = Math.max(extent, 1.5 * span);
        }
        double perUnit = CELLS_PER_AXIS / extent;

        for (int vertex = 0; vertex < keys.length; vertex++) {
            int key = key(positions, vertex, low, perUnit);
            keys[vertex] = key;
            lows[(key & DIGIT_MASK) + 1]++;
            highs[(key >> DIGIT_BITS) + 1]++;
        }
        return keys;
    }

    private static int key(Positions positions, int vertex, double[] gridOrigin, double cellsPerUnit) {
        PausablePool.checkpoint(vertex);
        return cellBits((positions.get(3 * vertex) - gridOrigin[0]) * cellsPerUnit)
                | cellBits((positions.get(3 * vertex + 1) - gridOrigin[1]) * cellsPerUnit) << 1
                | cellBits((positions.get(3 * vertex + 2) - gridOrigin[2]) * cellsPerUnit) << 2;
    }

    private static int cellBits(double cell) {
        return (int) spread(Math.max(0, Math.min(CELLS_PER_AXIS - 1, (int) cell)));
    }

    /** Puts two zeros after each of up to 21 bits, so that three axes can be interleaved. */
    public static long spread(long cell) {
        long bits = (cell | cell << 32) & 0x1F00000000FFFFL;
        bits = (bits | bits << 16) & 0x1F0000FF0000FFL;
        bits = (bits | bits << 8) & 0x100F00F00F00F00FL;
        bits = (bits | bits << 4) & 0x10C30C30C30C30C3L;
        return (bits | bits << 2) & 0x1249249249249249L;
    }
}
