package io.github.unhinge.render.raster;

import io.github.unhinge.render.pipeline.Batch;
import io.github.unhinge.render.pipeline.Fade;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.render.pipeline.Vertices;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Adds the ink of anti-aliased lines to one thread's buffer. Sums of whole numbers do not depend on their order, so the
 * picture is the same on any number of cores.
 *
 * <p>This is a tuned inner loop. Most edges of a heavy mesh are about a pixel long; stepping each would cost far more
 * than drawing it. So a short edge only hands half its length to each end, and each vertex is then spread once over the
 * four pixels round it. Longer edges are stepped pixel by pixel.
 */
final class Pen {
    /** The ink of one opaque line through the middle of a pixel. */
    static final int FULL = 256;

    private static final float SHORT_SQUARED = 1.7f * 1.7f;
    private static final float DOT = 3.5f;

    /** From a place on the screen to one in the buffer, where whole numbers are the middles of pixels. */
    private static final double SHIFT = Canvas.BORDER - 0.5;

    /** How far, in pixels, a line may lie behind a face and still be on it. */
    private static final double LINE_SLACK = 0.002;

    /** Faces smaller than a pixel are sampled too coarsely to judge their own edges finely. */
    private static final double VERTEX_SLACK = 0.7;

    private final int[] ink;
    private final int stride;
    private final Projector projector;
    private final Fade fade;
    private final double scale;
    private final float shortSquared;
    private final double @Nullable [] limits;
    private final boolean behind;

    /** For each vertex, the summed length of its short edges. */
    private float[] gathered = new float[0];

    /**
     * Makes a pen for one frame.
     *
     * @param limits if faces hide lines, the least nearness that shows in each cell
     * @param behind whether to draw what is hidden, dashed, in place of what shows
     */
    Pen(int[] ink, Canvas canvas, Layer layer, Projector projector, double @Nullable [] limits, boolean behind) {
        this.ink = ink;
        this.stride = canvas.stride();
        this.projector = projector;
        this.fade = layer.fade();
        this.scale = layer.sight().scale();
        // An outline's few edges are all worth stepping, which dashes them and hides them finely.
        this.shortSquared = limits != null && layer.style().outlines() ? 0 : SHORT_SQUARED;
        this.limits = limits;
        this.behind = behind;
    }

    void lines(Batch batch) {
        gather(batch.vertices(), batch.corners(), batch.length(), lengthsFor(batch));
        spread(batch.vertices(), gathered);
    }

    void points(Batch batch) {
        float[] lengths = lengthsFor(batch);
        for (int i = 0; i < batch.length(); i++) {
            lengths[batch.corners()[i]] = (float) (2 * DOT * scale);
        }
        spread(batch.vertices(), lengths);
    }

    private float[] lengthsFor(Batch batch) {
        if (gathered.length < batch.vertices().count()) {
            gathered = new float[2 * batch.vertices().count()];
        }
        return gathered;
    }

    private void gather(Vertices vertices, char[] corners, int length, float[] lengths) {
        double[] xs = vertices.x();
        double[] ys = vertices.y();
        for (int i = 0; i < length; i += 2) {
            int a = corners[i];
            int b = corners[i + 1];
            double dx = xs[b] - xs[a];
            double dy = ys[b] - ys[a];
            float squared = (float) (dx * dx + dy * dy);
            if (squared <= shortSquared) {
                float edge = (float) Math.sqrt(squared);
                lengths[a] += edge;
                lengths[b] += edge;
            } else {
                line(vertices, a, b, Math.abs(dy) > Math.abs(dx));
            }
        }
    }

    private void spread(Vertices vertices, float[] lengths) {
        double[] xs = vertices.x();
        double[] ys = vertices.y();
        double[] depths = vertices.depth();
        double perLength = 0.5 * FULL * scale;
        for (int i = 0, count = vertices.count(); i < count; i++) {
            if (lengths[i] > 0) {
                int x = (int) (xs[i] * 256) + (int) (SHIFT * 256);
                int y = (int) (ys[i] * 256) + (int) (SHIFT * 256);
                int cell = (y >> 8) * stride + (x >> 8);
                if (limits == null || isBehind(limits, cell, x & 255, y & 255, vertices.nearness()[i]) == behind) {
                    blot(cell, x & 255, y & 255, (int) (lengths[i] * perLength * fade.opacity(depths[i])) + 1);
                }
            }
        }
        Arrays.fill(lengths, 0, vertices.count(), 0);
    }

