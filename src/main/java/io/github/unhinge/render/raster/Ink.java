package io.github.unhinge.render.raster;

import java.util.Arrays;

/**
 * One thread's buffer of ink. Most of a pane has none, so it keeps track of where in each band of rows there may be
 * some. Only that is summed, painted and wiped.
 *
 * <p>Rows and columns are the buffer's own, border included.
 */
final class Ink {
    static final int BAND = 8;
    /** How many cells a line may spill from the box round its ends. */
    private static final int SPILL = 3;

    private Canvas canvas = new Canvas(0, 0);
    private int[] cells = new int[0];
    private int[] lefts = new int[0];
    private int[] rights = new int[0];

    /** Blanks the buffer for a new picture. The thread that will ink it does this, which also brings it into its cache. */
    void start(Canvas next) {
        if (next.cells() > cells.length || next.cells() < cells.length / 8) {
            cells = new int[next.cells()];
        } else {
            for (int row = 0; row < canvas.rows(); row++) {
                if (left(row) < right(row)) {
                    Arrays.fill(cells, row * canvas.stride() + left(row), row * canvas.stride() + right(row), 0);
                }
            }
        }
        canvas = next;
        lefts = new int[(canvas.rows() + BAND - 1) / BAND];
        rights = new int[lefts.length];
        Arrays.fill(lefts, canvas.stride());
    }

    Canvas canvas() {
        return canvas;
    }

    int[] cells() {
        return cells;
    }

    int bands() {
        return lefts.length;
    }

    /** Notes the box round some lines' ends, which may reach out of the buffer. */
    void mayHaveInk(int left, int top, int right, int bottom) {
        int last = Math.min(bands() - 1, (bottom + SPILL) / BAND);
        for (int band = Math.max(0, top - SPILL) / BAND; band <= last; band++) {
            lefts[band] = Math.max(0, Math.min(lefts[band], left - SPILL));
            rights[band] = Math.min(canvas.stride(), Math.max(rights[band], right + SPILL + 1));
        }
    }

    /** The first column of a row that may have ink. */
    int left(int row) {
        return lefts[row / BAND];
    }

    /** The column after the last that may have ink. */
    int right(int row) {
        return rights[row / BAND];
    }

    /** Adds a band of another buffer's ink to this one. */
    void add(Ink other, int band) {
        int left = other.lefts[band];
        int right = other.rights[band];
        for (int row = band * BAND; row < Math.min(canvas.rows(), (band + 1) * BAND); row++) {
            add(other.cells, cells, row * canvas.stride() + left, row * canvas.stride() + right);
        }
        lefts[band] = Math.min(lefts[band], left);
        rights[band] = Math.max(rights[band], right);
    }

    void addRowTo(int row, int[] sums) {
        for (int x = left(row), end = right(row), start = row * canvas.stride(); x < end; x++) {
            sums[x] += cells[start + x];
        }
    }

    private static void add(int[] source, int[] sums, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            sums[cell] += source[cell];
        }
    }
}
