package io.github.unhinge.render.raster;

import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The columns of a buffer that have been written to, in each band of rows. Most of a pane is background, so only these are
 * merged, painted and cleared. Rows and columns are the buffer's own, border included.
 */
final class TouchedBands {
    static final int BAND_ROWS = 8;

    /** How many cells a line, or the effect of a face, may spill from the box round its corners. */
    private static final int SPILL = 3;

    /** Works on the cells of one row, from {@code from} up to {@code to}. */
    interface CellRange {
        void run(int from, int to);
    }

    private final BufferLayout layout;
    private final int[] lefts;
    private final int[] rights;

    TouchedBands(BufferLayout layout) {
        this.layout = layout;
        lefts = new int[(layout.rows() + BAND_ROWS - 1) / BAND_ROWS];
        rights = new int[lefts.length];
        Arrays.fill(lefts, layout.stride());
    }

    BufferLayout layout() {
        return layout;
    }

    int count() {
        return lefts.length;
    }

    /** Marks a box, which may reach out of the buffer. */
    void mark(int left, int top, int right, int bottom) {
        int last = Math.min(count() - 1, (bottom + SPILL) / BAND_ROWS);
        for (int band = Math.max(0, top - SPILL) / BAND_ROWS; band <= last; band++) {
            lefts[band] = Math.max(0, Math.min(lefts[band], left - SPILL));
            rights[band] = Math.min(layout.stride(), Math.max(rights[band], right + SPILL + 1));
        }
    }

    /** Marks what another buffer has in a band. */
    void include(TouchedBands other, int band) {
        lefts[band] = Math.min(lefts[band], other.lefts[band]);
        rights[band] = Math.max(rights[band], other.rights[band]);
    }

    /** The first column of a row that may have been touched. */
    int left(int row) {
        return lefts[row / BAND_ROWS];
    }

    /** The column after the last that may have been touched. */
    int right(int row) {
        return rights[row / BAND_ROWS];
    }

    void forEachRow(CellRange work) {
        for (int band = 0; band < count(); band++) {
            forEachRow(band, 0, work);
        }
    }

    /** Visits the touched cells of a band, apart from those within a margin of the buffer's edge. */
    void forEachRow(int band, int margin, CellRange work) {
        int left = Math.max(margin, lefts[band]);
        int right = Math.min(layout.stride() - margin, rights[band]);
        int end = Math.min(layout.rows() - margin, (band + 1) * BAND_ROWS);
        for (int row = Math.max(margin, band * BAND_ROWS); left < right && row < end; row++) {
            work.run(row * layout.stride() + left, row * layout.stride() + right);
        }
    }

    /** Processes every band, in parallel if there are enough touched cells. */
    void forEachBand(IntConsumer band) {
        int columns = IntStream.range(0, count())
                .map(i -> Math.max(0, rights[i] - lefts[i]))
                .sum();
        Parallel.splitDynamically(count(), BAND_ROWS * columns / count(), band);
    }
}
