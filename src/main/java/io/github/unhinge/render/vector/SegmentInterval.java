package io.github.unhinge.render.vector;

import io.github.unhinge.render.pipeline.Projector;

/**
 * An interval of a line segment on screen, which tests narrow step by step. Its ends are parameters from 0 to 1. A
 * point is a segment of zero length. It is mutable, since a drawing makes millions of tests. Not thread-safe: one per
 * worker.
 */
final class SegmentInterval {
    /** A line at most this many pixels behind a face counts as on it. */
    private static final double SLACK = 5e-4;

    /** The whole line's ends, brought toward the eye by the slack. */
    double x0, y0, nearness0, x1, y1, nearness1;

    /** The whole line's box, which rules out most things more cheaply than narrowing does. */
    double left, right, top, bottom, farthest;

    double start;
    double end;
    private long tests;

    /** Loads another line. */
    void load(ScreenPrimitives lines, int line, Projector projector) {
        int last = lines.corners() - 1;
        x0 = lines.x(line, 0);
        y0 = lines.y(line, 0);
        nearness0 = biased(lines.nearness(line, 0), projector);
        x1 = lines.x(line, last);
        y1 = lines.y(line, last);
        nearness1 = biased(lines.nearness(line, last), projector);
        left = Math.min(x0, x1);
        right = Math.max(x0, x1);
        top = Math.min(y0, y1);
        bottom = Math.max(y0, y1);
        farthest = Math.min(nearness0, nearness1);
    }

    private static double biased(double nearness, Projector projector) {
        return nearness * (1 + 1e-14) + SLACK * projector.nearnessPerPixel(nearness);
    }

    /** Starts a test from these ends. */
    void reset(double from, double to) {
        tests++;
        start = from;
        end = to;
    }

    long tests() {
        return tests;
    }

    double middle() {
        return (start + end) / 2;
    }

    /**
     * Narrows it to where a linear quantity, given at the whole line's ends, is above 0. Returns false if nothing is
     * left.
     */
    boolean keepPositive(double at0, double at1) {
        if (at0 <= 0 && at1 <= 0) {
            return false;
        }
        if (at0 <= 0) {
            start = Math.max(start, at0 / (at0 - at1));
        } else if (at1 <= 0) {
            end = Math.min(end, at0 / (at0 - at1));
        }
        return start < end;
    }

    /** As {@link #keepPositive}, for a quantity that must lie between two bounds. */
    boolean keepBetween(double low, double high, double at0, double at1) {
        return keepPositive(at0 - low, at1 - low) && keepPositive(high - at0, high - at1);
    }

    /** Whether the whole line is in front of a triangle's box, or beside it by more than a margin in pixels. */
    boolean isClearOf(ScreenPrimitives triangles, int triangle, double margin) {
        return triangles.isOutside(triangle, 0, left - margin, right + margin)
                || triangles.isOutside(triangle, 1, top - margin, bottom + margin)
                || triangles.isOutside(triangle, 2, farthest, Double.POSITIVE_INFINITY);
    }

    /** Narrows the interval to a primitive's box, grown by a margin in pixels. */
    boolean keepInBox(ScreenPrimitives primitives, int primitive, double margin) {
        return keepBetween(primitives.min(primitive, 0) - margin, primitives.max(primitive, 0) + margin, x0, x1)
                && keepBetween(primitives.min(primitive, 1) - margin, primitives.max(primitive, 1) + margin, y0, y1);
    }
}
