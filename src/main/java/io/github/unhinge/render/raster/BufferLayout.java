package io.github.unhinge.render.raster;

/** The layout of a buffer with one cell for each pixel. A border all round lets inner loops spill without a test. */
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

    /** Whether an array of a length holds the cells, without much waste. */
    boolean fits(int length) {
        return cells() <= length && cells() >= length / 8;
    }

    /** What to add to a cell that is not in the border, or any other of its row, to get its pixel's index in the image. */
    int pixelOffset(int cell) {
        return -BORDER * (2 * (cell / stride()) + width + 1);
    }

    int cell(int x, int y) {
        return (y + BORDER) * stride() + x + BORDER;
    }
}
