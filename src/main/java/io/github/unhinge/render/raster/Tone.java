package io.github.unhinge.render.raster;

import io.github.unhinge.model.Cores;
import java.util.List;

/**
 * Turns summed ink into colour. Sparse lines keep their coverage. Where they lie many deep, one line alone is faint but
 * never lost, and the rest of the range shows how deep they lie, so a dense mesh reads like an X-ray and not as a blot.
 */
final class Tone {
    private static final int LEVELS = 4096;

    /** The mean ink of an inked pixel, in lines, up to which lines count as sparse. */
    private static final double SPARSE = 0.75;

    private static final double FAINTEST = 0.17;

    /** In a bare picture, every line stays darker than mid-grey. */
    private static final double FAINTEST_BARE = 0.56;

    private static final int SAMPLED_ROWS = 7;

    private final List<int[]> inks;
    private final Canvas canvas;
    private final int[] shares = new int[LEVELS];
    private final int shift;

    Tone(List<int[]> inks, Canvas canvas, boolean bare, double opacity) {
        this.inks = inks;
        this.canvas = canvas;
        double mean = Math.max(SPARSE, meanInk() / Pen.FULL);
        double single = Math.max(bare ? FAINTEST_BARE : FAINTEST, Math.pow(SPARSE / mean, 1.5));
        // The table reaches eight times the mean.
        shift = 32 - Integer.numberOfLeadingZeros((int) (8 * mean * Pen.FULL / LEVELS));
        double fall = Math.exp(-0.62 / mean * (1 << shift) / Pen.FULL);
        double left = 1;
        for (int level = 0; level < LEVELS; level++, left *= fall) {
            double lines = (level + (shift > 0 ? 0.5 : 0)) * (1 << shift) / Pen.FULL;
            shares[level] = (int) (256 * opacity * (single * Math.min(1, lines) + (1 - single) * (1 - left)) + 0.5);
        }
    }

    /** Lays the ink over an image's pixels. */
    void paint(int[] pixels, int colour) {
        Cores.split(canvas.height(), canvas.width(), (from, to) -> {
            int[] row = new int[canvas.width()];
            for (int y = from; y < to; y++) {
                sum(y, row);
                paintRow(row, pixels, y * row.length, colour);
            }
        });
    }

    private void paintRow(int[] row, int[] pixels, int start, int colour) {
        for (int x = 0; x < row.length; x++) {
            if (row[x] != 0) {
                int level = Math.min(LEVELS - 1, (row[x] & Integer.MAX_VALUE) >> shift);
                pixels[start + x] = Canvas.blend(pixels[start + x], colour, shares[level]);
            }
        }
    }

    private double meanInk() {
        int[] row = new int[canvas.width()];
        long total = 0;
        long inked = 1;
        for (int y = 0; y < canvas.height(); y += SAMPLED_ROWS) {
            sum(y, row);
            for (int amount : row) {
                // A few pixels where everything meets must not dim the rest.
                total += Math.min(amount & Integer.MAX_VALUE, 1000 * Pen.FULL);
                inked += amount == 0 ? 0 : 1;
            }
        }
        return (double) total / inked;
    }

    private void sum(int y, int[] row) {
        int start = canvas.cell(0, y);
        System.arraycopy(inks.get(0), start, row, 0, row.length);
        for (int[] ink : inks.subList(1, inks.size())) {
            for (int x = 0; x < row.length; x++) {
                row[x] += ink[start + x];
            }
        }
    }
}
