package io.github.unhinge.render.vector;

import static io.github.unhinge.render.vector.TriangleOverlap.GROWTH;
import static io.github.unhinge.render.vector.TriangleOverlap.REACH;

/**
 * Bounds some triangles or lines on the screen by pairs of parallel planes. A box alone would fit slanted slivers and
 * stacks loosely, so there is also a slab along each side of the largest primitive, and one along their mean plane.
 */
final class ScreenBounds {
    /** The range of {@code perX · x + perY · y + perNearness · nearness} over the corners. */
    private static final class Slab {
        private final double perX, perY, perNearness;
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;

        Slab(double perX, double perY, double perNearness) {
            this.perX = perX;
            this.perY = perY;
            this.perNearness = perNearness;
        }

        void include(double x, double y, double nearness) {
            double value = perX * x + perY * y + perNearness * nearness;
            low = value < low ? value : low;
            high = value > high ? value : high;
        }

        double at0(SegmentInterval line) {
            return perX * line.x0 + perY * line.y0 + perNearness * line.nearness0;
        }

        double at1(SegmentInterval line) {
            return perX * line.x1 + perY * line.y1 + perNearness * line.nearness1;
        }

        /** The most that the value can change within {@code REACH} pixels of a corner. */
        double margin() {
            return REACH * (Math.abs(perX) + Math.abs(perY));
        }

        boolean keepInside(SegmentInterval line) {
            return line.keepBetween(low - margin(), high + margin(), at0(line), at1(line));
        }

        boolean keepBelowTop(SegmentInterval line) {
            return line.keepPositive(high + margin() - at0(line), high + margin() - at1(line));
        }

        boolean keepAboveBottom(SegmentInterval line) {
            return line.keepPositive(at0(line) - low + margin(), at1(line) - low + margin());
        }
    }

    private final double left, right, top, bottom, nearest;
    private final Slab firstSide, secondSide, thirdSide, plane;

    /** Bounds the primitives that a range of {@code order} lists. */
    ScreenBounds(ScreenPrimitives primitives, int[] order, int from, int to) {
        boolean lines = primitives.corners() == 2;
        int largest = order[from];
        double largestSize = 0;
        double area = 0;
        double riseX = 0;
        double riseY = 0;
        for (int i = from; i < to; i++) {
            double size = lines ? primitives.length(order[i]) : Math.abs(primitives.doubleArea(order[i]));
            if (size > largestSize) {
                largest = order[i];
                largestSize = size;
            }
            area += size;
            riseX += lines ? 0 : primitives.rise(order[i], 0);
            riseY += lines ? 0 : primitives.rise(order[i], 1);
        }
        int last = primitives.corners() - 1;
        firstSide = along(primitives, largest, 0, 1);
        secondSide = along(primitives, largest, last - 1, last);
        thirdSide = along(primitives, largest, last, 0);
        plane = new Slab(-riseX / area, -riseY / area, 1);

        Slab xs = new Slab(1, 0, 0);
        Slab ys = new Slab(0, 1, 0);
        Slab nearnesses = new Slab(0, 0, 1);
        for (int i = from; i < to; i++) {
            for (int corner = 0; corner <= last; corner++) {
                double x = primitives.x(order[i], corner);
                double y = primitives.y(order[i], corner);
                double nearness = primitives.nearness(order[i], corner);
                xs.include(x, y, nearness);
                ys.include(x, y, nearness);
                nearnesses.include(x, y, nearness);
                firstSide.include(x, y, nearness);
                secondSide.include(x, y, nearness);
                thirdSide.include(x, y, nearness);
                plane.include(x, y, nearness);
            }
        }
        left = xs.low - REACH;
        right = xs.high + REACH;
        top = ys.low - REACH;
        bottom = ys.high + REACH;
        nearest = nearnesses.high;
    }

    private static Slab along(ScreenPrimitives primitives, int primitive, int a, int b) {
        return new Slab(
                primitives.y(primitive, a) - primitives.y(primitive, b),
                primitives.x(primitive, b) - primitives.x(primitive, a),
                0);
    }

    double nearest() {
        return nearest;
    }

    /** Narrows a segment to where something within the bounds may be in front of it. */
    boolean keepBehind(SegmentInterval line) {
        if (line.right < left
                || line.left > right
                || line.bottom < top
                || line.top > bottom
                || line.farthest >= nearest) {
            return false;
        }
        return plane.keepBelowTop(line)
                && line.keepBetween(left, right, line.x0, line.x1)
                && line.keepBetween(top, bottom, line.y0, line.y1)
                && line.keepPositive(nearest - line.nearness0, nearest - line.nearness1)
                && firstSide.keepInside(line)
                && secondSide.keepInside(line)
                && thirdSide.keepInside(line);
    }

    /** Narrows a segment to where it may pass through something within the bounds. */
    boolean keepWithin(SegmentInterval line) {
        return plane.keepAboveBottom(line) && keepBehind(line);
    }

    /** Whether everything within the bounds is collinear with a line on screen, to within half of {@code GROWTH}. */
    boolean liesAlong(SegmentInterval line) {
        double at0 = firstSide.at0(line);
        double at1 = firstSide.at1(line);
        double width = Math.max(firstSide.high, Math.max(at0, at1)) - Math.min(firstSide.low, Math.min(at0, at1));
        return width < GROWTH / 2 * Math.max(Math.abs(firstSide.perX), Math.abs(firstSide.perY));
    }
}
