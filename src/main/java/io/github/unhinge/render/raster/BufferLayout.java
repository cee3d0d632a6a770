package io.github.unhinge.render.raster;

/**
 * The layout of a buffer with one cell for each pixel. A border on all sides lets inner loops overrun without a bounds
 * test.
 */
record BufferLayout(int width, int height) {
    static final int BORDER = 3;

    int stride() {
        return width + 2 * BORDER;
    }

    int rows() {
        return height + 2 * BORDER;
    }

    int cells() {
        return stride() * rows();
    }

    /** Whether an array of this length is large enough, and not much too large. */
    boolean fits(int length) {
        return cells() <= length && cells() >= length / 8;
    }

    /**
     * The offset from a cell's index to its pixel's index in the image. It is the same for all non-border cells of a
     * row.
     */
    int pixelOffset(int cell) {
        return -BORDER * (2 * (cell / stride()) + width + 1);
    }

    int cell(int x, int y) {
        return (y + BORDER) * stride() + x + BORDER;
    }
}
