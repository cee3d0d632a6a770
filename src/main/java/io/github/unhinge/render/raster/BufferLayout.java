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

    int cell(int x, int y) {
        return (y + BORDER) * stride() + x + BORDER;
    }
}
