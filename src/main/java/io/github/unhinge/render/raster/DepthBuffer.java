package io.github.unhinge.render.raster;

import java.util.Arrays;
import java.util.List;

/**
 * One worker's depth buffer: the nearness and shade of the nearest face at each pixel's centre. The nearness is 0 where
 * there is no face.
 */
final class DepthBuffer {
    /**
     * The depth bias in a concave crease, per unit of the second difference of nearness. 0.5 would suffice for a
     * straight crease; the rest is for corners.
     */
    private static final double VALLEY_BIAS = 0.8;

    private TouchedBands touched = new TouchedBands(new BufferLayout(0, 0));
    private double[] nearness = new double[0];
    private double[] limits = new double[0];
    private int[] shades = new int[0];
    private boolean lit;

    /** Clears the buffer for a new picture. It holds shades only if the faces are lit. */
    void start(BufferLayout next, boolean withShades) {
        if (next.fits(nearness.length)) {
            touched.forEachRow((from, to) -> {
                Arrays.fill(nearness, from, to, 0);
                if (limits.length > 0) {
                    Arrays.fill(limits, from, to, 0);
                }
            });
        } else {
            nearness = new double[next.cells()];
            limits = new double[0];
            shades = new int[0];
        }
        lit = withShades;
        shades = lit && shades.length == 0 ? new int[nearness.length] : shades;
        touched = new TouchedBands(next);
    }

    TouchedBands touched() {
        return touched;
    }

    /** Draws consecutive cells of an unlit face, whose nearness changes by a step from each to the next. */
    void addSpan(int from, int to, double first, double step) {
        double[] held = nearness;
        for (int cell = from; cell < to; cell++) {
            double value = first + (cell - from) * step;
            if (value > held[cell]) {
                held[cell] = value;
            }
        }
    }

    /** Ties are broken by colour value, so that the result does not depend on drawing order. */
    void add(int cell, double value, int shade) {
        if (value > nearness[cell] || (value == nearness[cell] && shade > shades[cell])) {
            nearness[cell] = value;
            shades[cell] = shade;
        }
    }

    /** Merges the other workers' buffers into this one. */
    void merge(List<DepthBuffer> others) {
        for (DepthBuffer other : others) {
            other.touched.forEachBand(band -> {
                other.touched.forEachRow(band, 0, (from, to) -> merge(other, from, to));
                touched.include(other.touched, band);
            });
        }
    }

    /**
     * Returns the least nearness at which a line is visible in each cell. Values are interpolated between pixels, which
     * is exact on a flat face, so even the thinnest wall hides what is behind it. Across a concave crease,
     * interpolation would hide the crease's own edge, so there the surface is biased backward in proportion to its
     * bend.
     */
    double[] limits() {
        limits = limits.length == 0 ? new double[nearness.length] : limits;
        repeatIntoBorder(nearness);
        touched.forEachBand(band -> touched.forEachRow(band, BufferLayout.BORDER, this::limitRow));
        repeatIntoBorder(limits);
        return limits;
    }

    /** Paints the faces over an image's pixels: in their shades if they are lit, and else all in one colour. */
    void paintFaces(int[] pixels, int unlit) {
        touched.forEachBand(band -> touched.forEachRow(band, BufferLayout.BORDER, (from, to) -> {
            for (int cell = from, offset = touched.layout().pixelOffset(from); cell < to; cell++) {
                if (nearness[cell] > 0) {
                    pixels[cell + offset] = lit ? shades[cell] : unlit;
                }
            }
        }));
    }

    private void limitRow(int from, int to) {
        double[] n = nearness;
        double[] out = limits;
        int stride = touched.layout().stride();
        for (int cell = from; cell < to; cell++) {
            double bendX = n[cell - 1] + n[cell + 1] - 2 * n[cell];
            double bendY = n[cell - stride] + n[cell + stride] - 2 * n[cell];
            // A number plus its magnitude is twice its positive part, with no branch.
            out[cell] = n[cell] - VALLEY_BIAS / 2 * (bendX + Math.abs(bendX) + bendY + Math.abs(bendY));
        }
    }

    /**
     * Copies the outermost pixels into the border, but only within the touched cells, since only those are cleared
     * later.
     */
    private void repeatIntoBorder(double[] buffer) {
        BufferLayout layout = touched.layout();
        int border = BufferLayout.BORDER;
        int stride = layout.stride();
        for (int row = 0; row < layout.rows(); row++) {
            int inner = Math.max(border, Math.min(layout.rows() - border - 1, row));
            int left = touched.left(row);
            int right = touched.right(row);
            if (left < right && inner != row) {
                System.arraycopy(buffer, inner * stride + left, buffer, row * stride + left, right - left);
            }
            for (int column = left; column < Math.min(right, border); column++) {
                buffer[row * stride + column] = buffer[inner * stride + border];
            }
            for (int column = Math.max(left, stride - border); column < right; column++) {
                buffer[row * stride + column] = buffer[inner * stride + stride - border - 1];
            }
        }
    }

    private void merge(DepthBuffer other, int from, int to) {
        if (lit) {
            for (int cell = from; cell < to; cell++) {
                add(cell, other.nearness[cell], other.shades[cell]);
            }
        } else {
            for (int cell = from; cell < to; cell++) {
                nearness[cell] = Math.max(nearness[cell], other.nearness[cell]);
            }
        }
    }
}
