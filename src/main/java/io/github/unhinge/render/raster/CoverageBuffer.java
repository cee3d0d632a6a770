package io.github.unhinge.render.raster;

import java.util.Arrays;

/**
 * One worker's sum of line coverage for each pixel. Most of a pane has none, so the buffer tracks the touched columns
 * in each band of rows, and only those are summed, painted and cleared.
 *
 * <p>Rows and columns are the buffer's own, border included.
 */
final class CoverageBuffer {
    static final int BAND_ROWS = 8;
    /** How many cells a line may spill from the box round its ends. */
    private static final int SPILL = 3;

    private BufferLayout layout = new BufferLayout(0, 0);
    private int[] cells = new int[0];
    private int[] lefts = new int[0];
    private int[] rights = new int[0];

    /**
     * Clears the buffer for a new picture. The worker that will draw into it calls this, which also brings it into that
     * core's cache.
     */
    void start(BufferLayout next) {
        if (next.cells() > cells.length || next.cells() < cells.length / 8) {
            cells = new int[next.cells()];
        } else {
            for (int row = 0; row < layout.rows(); row++) {
                if (left(row) < right(row)) {
                    Arrays.fill(cells, row * layout.stride() + left(row), row * layout.stride() + right(row), 0);
                }
            }
        }
        layout = next;
        lefts = new int[(layout.rows() + BAND_ROWS - 1) / BAND_ROWS];
        rights = new int[lefts.length];
        Arrays.fill(lefts, layout.stride());
    }

    BufferLayout layout() {
        return layout;
    }

    int[] cells() {
        return cells;
    }

    int bands() {
        return lefts.length;
    }

    /** Marks as touched the bounding box of some lines' ends, which may reach out of the buffer. */
    void markTouched(int left, int top, int right, int bottom) {
        int last = Math.min(bands() - 1, (bottom + SPILL) / BAND_ROWS);
        for (int band = Math.max(0, top - SPILL) / BAND_ROWS; band <= last; band++) {
            lefts[band] = Math.max(0, Math.min(lefts[band], left - SPILL));
            rights[band] = Math.min(layout.stride(), Math.max(rights[band], right + SPILL + 1));
        }
    }

    /** Covers the whole cells of a square, as far as it is in the buffer. */
    void addSquare(double x, double y, double side, int amount) {
        int left = (int) Math.round(x - side / 2 + 0.5);
        int top = (int) Math.round(y - side / 2 + 0.5);
        int right = Math.min(layout.stride(), left + (int) Math.round(side));
        int bottom = Math.min(layout.rows(), top + (int) Math.round(side));
        markTouched(left, top, right, bottom);
        for (int row = Math.max(0, top); row < bottom; row++) {
            for (int column = Math.max(0, left); column < right; column++) {
                cells[row * layout.stride() + column] += amount;
            }
        }
    }

    /** The first column of a row that may have coverage. */
    int left(int row) {
        return lefts[row / BAND_ROWS];
    }

    /** The column after the last that may have coverage. */
    int right(int row) {
        return rights[row / BAND_ROWS];
    }

    /** Adds a band of another worker's buffer to this one. */
    void add(CoverageBuffer other, int band) {
        int left = other.lefts[band];
        int right = other.rights[band];
        for (int row = band * BAND_ROWS; row < Math.min(layout.rows(), (band + 1) * BAND_ROWS); row++) {
            for (int cell = row * layout.stride() + left, end = cell + right - left; cell < end; cell++) {
                cells[cell] += other.cells[cell];
            }
        }
        lefts[band] = Math.min(lefts[band], left);
        rights[band] = Math.max(rights[band], right);
    }

    void addRowTo(int row, int[] sums) {
        for (int x = left(row), end = right(row), start = row * layout.stride(); x < end; x++) {
            sums[x] += cells[start + x];
        }
    }
}
