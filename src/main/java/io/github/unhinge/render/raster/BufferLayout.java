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

    /** Blends one RGB colour over another, with an opacity from 0 to 256. */
    static int blend(int under, int over, int share) {
        int redBlue = ((over & 0xFF00FF) - (under & 0xFF00FF)) * share + ((under & 0xFF00FF) << 8) + 0x800080;
        int green = ((over & 0xFF00) - (under & 0xFF00)) * share + ((under & 0xFF00) << 8) + 0x8000;
        return (redBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
    }
}
