package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.task.Progress;
import java.io.IOException;

/** A rational B-spline, and its flattening into chords. */
final class DxfNurbs {
    /** How far a chord may stray, as a share of the size of the control points that shape it. */
    private static final double TOLERANCE = 2e-4;

    /** The relative rounding error of a coordinate. No chord is split for a smaller deviation. */
    private static final double ROUNDING = 1e-13;

    private static final int MAX_HALVINGS = 10;

    /** A span starts as up to this many chords, since the middle of an S lies on its chord. */
    private static final int FIRST_CHORDS = 4;

    private final int degree;
    private final PointList controls;
    private final double[] weights;
    private final double[] knots;
    /** Scratch space for de Boor's algorithm: x, y, z and the weight of each control point of a span. */
    private final double[] blend;

    /**
     * Needs a positive weight for each control point, and {@code degree + 1} more knots than points, in ascending
     * order.
     */
    DxfNurbs(int degree, PointList controls, double[] weights, double[] knots) {
        this.degree = degree;
        this.controls = controls;
        this.weights = weights;
        this.knots = knots;
        this.blend = new double[4 * (degree + 1)];
    }

    /** The points of the curve from end to end; none if its knots leave it no length. */
    PointList flattened() throws IOException {
        PointList path = new PointList();
        int chords = Math.min(degree, FIRST_CHORDS);
        for (int span = degree; span < controls.size(); span++) {
            Progress.stopIfCancelled();
            double from = knots[span];
            double length = knots[span + 1] - from;
            if (length > 0 && path.size() == 0) {
                path.add(at(span, from));
            }
            double tolerance = tolerance(span);
            for (int i = 1; length > 0 && i <= chords; i++) {
                double to = i == chords ? knots[span + 1] : knots[span] + length * i / chords;
                addChords(span, from, to, at(span, to), tolerance, MAX_HALVINGS, path);
                from = to;
            }
        }
        return path;
    }

    private double tolerance(int span) {
        Vec3 min = controls.get(span);
        Vec3 max = min;
        for (int i = span - degree; i < span; i++) {
            min = min.min(controls.get(i));
            max = max.max(controls.get(i));
        }
        return TOLERANCE * min.distanceTo(max) + ROUNDING * max.maxAbs();
    }

    private void addChords(int span, double from, double to, Vec3 end, double tolerance, int halvings, PointList path) {
        double half = (from + to) / 2;
        Vec3 middle = at(span, half);
        if (halvings > 0 && offChord(middle, path.get(path.size() - 1), end) > tolerance) {
            addChords(span, from, half, middle, tolerance, halvings - 1, path);
            addChords(span, half, to, end, tolerance, halvings - 1, path);
        } else {
            path.add(end);
        }
    }

    private static double offChord(Vec3 point, Vec3 start, Vec3 end) {
        Vec3 chord = end.minus(start);
        double square = chord.dot(chord);
        double along = square > 0 ? point.minus(start).dot(chord) / square : 0;
        return point.distanceTo(start.plus(Math.max(0, Math.min(1, along)), chord));
    }

    /**
     * De Boor's algorithm. It divides at each step, so that the curve meets a control point exactly where it should.
     */
    private Vec3 at(int span, double t) {
        int first = span - degree;
        for (int j = 0; j <= degree; j++) {
            for (int axis = 0; axis < 3; axis++) {
                blend[4 * j + axis] = controls.get(first + j, axis);
            }
            blend[4 * j + 3] = weights[first + j];
        }
        for (int round = 1; round <= degree; round++) {
            for (int j = degree; j >= round; j--) {
                double low = knots[first + j];
                double along = (t - low) / (knots[span + 1 + j - round] - low);
                double weight = (1 - along) * blend[4 * j - 1] + along * blend[4 * j + 3];
                double share = along * blend[4 * j + 3] / weight;
                for (int at = 4 * j; share != 1 && at < 4 * j + 3; at++) {
                    blend[at] = blend[at - 4] + share * (blend[at] - blend[at - 4]);
                }
                blend[4 * j + 3] = weight;
            }
        }
        return new Vec3(blend[4 * degree], blend[4 * degree + 1], blend[4 * degree + 2]);
    }
}
