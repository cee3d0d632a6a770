package io.github.unhinge.render.vector;

import io.github.unhinge.render.pipeline.Projector;
import java.util.Arrays;

/**
 * Splits lines into the intervals that show and those that triangles hide, by geometry and not by sampling. A triangle
 * hides the interval that is inside its three sides and behind its plane. Not thread-safe: one per worker.
 */
final class HiddenLineSplitter {
    /**
     * In pixels: triangles are grown by this, so that nothing shows between neighbours, and thinner ones are ignored.
     */
    private static final double GROWTH = 1e-6;

    /** In pixels: a line this little behind a face lies on it. */
    private static final double SLACK = 5e-4;

    /** In pixels: a shorter interval is rounding error, where a line meets the corner of a face. */
    private static final double MIN_INTERVAL = 0.1;

    /** A line's parameter is stored in fixed point with this as 1, so that an interval sorts as one long. */
    private static final int FIXED_ONE = 1 << 30;

    private final ScreenPrimitives triangles;
    private final TriangleGrid grid;
    private final Projector projector;
    private final int[] lastTestedBy;
    private long[] intervals = new long[16];
    private int count;
    private int lineSerial;
    private double start;
    private double end;
    private boolean allHidden;

    HiddenLineSplitter(ScreenPrimitives triangles, TriangleGrid grid, Projector projector) {
        this.triangles = triangles;
        this.grid = grid;
        this.projector = projector;
        this.lastTestedBy = new int[triangles.size()];
    }

    /** Adds the pieces of a line, or a point, to the visible and the hidden list. */
    void split(ScreenPrimitives lines, int line, ScreenPrimitives visible, ScreenPrimitives hidden) {
        lineSerial++;
        count = 0;
        allHidden = false;
        grid.forEachNear(lines, line, triangle -> {
            if (!allHidden && lastTestedBy[triangle] != lineSerial) {
                lastTestedBy[triangle] = lineSerial;
                addHiddenInterval(lines, line, triangle);
            }
        });
        Arrays.sort(intervals, 0, count);
        double minInterval = Math.min(0.4, MIN_INTERVAL / lines.length(line));
        double shownFrom = 0;
        for (int i = 0; i < count; ) {
            double from = from(i);
            double to = to(i);
            for (; i < count && from(i) <= to + minInterval; i++) {
                to = Math.max(to, to(i));
            }
            if (to - from > minInterval) {
                if (from > minInterval) {
                    visible.addPiece(lines, line, shownFrom, from);
                }
                shownFrom = to < 1 - minInterval ? to : 1;
                hidden.addPiece(lines, line, from > minInterval ? from : 0, shownFrom);
            }
        }
        if (shownFrom < 1) {
            visible.addPiece(lines, line, shownFrom, 1);
        }
    }

    private void addHiddenInterval(ScreenPrimitives lines, int line, int t) {
        int last = lines.corners() - 1;
        double first = biased(lines.nearness(line, 0));
        double second = biased(lines.nearness(line, last));
        double nearest =
                Math.max(triangles.nearness(t, 0), Math.max(triangles.nearness(t, 1), triangles.nearness(t, 2)));
        start = 0;
        end = 1;
        if (!keepPositive(nearest - first, nearest - second)) {
            return;
        }
        double area = side(t, 0, 1, triangles.x(t, 2), triangles.y(t, 2));
        double sign = Math.signum(area);
        // How much nearer than the line the triangle's plane is, at each end, in units of the area.
        double overFirst = 0;
        double overSecond = 0;
        for (int a = 1, b = 2, opposite = 0; opposite < 3; a = b, b = opposite++) {
            double growth = GROWTH
                    * (Math.abs(triangles.x(t, b) - triangles.x(t, a))
                            + Math.abs(triangles.y(t, b) - triangles.y(t, a)));
            double atFirst = sign * side(t, a, b, lines.x(line, 0), lines.y(line, 0));
            double atSecond = sign * side(t, a, b, lines.x(line, last), lines.y(line, last));
            if (Math.abs(area) <= growth || !keepPositive(atFirst + growth, atSecond + growth)) {
                return;
            }
            overFirst += atFirst * (triangles.nearness(t, opposite) - first);
            overSecond += atSecond * (triangles.nearness(t, opposite) - second);
        }
        if (keepPositive(overFirst, overSecond)) {
            intervals = count < intervals.length ? intervals : Arrays.copyOf(intervals, 2 * count);
            intervals[count++] = Math.round(start * FIXED_ONE) << 32 | Math.round(end * FIXED_ONE);
            allHidden = start == 0 && end == 1;
        }
    }

    private double biased(double nearness) {
        return nearness * (1 + 1e-14) + SLACK * projector.nearnessPerPixel(nearness);
    }

    /** Twice the signed area between a triangle's side and a point. */
    private double side(int t, int a, int b, double x, double y) {
        double ax = triangles.x(t, a);
        double ay = triangles.y(t, a);
        return (triangles.x(t, b) - ax) * (y - ay) - (triangles.y(t, b) - ay) * (x - ax);
    }

    /** Narrows the interval to where a linear quantity is above 0. Returns false if nothing is left. */
    private boolean keepPositive(double atFirst, double atSecond) {
        if (atFirst <= 0 && atSecond <= 0) {
            return false;
        }
        if (atFirst <= 0) {
            start = Math.max(start, atFirst / (atFirst - atSecond));
        } else if (atSecond <= 0) {
            end = Math.min(end, atFirst / (atFirst - atSecond));
        }
        return start < end;
    }

    private double from(int interval) {
        return (double) (intervals[interval] >> 32) / FIXED_ONE;
    }

    private double to(int interval) {
        return (double) (int) intervals[interval] / FIXED_ONE;
    }
}
