package io.github.unhinge.render.raster;

import io.github.unhinge.task.Parallel;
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

    private final List<Ink> inks;
    private final Ink sums;
    private final Canvas canvas;
    private final short[] shares = new short[LEVELS];
    private final int shift;

    Tone(List<Ink> inks, boolean bare, double opacity) {
        this.inks = inks;
        this.sums = inks.get(0);
        this.canvas = sums.canvas();
        double mean = Math.max(SPARSE, meanInk() / Pen.FULL);
        double single = Math.max(bare ? FAINTEST_BARE : FAINTEST, Math.pow(SPARSE / mean, 1.5));
        // The table reaches eight times the mean.
        shift = 32 - Integer.numberOfLeadingZeros((int) (8 * mean * Pen.FULL / LEVELS));
        double linesPerLevel = (double) (1 << shift) / Pen.FULL;
        double fall = Math.exp(-0.62 / mean * linesPerLevel);
        double left = 1;
        for (int level = 0; level < LEVELS; level++, left *= fall) {
            double lines = level * linesPerLevel;
            shares[level] =
                    (short) (256 * opacity * (single * (lines < 1 ? lines : 1) + (1 - single) * (1 - left)) + 0.5);
        }
    }

    /** Lays the ink over an image's pixels. */
    void paint(int[] pixels, int colour) {
        Parallel.splitDynamically(sums.bands(), Ink.BAND * canvas.width(), band -> {
            for (int i = 1; i < inks.size(); i++) {
                sums.add(inks.get(i), band);
            }
            for (int row = band * Ink.BAND; row < Math.min(canvas.rows(), (band + 1) * Ink.BAND); row++) {
                if (row >= Canvas.BORDER && row < Canvas.BORDER + canvas.height()) {
                    paintRow(row, pixels, colour);
                }
            }
        });
    }

    private void paintRow(int row, int[] pixels, int colour) {
        int[] cells = sums.cells();
        int start = row * canvas.stride();
        int offset = (row - Canvas.BORDER) * canvas.width() - Canvas.BORDER - start;
        int end = start + Math.min(Canvas.BORDER + canvas.width(), sums.right(row));
        // Rounded up, so that only no ink at all is level 0.
        int round = (1 << shift) - 1;
        for (int cell = start + Math.max(Canvas.BORDER, sums.left(row)); cell < end; cell++) {
            if (cells[cell] != 0) {
                int level = Math.min(LEVELS - 1, ((cells[cell] + round) & Integer.MAX_VALUE) >> shift);
                pixels[cell + offset] = Canvas.blend(pixels[cell + offset], colour, shares[level]);
            }
        }
    }

    /** By one row of each band. */
    private double meanInk() {
        long total = 0;
        long inked = 1;
        int[] amounts = new int[canvas.stride()];
        for (int row = Canvas.BORDER; row < Canvas.BORDER + canvas.height(); row += Ink.BAND) {
            int left = amounts.length;
            int right = 0;
            for (Ink ink : inks) {
                ink.addRowTo(row, amounts);
                left = Math.min(left, ink.left(row));
                right = Math.max(right, ink.right(row));
            }
            for (int x = left; x < right; x++) {
                // A few pixels where everything meets must not dim the rest.
                total += Math.min(amounts[x] & Integer.MAX_VALUE, 1000 * Pen.FULL);
                inked += -amounts[x] >>> 31;
                amounts[x] = 0;
            }
        }
        return (double) total / inked;
    }
}
