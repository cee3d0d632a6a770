package io.github.unhinge.render.raster;

import io.github.unhinge.render.pipeline.Batch;
import io.github.unhinge.render.pipeline.Fade;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.render.pipeline.Vertices;
import org.jspecify.annotations.Nullable;

/**
 * Adds the ink of anti-aliased lines to one thread's buffer. Sums of whole numbers do not depend on their order, so the
 * picture is the same on any number of cores.
 *
 * <p>This is a tuned inner loop. Most edges of a heavy mesh are a pixel or two long; stepping each would cost far more
 * than drawing it. So a short edge is a few evenly spaced blots, each spread over the four pixels round it, and the
 * blots at its ends are shared with the other edges there. Longer edges go to a {@link Stepper}.
 *
 * <p>Places and lengths are in 256ths of a pixel, and whole pixels are the middles of the buffer's cells.
 */
final class Pen {
    /** The ink of one opaque line through the middle of a pixel. */
    static final int FULL = 256;

    /** An edge up to this long has blots at its ends alone; a longer one has them no more than the gap apart. */
    private static final int ENDS_ALONE = 435;

    private static final int GAP = 384;
    private static final int LONGEST_BLOTTED = 3 * GAP;
    private static final int LONGEST_THIN = 40 * 256;
    private static final int DOT = 900;
    private static final int SHIFT = 256 * Canvas.BORDER - 128;
    /** Faces smaller than a pixel are sampled too coarsely to judge their own edges finely. */
    private static final double VERTEX_SLACK = 0.7;

    /** A length by its square over 256. */
    private static final char[] ROOTS = roots();

    private final Ink sheet;
    private final int[] ink;
    private final int stride;
    private final Projector projector;
    private final Stepper stepper;
    private final Fade fade;
    private final double scale;
    private final long blottedSquare;
    private final long thinSquare;
    private final double @Nullable [] limits;
    private final boolean behind;

    /** For each vertex: x, y, the ink of a pixel's length of line there, and twice the length that its blot stands for. */
    private int[] ends = new int[0];

    /**
     * Makes a pen for one frame.
     *
     * @param limits if faces hide lines, the least nearness that shows in each cell
     * @param behind whether to draw what is hidden, dashed, in place of what shows
     */
    Pen(Ink sheet, Layer layer, Projector projector, double @Nullable [] limits, boolean behind) {
        this.sheet = sheet;
        this.ink = sheet.cells();
        this.stride = sheet.canvas().stride();
        this.projector = projector;
        this.stepper = new Stepper(ink, sheet.canvas(), layer, projector, limits, behind);
        this.fade = layer.fade();
        this.scale = layer.sight().scale();
        // Only an end's blot can be hidden. An outline's few edges are all worth stepping, which dashes them too.
        int longest = limits == null ? LONGEST_BLOTTED : layer.style().outlines() ? 0 : ENDS_ALONE;
        this.blottedSquare = (long) longest * longest;
        this.thinSquare = limits == null && scale <= 1.25 ? LONGEST_THIN * LONGEST_THIN : 0;
        this.limits = limits;
        this.behind = behind;
    }

    void lines(Batch batch) {
        place(batch.vertices());
        gather(batch.vertices(), batch.corners(), batch.length());
        spread(batch.vertices());
    }

    void points(Batch batch) {
        place(batch.vertices());
        for (int i = 0; i < batch.length(); i++) {
            ends[4 * batch.corners()[i] + 3] = (int) (2 * DOT * scale);
        }
        spread(batch.vertices());
    }

