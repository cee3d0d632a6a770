package io.github.unhinge.render.vector;

import io.github.unhinge.render.pipeline.Projector;
import java.util.Arrays;

/**
 * Splits lines into the stretches that show and those that triangles hide, by geometry and not by sampling. A triangle
 * hides the stretch that is inside its three sides and behind its plane. One thread's.
 */
final class Splitter {
    /** In pixels: triangles are grown by this, so that nothing shows between neighbours, and thinner ones are ignored. */
    private static final double GROWTH = 1e-6;

    /** In pixels: a line this little behind a face lies on it. */
    private static final double SLACK = 5e-4;

    /** In pixels: a shorter stretch is rounding, where a line meets the corner of a face. */
    private static final double SPECK = 0.1;

    /** Shares of a line are kept as whole numbers, so that a stretch sorts as one long. */
    private static final int WHOLE = 1 << 30;

    private final Shapes triangles;
    private final ScreenGrid grid;
    private final Projector projector;
    private final int[] lastMet;
    private long[] stretches = new long[16];
    private int count;
    private int turn;
    private double start;
    private double end;
    private boolean allHidden;

    Splitter(Shapes triangles, ScreenGrid grid, Projector projector) {
        this.triangles = triangles;
        this.grid = grid;
        this.projector = projector;
        this.lastMet = new int[triangles.size()];
    }

    /** Takes a line or a point. */
    void split(Shapes lines, int line, Shapes visible, Shapes hidden) {
        turn++;
        count = 0;
        allHidden = false;
        grid.forEachNear(lines, line, triangle -> {
            if (!allHidden && lastMet[triangle] != turn) {
                lastMet[triangle] = turn;
                meet(lines, line, triangle);
            }
        });
        Arrays.sort(stretches, 0, count);
        double speck = Math.min(0.4, SPECK / lines.length(line));
        double shownFrom = 0;
        for (int i = 0; i < count; ) {
            double from = from(i);
            double to = to(i);
            for (; i < count && from(i) <= to + speck; i++) {
                to = Math.max(to, to(i));
            }
            if (to - from > speck) {
                if (from > speck) {
                    visible.addPiece(lines, line, shownFrom, from);
                }
                shownFrom = to < 1 - speck ? to : 1;
                hidden.addPiece(lines, line, from > speck ? from : 0, shownFrom);
            }
        }
        if (shownFrom < 1) {
            visible.addPiece(lines, line, shownFrom, 1);
        }
    }

    private void meet(Shapes lines, int line, int t) {
        int last = lines.corners() - 1;
        double first = raised(lines.nearness(line, 0));
        double second = raised(lines.nearness(line, last));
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
            stretches = count < stretches.length ? stretches : Arrays.copyOf(stretches, 2 * count);
            stretches[count++] = Math.round(start * WHOLE) << 32 | Math.round(end * WHOLE);
            allHidden = start == 0 && end == 1;
        }
    }

    private double raised(double nearness) {
        return nearness * (1 + 1e-14) + SLACK * projector.nearnessPerPixel(nearness);
    }

    /** Twice the signed area between a triangle's side and a point. */
    private double side(int t, int a, int b, double x, double y) {
        double ax = triangles.x(t, a);
        double ay = triangles.y(t, a);
        return (triangles.x(t, b) - ax) * (y - ay) - (triangles.y(t, b) - ay) * (x - ax);
    }

    /** Narrows the stretch to where a linear quantity is above 0; false if nothing is left. */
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

    private double from(int stretch) {
        return (double) (stretches[stretch] >> 32) / WHOLE;
    }

    private double to(int stretch) {
        return (double) (int) stretches[stretch] / WHOLE;
    }
}
