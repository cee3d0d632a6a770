package io.github.unhinge.format.dxf;

import io.github.unhinge.brep.geometry.ControlPoints;
import io.github.unhinge.brep.geometry.Knots;
import io.github.unhinge.brep.geometry.SplineCurve;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.task.Progress;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Approximates a drawing's B-spline by chords, with a tolerance that follows the size of each span. */
final class DxfSplineChords {
    /** How far a chord may stray, as a fraction of the size of the control points that shape it. */
    private static final double TOLERANCE = 2e-4;

    /** The relative rounding error of a coordinate. No chord is split for a smaller deviation. */
    private static final double ROUNDING = 1e-13;

    private static final int MAX_HALVINGS = 10;

    /** A span starts as up to this many chords, since the middle of an S lies on its chord. */
    private static final int FIRST_CHORDS = 4;

    private final int degree;
    private final PointList controls;

    private final double[] knots;
    private final SplineCurve curve;

    /**
     * Needs a positive weight for each control point, and {@code degree + 1} more knots than points, in ascending
     * order.
     */
    DxfSplineChords(int degree, PointList controls, double[] weights, double[] knots) {
        this.degree = degree;
        this.controls = controls;

        this.knots = knots;
        this.curve = new SplineCurve(
                new Knots(degree, knots),
                new ControlPoints(
                        IntStream.range(0, controls.size())
                                .mapToObj(controls::get)
                                .toList(),
                        Arrays.stream(weights).boxed().toList()));
    }

    /** The points of the curve from end to end. */
    PointList flattened() {
        PointList path = new PointList();
        int chords = Math.min(degree, FIRST_CHORDS);
        for (int span = degree; span < controls.size(); span++) {
            Progress.stopIfCancelled();
            double from = knots[span];
            double length = knots[span + 1] - from;
            if (length > 0 && path.size() == 0) {
                path.add(curve.pointInSpan(span, from));
            }
            double tolerance = tolerance(span);
            for (int i = 1; length > 0 && i <= chords; i++) {
                double to = i == chords ? knots[span + 1] : knots[span] + length * i / chords;
                addChords(span, from, to, curve.pointInSpan(span, to), tolerance, MAX_HALVINGS, path);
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
        Vec3 middle = curve.pointInSpan(span, half);
        Vec3 onChord = Triangle.nearestOn(path.get(path.size() - 1), end, middle);
        if (halvings > 0 && middle.distanceTo(onChord) > tolerance) {
            addChords(span, from, half, middle, tolerance, halvings - 1, path);
            addChords(span, half, to, end, tolerance, halvings - 1, path);
        } else {
            path.add(end);
        }
    }
}
