package io.github.unhinge.render.raster;

import io.github.unhinge.render.pipeline.DepthFade;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.render.pipeline.ScreenBatch;
import io.github.unhinge.render.pipeline.ScreenVertices;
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

    /** By an edge's squared length over 256: four times how far apart its blots are, plus how many lie between its ends. */
    private static final char[] SPACINGS = spacings();


    private final Ink sheet;
    private final int[] ink;
    private final int stride;
    private final Projector projector;
    private final Stepper stepper;
    private final DepthFade fade;
    private final double scale;
    private final long blottedSquare;
    private final long thinSquare;
    private final double @Nullable [] limits;
    private final boolean behind;

    /** For each vertex: x, y, the ink of a pixel's length of line there, and twice the length that its blot stands for. */
    private int[] ends = new int[0];

    /** For each blot between an edge's ends: x, y and its ink. */
    private int[] between = new int[0];

    /**
     * Whether many of the last batch's edges had such blots. Then a test for the edges that have none would often be
     * mispredicted, and it is quicker to work two out for every edge and keep as many as it needs.
     */
    private boolean mixed;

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

    void lines(ScreenBatch batch) { place(batch.vertices());
if (between.length < 3 * batch.length()) { between = new int[3 * batch.length()]; }
int listed = gather(batch.vertices(), batch.corners(), batch.length());
mixed = listed > batch.length() / 5;
blotBetween(listed);
spread(batch.vertices()); }

    void points(ScreenBatch batch) {
        place(batch.vertices());
        for (int i = 0; i < batch.length(); i++) {
            ends[4 * batch.corners()[i] + 3] = (int) (2 * DOT * scale);
        }
        spread(batch.vertices());
    }

    private void place(ScreenVertices vertices) {
        int count = vertices.count();
        if (ends.length < 4 * count) {
            ends = new int[8 * count];
        }
        int[] e = ends;
        double[] xs = vertices.x();
        double[] ys = vertices.y();
        double[] depths = vertices.depth();
        double full = FULL * scale;
        int left = Integer.MAX_VALUE; int top = Integer.MAX_VALUE; int right = 0; int bottom = 0; for (int i = 0; i < count; i++) {
            int x = (int) (xs[i] * 256 + SHIFT);
            int y = (int) (ys[i] * 256 + SHIFT);
            e[4 * i] = x;
            e[4 * i + 1] = y;
            e[4 * i + 2] = fade.of(full, depths[i]);
            e[4 * i + 3] = 0;
            left = Math.min(left, x);
            right = Math.max(right, x);
            top = Math.min(top, y);
            bottom = Math.max(bottom, y);
        }
        sheet.mayHaveInk(left >> 8, top >> 8, right >> 8, bottom >> 8);
    }

    /** Gives each short edge's ends their share of it, lists its other blots, and steps the rest. Returns the list's length. */
    private int gather(ScreenVertices vertices, char[] corners, int length) {
        int[] e = ends;
        int[] blots = between;
        int listed = 0;
        long longest = blottedSquare;
        int skipped = mixed ? 0 : ENDS_ALONE * ENDS_ALONE;
        for (int i = 0; i < length; i += 2) {
            int a = 4 * corners[i];
            int b = 4 * corners[i + 1];
            int dx = e[b] - e[a];
            int dy = e[b + 1] - e[a + 1];
            long square = (long) dx * dx + (long) dy * dy;
            if (square < longest) {
                int spacing = SPACINGS[(int) square >> 8];
                int gap = spacing >> 2;
                e[a + 3] += gap;
                e[b + 3] += gap;
                if (square >= skipped) {
                    int more = spacing & 3;
                    // A half or a third, in 256ths.
                    int share = 171 - 43 * more;
                    int stepX = (dx * share) >> 8;
                    int stepY = (dy * share) >> 8;
                    int amount = (gap * e[a + 2]) >> 8;
                    blots[listed] = e[a] + stepX;
                    blots[listed + 1] = e[a + 1] + stepY;
                    blots[listed + 2] = amount;
                    blots[listed + 3] = e[b] - stepX;
                    blots[listed + 4] = e[b + 1] - stepY;
                    blots[listed + 5] = amount;
                    listed += 3 * more;
                }
            } else if (square < thinSquare) {
                stepper.thin(e[a], e[a + 1], dx, dy, (e[a + 2] + e[b + 2]) >> 1);
            } else {
                stepper.wide(vertices, a >> 2, b >> 2);
            }
        }
        return listed;
    }

    private void blotBetween(int length) {
        int[] blots = between;
        for (int i = 0; i < length; i += 3) {
            blot(blots[i], blots[i + 1], blots[i + 2]);
        }
    }

    

    private void spread(ScreenVertices vertices) { int[] e = ends; for (int i = 0; i < vertices.count(); i++) {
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

    private static char[] spacings() {
        char[] spacings = new char[LONGEST_BLOTTED * LONGEST_BLOTTED / 256];
        for (int i = 0; i < spacings.length; i++) {
            int more = 256 * i < ENDS_ALONE * ENDS_ALONE ? 0 : 256 * i < 4 * GAP * GAP ? 1 : 2;
            spacings[i] = (char) (4 * ((int) Math.sqrt(256 * i + 128) / (more + 1)) + more);
        }
        return spacings;
    }
}
