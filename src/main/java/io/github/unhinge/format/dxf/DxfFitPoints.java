package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.task.Progress;
import java.util.Arrays;

/**
 * The curve through a spline's fit points, as AutoCAD draws it: cubic, with continuous curvature and chord-length
 * parameterisation. An end with no given tangent has zero curvature.
 */
final class DxfFitPoints {
    /** Each sweep at least halves the error of every tangent. */
    private static final int SWEEPS = 50;

    private final PointList points = new PointList();
    private final PointList tangents = new PointList();
    private final boolean closed;

    private DxfFitPoints(PointList written, boolean closed) {
        for (int i = 0; i < written.size(); i++) {
            extendTo(written.get(i));
        }
        this.closed = closed && points.size() > 2;
        if (this.closed) {
            extendTo(points.get(0));
        }
    }

    /** There must be at least one point. A zero tangent means that none is given. */
    static PointList flattened(PointList written, boolean closed, Vec3 startTangent, Vec3 endTangent) {
        DxfFitPoints fit = new DxfFitPoints(written, closed);
        if (fit.points.size() == 1) {
            return fit.points;
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Progress.stopIfCancelled();
            fit.improveTangents(startTangent, endTangent);
        }
        return fit.asBezierSpans().flattened();
    }

    private void extendTo(Vec3 point) {
        if (points.size() == 0 || point.distanceTo(points.get(points.size() - 1)) > 0) {
            points.add(point);
            tangents.add(Vec3.ZERO);
        }
    }

    /** One sweep of Gauss–Seidel, which solves the closed curve's equations as simply as the open one's. */
    private void improveTangents(Vec3 startTangent, Vec3 endTangent) {
        int last = points.size() - 1;
        tangents.set(0, closed ? between(last - 1, 0) : atEnd(startTangent, 0, 1));
        for (int i = 1; i < last; i++) {
            tangents.set(i, between(i - 1, i));
        }
        tangents.set(last, closed ? tangents.get(0) : atEnd(endTangent, last - 1, last - 1));
    }

    /** The tangent at which the spans along two chords meet with equal curvature. */
    private Vec3 between(int before, int after) {
        double fraction = length(after) / (length(before) + length(after));
        return naturalTangent(before, before).times(fraction).plus(1 - fraction, naturalTangent(after, after + 1));
    }

    private Vec3 atEnd(Vec3 given, int chord, int otherEnd) {
        return given.maxAbs() > 0 ? given.normalized() : naturalTangent(chord, otherEnd);
    }

    /** The tangent at one end of a chord that gives zero curvature there, given the tangent at its other end. */
    private Vec3 naturalTangent(int chord, int otherEnd) {
        Vec3 direction = points.get(chord + 1).minus(points.get(chord)).dividedBy(length(chord));
        return direction.times(1.5).plus(-0.5, tangents.get(otherEnd));
    }

    private double length(int chord) {
        return points.get(chord).distanceTo(points.get(chord + 1));
    }

    private DxfSplineChords asBezierSpans() {
        int spans = points.size() - 1;
        PointList controls = new PointList();
        controls.add(points.get(0));
        for (int i = 0; i < spans; i++) {
            controls.add(points.get(i).plus(length(i) / 3, tangents.get(i)));
            controls.add(points.get(i + 1).plus(-length(i) / 3, tangents.get(i + 1)));
            controls.add(points.get(i + 1));
        }
        double[] weights = new double[controls.size()];
        Arrays.fill(weights, 1);
        double[] knots = new double[controls.size() + 4];
        Arrays.setAll(knots, i -> Math.min(spans, Math.max(0, i - 1) / 3));
        return new DxfSplineChords(3, controls, weights, knots);
    }
}
