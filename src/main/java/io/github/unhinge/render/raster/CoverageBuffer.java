package io.github.unhinge.render.raster;

import java.util.Arrays;

/** One worker's sum of line coverage for each pixel. Rows and columns are the buffer's own, border included. */
final class CoverageBuffer {
    private TouchedBands touched = new TouchedBands(new BufferLayout(0, 0));
    private int[] cells = new int[0];

    /** Clears the buffer for a new picture. The worker that will draw into it calls this, which also brings it into that core's cache. */
    void start(BufferLayout next) {
        if (next.fits(cells.length)) {
            touched.forEachRow((from, to) -> Arrays.fill(cells, from, to, 0));
        } else {
            cells = new int[next.cells()];
        }
        touched = new TouchedBands(next);
    }

    BufferLayout layout() {
        return touched.layout();
    }

    int[] cells() {
        return cells;
    }

    TouchedBands touched() {
        return touched;
    }

    /** Adds coverage to the cells of a square, rounded to whole cells and clipped to the buffer. */
    void addSquare(double x, double y, double side, int amount) {
        int left = (int) Math.round(x - side / 2 + 0.5);
        int top = (int) Math.round(y - side / 2 + 0.5);
        int right = Math.min(layout().stride(), left + (int) Math.round(side));
        int bottom = Math.min(layout().rows(), top + (int) Math.round(side));
        touched.mark(left, top, right, bottom);
        for (int row = Math.max(0, top); row < bottom; row++) {
            for (int column = Math.max(0, left); column < right; column++) {
                cells[row * layout().stride() + column] += amount;
            }
        }
    }

    /** Adds a band of another worker's buffer to this one. */
    void add(CoverageBuffer other, int band) {
        other.touched.forEachRow(band, 0, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                cells[cell] += other.cells[cell];
            }
        });
        touched.include(other.touched, band);
    }

    void addRowTo(int row, int[] sums) {
        for (int x = touched.left(row), end = touched.right(row), start = row * layout().stride(); x < end; x++) {
            sums[x] += cells[start + x];
        }
    }
}
