package io.github.unhinge.render.raster;

import io.github.unhinge.render.pipeline.DepthFade;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.render.pipeline.ScreenVertices;
import org.jspecify.annotations.Nullable;

/** Inks a line for a {@link Pen}, pixel by pixel along the axis that it runs most along. This is a tuned inner loop. */
final class Stepper {
    /** From a place on the screen to one in the buffer, where whole numbers are the middles of pixels. */
    private static final double SHIFT = Canvas.BORDER - 0.5;
    /** How far, in pixels, a line may lie behind a face and still be on it. */
    private static final double LINE_SLACK = 0.002;

    /** A step's length by its slope, both in 256ths. */
    private static final char[] SECANTS = secants();

    private final int[] ink;
    private final int stride;
    private final Projector projector;
    private final DepthFade fade;
    private final double scale;

    private final double @Nullable [] limits;
    private final boolean behind;

    Stepper(int[] ink, Canvas canvas, Layer layer, Projector projector, double @Nullable [] limits, boolean behind) {
        this.ink = ink;
        this.stride = canvas.stride();
        this.projector = projector;
        this.fade = layer.fade();
        this.scale = layer.sight().scale();
        this.limits = limits;
        this.behind = behind;
    }

    /**
     * Wu's line, which shares each step's ink between the two nearest pixels. It takes a pen's units. Slanted ones come out a
     * little light, which does not show among the hundreds of thousands that make the saving worth having.
     */
    void thin(int x, int y, int dx, int dy, int weight) {
        if (Math.abs(dy) > Math.abs(dx)) {
            thin(y, x, dy, dx, stride, 1, weight);
        } else {
            thin(x, y, dx, dy, 1, stride, weight);
        }
    }

    private void thin(int major, int minor, int run, int rise, int along, int across, int weight) {
        int slope = (rise << 16) / run;
        int start = (major + Math.min(0, run) + 255) >> 8;
        int end = (major + Math.max(0, run) + 255) >> 8;
        int amount = (weight * SECANTS[Math.abs(slope) >> 8]) >> 8;
        int at = (minor << 8) + ((((start << 8) - major) * slope) >> 8);
        int[] cells = ink;
        for (int row = along * start, last = along * end; row != last; row += along, at += slope) {
            int cell = row + across * (at >> 16);
            int second = (amount * (at & 0xFFFF)) >> 16;
            cells[cell] += amount - second;
            cells[cell + across] += second;
        }
    }

    /** Inks the line's true width across at each step, and as much of the first and the last step as it covers. */
    void wide(ScreenVertices vertices, int first, int second) {
        boolean steep = Math.abs(vertices.y()[second] - vertices.y()[first])
                > Math.abs(vertices.x()[second] - vertices.x()[first]);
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
        double weight = thickness / width * fade.of(Pen.FULL, (vertices.depth()[a] + vertices.depth()[b]) * 0.5);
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

    /** Inks one step across a line, from its lower side and for its width, both in 256ths of a pixel. */
    private void stroke(int row, int across, int side, int width, int amount) {
        int cell = row + across * (side >> 8);
        int first = Math.min(width, 256 - (side & 255));
        int second = Math.min(256, width - first);
        ink[cell] += (first * amount) >> 8;
        ink[cell + across] += (second * amount) >> 8;
        ink[cell + 2 * across] += ((width - first - second) * amount) >> 8;
    }

    private static char[] secants() {
        char[] secants = new char[257];
        for (int i = 0; i < secants.length; i++) {
            secants[i] = (char) (Math.sqrt(65536 + i * i) + 0.5);
        }
        return secants;
    }
}