    private void place(Vertices vertices) {
        int count = vertices.count();
        if (ends.length < 4 * count) {
            ends = new int[8 * count];
        }
        int[] e = ends;
        double[] xs = vertices.x();
        double[] ys = vertices.y();
        double[] depths = vertices.depth();
        double full = FULL * scale;
        int left = Integer.MAX_VALUE;
        int top = Integer.MAX_VALUE;
        int right = 0;
        int bottom = 0;
        for (int i = 0; i < count; i++) {
            int x = (int) (xs[i] * 256 + SHIFT);
            int y = (int) (ys[i] * 256 + SHIFT);
            e[4 * i] = x;
            e[4 * i + 1] = y;
            e[4 * i + 2] = (int) (full * fade.opacity(depths[i]));
            e[4 * i + 3] = 0;
            left = Math.min(left, x);
            right = Math.max(right, x);
            top = Math.min(top, y);
            bottom = Math.max(bottom, y);
        }
        sheet.mayHaveInk(left >> 8, top >> 8, right >> 8, bottom >> 8);
    }

    private void gather(Vertices vertices, char[] corners, int count) {
        int[] e = ends;
        long longest = blottedSquare;
        for (int i = 0; i < count; i += 2) {
            int a = 4 * corners[i];
            int b = 4 * corners[i + 1];
            int dx = e[b] - e[a];
            int dy = e[b + 1] - e[a + 1];
            long square = (long) dx * dx + (long) dy * dy;
            if (square < longest) {
                int length = ROOTS[(int) square >> 8];
                if (length > ENDS_ALONE) {
                    length = blotBetween(e[a], e[a + 1], dx, dy, length, e[a + 2]);
                }
                e[a + 3] += length;
                e[b + 3] += length;
            } else if (square < thinSquare) {
                stepper.thin(e[a], e[a + 1], dx, dy, (e[a + 2] + e[b + 2]) >> 1);
            } else {
                stepper.wide(vertices, a >> 2, b >> 2);
            }
        }
    }

    /** Returns how far apart the blots are. */
    private int blotBetween(int x, int y, int dx, int dy, int length, int weight) {
        if (length <= 2 * GAP) {
            blot(x + (dx >> 1), y + (dy >> 1), (length * weight) >> 9);
            return length >> 1;
        }
        int gap = length / 3;
        int stepX = dx / 3;
        int stepY = dy / 3;
        blot(x + stepX, y + stepY, (gap * weight) >> 8);
        blot(x + 2 * stepX, y + 2 * stepY, (gap * weight) >> 8);
        return gap;
    }

    private void spread(Vertices vertices) {
        int[] e = ends;
        for (int i = 0, count = vertices.count(); i < count; i++) {
            int x = e[4 * i];
            int y = e[4 * i + 1];
            if (e[4 * i + 3] > 0 && (limits == null || isBehind(limits, x, y, vertices.nearness()[i]) == behind)) {
                blot(x, y, (int) (((long) e[4 * i + 3] * e[4 * i + 2]) >> 9) + 1);
            }
        }
    }

    private void blot(int x, int y, int amount) {
        int cell = (y >> 8) * stride + (x >> 8);
        int lower = (amount * (y & 255)) >> 8;
        int right = (amount * (x & 255)) >> 8;
        int both = (lower * (x & 255)) >> 8;
        ink[cell] += amount - lower - right + both;
        ink[cell + 1] += right - both;
        ink[cell + stride] += lower - both;
        ink[cell + stride + 1] += both;
    }

    private boolean isBehind(double[] limit, int x, int y, double nearness) {
        int cell = (y >> 8) * stride + (x >> 8);
        int right = x & 255;
        int down = y & 255;
        double upper = limit[cell] * (256 - right) + limit[cell + 1] * right;
        double lower = limit[cell + stride] * (256 - right) + limit[cell + stride + 1] * right;
        return (nearness + VERTEX_SLACK * projector.nearnessPerPixel(nearness)) * 65536
                < upper * (256 - down) + lower * down;
    }

    private static char[] roots() {
        char[] roots = new char[LONGEST_BLOTTED * LONGEST_BLOTTED / 256];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = (char) Math.sqrt(256 * i + 128);
        }
        return roots;
    }
}