    private void blot(int cell, int right, int down, int amount) {
        int lower = (amount * down) >> 8;
        share(cell, right, amount - lower);
        share(cell + stride, right, lower);
    }

    private boolean isBehind(double[] limit, int cell, int right, int down, double nearness) {
        double upper = limit[cell] * (256 - right) + limit[cell + 1] * right;
        double lower = limit[cell + stride] * (256 - right) + limit[cell + stride + 1] * right;
        return (nearness + VERTEX_SLACK * projector.nearnessPerPixel(nearness)) * 65536
                < upper * (256 - down) + lower * down;
    }

    /** Steps along the axis that the line runs most along, inking the line's width across at each step. */
    private void line(Vertices vertices, int first, int second, boolean steep) {
        double[] majors = steep ? vertices.y() : vertices.x();
        double[] minors = steep ? vertices.x() : vertices.y();
        int a = majors[first] < majors[second] ? first : second;
        int b = first + second - a;
        double from = majors[a];
        double to = majors[b];
        double perStep = 1 / (to - from);
        double slope = (minors[b] - minors[a]) * perStep;
        double thickness = Math.sqrt(1 + slope * slope) * scale;
        // Three pixels hold a width of two; a thicker line makes up the rest in ink.
        double width = thickness < 2 ? thickness : 2;
        int widthShare = (int) (256 * width);
        double weight = thickness / width * FULL * fade.opacity((vertices.depth()[a] + vertices.depth()[b]) * 0.5);
        int along = steep ? stride : 1;
        int across = stride + 1 - along;
        int start = (int) from;
        int end = (int) to;
        double lead = start + 0.5 - from;
        double minor = minors[a] + lead * slope + SHIFT;
        int row = along * (start + Canvas.BORDER);
        if (limits != null) {
            double near = vertices.nearness()[a];
            double rise = (vertices.nearness()[b] - near) * perStep;
            double nearness = near + lead * rise + LINE_SLACK * projector.nearnessPerPixel(near);
            for (int step = start; step <= end; step++, row += along, minor += slope, nearness += rise) {
                int cell = row + across * (int) minor;
                double share = minor - (int) minor;
                boolean shows = nearness >= limits[cell] + share * (limits[cell + across] - limits[cell]);
                if (behind ? !shows && isDash(step) : shows) {
                    double length = (to < step + 1 ? to : step + 1) - (from > step ? from : step);
                    stroke(row, across, (int) (256 * (minor + 0.5 - width / 2)), widthShare, (int)
                            (length * weight + 0.5));
                }
            }
            return;
        }
        long fixed = (long) ((minor + 0.5 - width / 2) * 0x1p32);
        long fixedSlope = (long) (slope * 0x1p32);
        int amount = (int) ((start + 1 - from) * weight);
        for (int step = start, full = (int) weight;
                step < end;
                step++, row += along, fixed += fixedSlope, amount = full) {
            stroke(row, across, (int) (fixed >> 24), widthShare, amount);
        }
        stroke(row, across, (int) (fixed >> 24), widthShare, (int) ((to - (start == end ? from : end)) * weight));
    }

    /** Dashes go by the screen, not by the line, so that a chain of short edges and lines that coincide agree. */
    private boolean isDash(int step) {
        double phase = (step + 0.5) / ((Layer.DASH + Layer.GAP) * scale);
        return phase - (int) phase < Layer.DASH / (Layer.DASH + Layer.GAP);
    }

    /** Shares ink between a cell and the next, which gets so many 256ths. */
    private void share(int cell, int share, int amount) {
        int second = (amount * share) >> 8;
        ink[cell] += amount - second;
        ink[cell + 1] += second;
    }

    /** Inks one step across a line, from its lower side and for its width, both in 256ths of a pixel. */
    private void stroke(int row, int across, int side, int width, int amount) {
        int cell = row + across * (side >> 8);
        int first = Math.min(width, 256 - (side & 255));
        int second = Math.min(256, width - first);
        ink[cell] += (first * amount) >> 8;
        ink[cell + across] += (second * amount) >> 8;
        ink[cell + 2 * across] += ((width - first - second) * amount) >> 8;
    }
}
