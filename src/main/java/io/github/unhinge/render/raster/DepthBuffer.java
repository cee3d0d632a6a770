package io.github.unhinge.render.raster;

import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.List;

/** The nearest face at the middle of each pixel. */
final class DepthBuffer {
    /** Half would just do for a straight crease; the rest is for corners. */
    private static final double PUSH = 0.8;

    private final Canvas canvas;
    private final double[] nearness;
    private final byte[] shades;
    private final boolean lit;

    /** Merges the threads' buffers into the first. There are no shades unless they were lit. */
    DepthBuffer(Canvas canvas, List<double[]> buffers, List<byte[]> shadeBuffers, boolean lit) {
        this.canvas = canvas;
        this.nearness = buffers.get(0);
        this.lit = lit;
        this.shades = shadeBuffers.get(0);
        Parallel.split(canvas.cells(), 1, (from, to) -> {
            for (int i = 1; i < buffers.size(); i++) {
                if (lit) {
                    merge(buffers.get(i), shadeBuffers.get(i), from, to);
                } else {
                    merge(buffers.get(i), from, to);
                }
            }
        });
    }

    /** A tie goes to the brighter face, so that the order of drawing does not show. */
    static boolean wins(double value, byte shade, double held, byte heldShade) {
        return value > held || (value == held && shade > heldShade);
    }

    /**
     * Writes the least nearness at which a line shows. Between pixels it is interpolated, which is exact on a flat face,
     * so the thinnest wall hides what is behind it. Across a valley interpolation would bury the valley's own edge;
     * there the surface is pushed back by as much as it bends.
     */
    void writeLimits(double[] limits) {
        int stride = canvas.stride();
        repeatIntoBorder(nearness);
        Parallel.split(canvas.height(), canvas.width(), (from, to) -> {
            for (int y = from; y < to; y++) {
                limitRow(limits, canvas.cell(0, y), stride);
            }
        });
        repeatIntoBorder(limits);
    }

    /** Paints the faces over an image's pixels; unless they were lit, all dark. */
    void paintFaces(int[] pixels, int dark, int bright) {
        Parallel.split(canvas.height(), canvas.width(), (from, to) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0, cell = canvas.cell(0, y); x < canvas.width(); x++, cell++) {
                    if (nearness[cell] > 0) {
                        pixels[y * canvas.width() + x] =
                                lit ? Canvas.blend(dark, bright, shades[cell] * 256 / Light.BRIGHTEST) : dark;
                    }
                }
            }
        });
    }

    private void limitRow(double[] limits, int start, int stride) {
        double[] n = nearness;
        for (int cell = start, end = start + canvas.width(); cell < end; cell++) {
            double bendX = n[cell - 1] + n[cell + 1] - 2 * n[cell];
            double bendY = n[cell - stride] + n[cell + stride] - 2 * n[cell];
            // A number plus its magnitude is twice its positive part, with no branch.
            limits[cell] = n[cell] - PUSH / 2 * (bendX + Math.abs(bendX) + bendY + Math.abs(bendY));
        }
    }

    private void repeatIntoBorder(double[] buffer) {
        int stride = canvas.stride();
        for (int y = 0; y < canvas.height(); y++) {
            int first = canvas.cell(0, y);
            int last = canvas.cell(canvas.width() - 1, y);
            Arrays.fill(buffer, first - Canvas.BORDER, first, buffer[first]);
            Arrays.fill(buffer, last + 1, last + 1 + Canvas.BORDER, buffer[last]);
        }
        int lastRow = canvas.height() + Canvas.BORDER - 1;
        for (int i = 1; i <= Canvas.BORDER; i++) {
            System.arraycopy(buffer, Canvas.BORDER * stride, buffer, (Canvas.BORDER - i) * stride, stride);
            System.arraycopy(buffer, lastRow * stride, buffer, (lastRow + i) * stride, stride);
        }
    }

    private void merge(double[] other, int from, int to) {
        for (int i = from; i < to; i++) {
            nearness[i] = Math.max(nearness[i], other[i]);
        }
    }

    private void merge(double[] other, byte[] otherShades, int from, int to) {
        for (int i = from; i < to; i++) {
            if (wins(other[i], otherShades[i], nearness[i], shades[i])) {
                nearness[i] = other[i];
                shades[i] = otherShades[i];
            }
        }
    }
}
