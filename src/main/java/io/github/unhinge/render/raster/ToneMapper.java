package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Rgb;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps summed coverage to opacity. Sparse lines keep their coverage. In a dense picture, a single line is faint but
 * still visible, and the rest of the range shows how many overlap, so that a dense mesh does not become a solid area.
 */
final class ToneMapper {
    private static final int LEVELS = 4096;
    /** The mean coverage of a covered pixel, in lines, up to which lines count as sparse. */
    private static final double SPARSE = 0.75;

    private static final double MIN_OPACITY = 0.17;
    /** In a bare picture, every line stays darker than mid-grey. */
    private static final double MIN_OPACITY_BARE = 0.56;

    private final List<CoverageBuffer> buffers;
    private final CoverageBuffer sums;
    private final BufferLayout layout;
    private final short[] opacities = new short[LEVELS];
    private final int shift;

    ToneMapper(List<CoverageBuffer> buffers, boolean bare, double opacity) {
        this.buffers = buffers;
        this.sums = buffers.get(0);
        this.layout = sums.layout();
        double mean = Math.max(SPARSE, meanCoverage() / LineRasteriser.FULL);
        double single = Math.max(bare ? MIN_OPACITY_BARE : MIN_OPACITY, Math.pow(SPARSE / mean, 1.5));
        // The table reaches eight times the mean.
        shift = 32 - Integer.numberOfLeadingZeros((int) (8 * mean * LineRasteriser.FULL / LEVELS));
        double linesPerLevel = (double) (1 << shift) / LineRasteriser.FULL;
        double fall = Math.exp(-0.62 / mean * linesPerLevel);
        double left = 1;
        for (int level = 0; level < LEVELS; level++, left *= fall) {
            double lines = level * linesPerLevel;
            opacities[level] =
                    (short) (256 * opacity * (single * (lines < 1 ? lines : 1) + (1 - single) * (1 - left)) + 0.5);
        }
    }

    /**
     * Sums the workers' buffers, and uses the result as the opacity with which to blend the tints, or one colour, over
     * an image.
     */
    void paint(int[] pixels, int colour, @Nullable TintBuffer tints) {
        sums.touched().forEachBand(band -> {
            for (int i = 1; i < buffers.size(); i++) {
                sums.add(buffers.get(i), band);
            }
            sums.touched()
                    .forEachRow(band, BufferLayout.BORDER, (from, to) -> paintRow(from, to, pixels, colour, tints));
        });
    }

    private void paintRow(int from, int to, int[] pixels, int colour, @Nullable TintBuffer tints) {
        int[] cells = sums.cells();
        int offset = layout.pixelOffset(from);
        // Round up, so that level 0 means no coverage at all.
        int round = (1 << shift) - 1;
        for (int cell = from; cell < to; cell++) {
            if (cells[cell] != 0) {
                int level = Math.min(LEVELS - 1, ((cells[cell] + round) & Integer.MAX_VALUE) >> shift);
                pixels[cell + offset] = Rgb.blend(
                        pixels[cell + offset], tints == null ? colour : tints.colourAt(cell, colour), opacities[level]);
            }
        }
    }

    /** The mean coverage of the pixels that have any, sampled from one row of each band. */
    private double meanCoverage() {
        long total = 0;
        long covered = 1;
        int[] amounts = new int[layout.stride()];
        for (int y = 0; y < layout.height(); y += TouchedBands.BAND_ROWS) {
            int row = BufferLayout.BORDER + y;
            int left = amounts.length;
            int right = 0;
            for (CoverageBuffer buffer : buffers) {
                buffer.addRowTo(row, amounts);
                left = Math.min(left, buffer.touched().left(row));
                right = Math.max(right, buffer.touched().right(row));
            }
            for (int x = left; x < right; x++) {
                // A few pixels where everything meets must not dim the rest.
                total += Math.min(amounts[x] & Integer.MAX_VALUE, 1000 * LineRasteriser.FULL);
                covered += -amounts[x] >>> 31;
                amounts[x] = 0;
            }
        }
        return (double) total / covered;
    }
}
