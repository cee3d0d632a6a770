package io.github.unhinge.format.dxf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.dxf.record.DxfRecord;
import io.github.unhinge.format.instancing.PointList;
import io.github.unhinge.text.NumberText;
import java.util.Arrays;

/** A SPLINE, in the several ways in which programs write its knots. */
final class DxfSpline {
    /** AutoCAD's own limit. */
    private static final int MAX_DEGREE = 25;

    private static final int FIT_POINT = 11;
    private static final int START_TANGENT = 12;
    private static final int END_TANGENT = 13;
    private static final int KNOT = 40;
    private static final int WEIGHT = 41;
    private static final int DEGREE = 71;
    private static final int CLOSED_OR_PERIODIC = 3;

    /** How far rounding may put a knot before its predecessor, as a fraction of the whole knot range. */
    private static final double KNOT_TOLERANCE = 1e-9;

    private final DxfRecord entity;
    private final PointList controls;
    private final boolean closed;
    private int degree;

    private DxfSpline(DxfRecord entity) {
        this.entity = entity;
        this.controls = entity.points(DxfRecord.X);
        this.closed = (entity.integer(DxfRecord.FLAGS) & CLOSED_OR_PERIODIC) != 0;
        this.degree = (int) entity.number(DEGREE, 3);
    }

    /** The points of the curve, which mean nothing if the entity is left with a fault. */
    static PointList flattened(DxfRecord entity) {
        DxfSpline spline = new DxfSpline(entity);
        return spline.controls.size() > 1 ? spline.byControlPoints() : spline.byFitPoints();
    }

    private PointList byFitPoints() {
        PointList fit = entity.points(FIT_POINT);
        if (fit.size() == 0 || !entity.isIntact()) {
            return controls;
        }
        Vec3 startTangent = entity.direction(START_TANGENT);
        return DxfFitPoints.flattened(fit, closed, startTangent, entity.direction(END_TANGENT));
    }

    private PointList byControlPoints() {
        if (degree < 1 || degree > MAX_DEGREE) {
            entity.fault("a spline's degree must be from 1 to " + MAX_DEGREE + ", not " + degree);
            return controls;
        }
        double[] written = weights();
        double[] knots = knots();
        if (!entity.isIntact()) {
            return controls;
        }
        putInOrder(knots);
        double[] weights = new double[controls.size()];
        Arrays.setAll(weights, i -> written[i % written.length]);
        return entity.isIntact() ? new DxfSplineChords(degree, controls, weights, knots).flattened() : controls;
    }

    private double[] weights() {
        double[] weights = entity.numbers(WEIGHT);
        if (weights.length < controls.size() && entity.indexOf(WEIGHT) > entity.indexOf(DxfRecord.X)) {
            return positive(weightsAfterPoints(weights.length));
        }
        // Equal weights cancel, however many there are and even where a writer puts 0 for none.
        if (Arrays.stream(weights).allMatch(weight -> weight == weights[0])) {
            return new double[] {1};
        }
        return positive(weights);
    }

    /**
     * Where each weight follows its point, a weight of 1 may be left out. Returns none if some weights remain
     * unmatched.
     */
    private double[] weightsAfterPoints(int written) {
        double[] weights = new double[controls.size()];
        int found = 0;
        for (int i = 0, point = 0; point < weights.length; i++) {
            if (entity.code(i) == DxfRecord.X) {
                double weight = entity.following(i, WEIGHT, Double.NaN);
                found += Double.isNaN(weight) ? 0 : 1;
                weights[point++] = Double.isNaN(weight) ? 1 : weight;
            }
        }
        return found == written ? weights : new double[0];
    }

    private double[] positive(double[] weights) {
        if (weights.length != controls.size() || Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
            entity.fault("a spline needs one positive weight for each control point");
        }
        return weights;
    }

    /** The full knot vector. For a periodic spline, this also repeats the first control points at the end. */
    private double[] knots() {
        double[] written = entity.numbers(KNOT);
        int count = controls.size();
        if (written.length == 0) {
            return evenKnots();
        }
        // A full list of knots needs no wrapping, whatever the flags say: AutoCAD ends a closed spline on its first
        // control point.
        if (count > degree && written.length == count + degree + 1) {
            return written;
        }
        if (closed && written.length == count + 2 * degree + 1) {
            wrapControls();
            return written;
        }
        // Some libraries leave out the first and the last knot, which do not affect the curve.
        boolean isTrimmed = count > degree && written.length == count + degree - 1;
        if (closed && written.length == count + 1 && !(isTrimmed && written[0] == written[1])) {
            wrapControls();
            double period = written[count] - written[0];
            double[] knots = new double[count + 2 * degree + 1];
            Arrays.setAll(
                    knots, i -> written[Math.floorMod(i - degree, count)] + period * Math.floorDiv(i - degree, count));
            return knots;
        }
        if (isTrimmed) {
            double[] knots = new double[written.length + 2];
            Arrays.setAll(knots, i -> written[Math.max(0, Math.min(written.length - 1, i - 1))]);
            return knots;
        }
        if (count <= degree) {
            return evenKnots();
        }
        entity.fault("a spline of degree " + degree + " with " + NumberText.count(count, "control point") + " needs "
                + NumberText.count(count + degree + 1L, "knot") + ", not " + NumberText.count(written.length));
        return written;
    }

    private double[] evenKnots() {
        degree = Math.min(degree, controls.size() - 1);
        boolean periodic = closed && !controls.get(0).equals(controls.get(controls.size() - 1));
        if (periodic) {
            wrapControls();
        }
        double[] knots = new double[controls.size() + degree + 1];
        Arrays.setAll(knots, i -> periodic ? i : Math.max(degree, Math.min(controls.size(), i)));
        return knots;
    }

    private void wrapControls() {
        for (int i = 0; i < degree; i++) {
            controls.add(controls.get(i));
        }
    }

    private void putInOrder(double[] knots) {
        double range = knots[controls.size()] - knots[degree];
        for (int i = 1; i < knots.length; i++) {
            if (range <= 0 || knots[i - 1] - knots[i] > KNOT_TOLERANCE * range) {
                entity.fault("the knots of a spline must not decrease");
                return;
            }
            knots[i] = Math.max(knots[i - 1], knots[i]);
        }
    }
}
