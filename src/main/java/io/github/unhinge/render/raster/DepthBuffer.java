package io.github.unhinge.render.raster;

import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.List;

/** The nearness and the shade of the nearest face at the centre of each pixel. */
final class DepthBuffer {
    /**
     * How far a valley's surface is pushed back, per unit of its second difference. Half would suffice for a straight
     * crease; the rest is for corners.
     */
    private static final double VALLEY_BIAS = 0.8;

    private final BufferLayout layout;
    private final double[] nearness;
    private final int[] shades;
    private final boolean lit;

    /** Merges the workers' buffers into the first. The shade buffers are read only if the faces are lit. */
    DepthBuffer(BufferLayout layout, List<double[]> buffers, List<int[]> shadeBuffers, boolean lit) {
        this.layout = layout;
        this.nearness = buffers.get(0);
        this.lit = lit;
        this.shades = shadeBuffers.get(0);
        Parallel.split(layout.cells(), 1, (from, to) -> {
            for (int i = 1; i < buffers.size(); i++) {
                if (lit) {
                    merge(buffers.get(i), shadeBuffers.get(i), from, to);
                } else {
                    merge(buffers.get(i), from, to);
                }
            }
        });
    }

    /** A tie goes by the colours' numbers, so that the order of drawing does not show. */
    static boolean wins(double value, int shade, double held, int heldShade) {
        return value > held || (value == held && shade > heldShade);
    }

    /**
     * Writes the least nearness at which a line shows. Between pixels it is interpolated, which is exact on a flat
     * face, so the thinnest wall hides what is behind it. Across a valley interpolation would bury the valley's own
     * edge; there the surface is pushed back by as much as it bends.
     */
    void writeLimits(double[] limits) {
        int stride = layout.stride();
        repeatIntoBorder(nearness);
        Parallel.split(layout.height(), layout.width(), (from, to) -> {
            for (int y = from; y < to; y++) {
                limitRow(limits, layout.cell(0, y), stride);
            }
        });
        repeatIntoBorder(limits);
    }

    /** Paints the faces over an image's pixels: in their shades if they are lit, and else all in one colour. */
    void paintFaces(int[] pixels, int unlit) {
        Parallel.split(layout.height(), layout.width(), (from, to) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0, cell = layout.cell(0, y); x < layout.width(); x++, cell++) {
                    if (nearness[cell] > 0) {
                        pixels[y * layout.width() + x] = lit ? shades[cell] : unlit;
                    }
                }
            }
        });
    }

    private void limitRow(double[] limits, int start, int stride) {
        double[] n = nearness;
        for (int cell = start, end = start + layout.width(); cell < end; cell++) {
            double bendX = n[cell - 1] + n[cell + 1] - 2 * n[cell];
            double bendY = n[cell - stride] + n[cell + stride] - 2 * n[cell];
            // A number plus its magnitude is twice its positive part, with no branch.
            limits[cell] = n[cell] - VALLEY_BIAS / 2 * (bendX + Math.abs(bendX) + bendY + Math.abs(bendY));
        }
    }

    private void repeatIntoBorder(double[] buffer) {
        int stride = layout.stride();
        for (int y = 0; y < layout.height(); y++) {
            int first = layout.cell(0, y);
            int last = layout.cell(layout.width() - 1, y);
            Arrays.fill(buffer, first - BufferLayout.BORDER, first, buffer[first]);
            Arrays.fill(buffer, last + 1, last + 1 + BufferLayout.BORDER, buffer[last]);
        }
        int lastRow = layout.height() + BufferLayout.BORDER - 1;
        for (int i = 1; i <= BufferLayout.BORDER; i++) {
            System.arraycopy(buffer, BufferLayout.BORDER * stride, buffer, (BufferLayout.BORDER - i) * stride, stride);
            System.arraycopy(buffer, lastRow * stride, buffer, (lastRow + i) * stride, stride);
        }
    }

    private void merge(double[] other, int from, int to) {
        for (int i = from; i < to; i++) {
            nearness[i] = Math.max(nearness[i], other[i]);
        }
    }

    private void merge(double[] other, int[] otherShades, int from, int to) {
        for (int i = from; i < to; i++) {
            if (wins(other[i], otherShades[i], nearness[i], shades[i])) {
                nearness[i] = other[i];
                shades[i] = otherShades[i];
            }
        }
    }
}
