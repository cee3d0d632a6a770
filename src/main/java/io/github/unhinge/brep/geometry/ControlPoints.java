package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import java.util.List;

/** A spline's control points with their weights, packed for summing. */
public final class ControlPoints {
    /** For each point, x, y and z times its weight, and the weight. */
    private final double[] weighted;

    /** An empty list of weights means that all are 1. */
    public ControlPoints(List<Vec3> points, List<Double> weights) {
        if (!weights.isEmpty()
                && (weights.size() != points.size() || weights.stream().anyMatch(weight -> !(weight > 0)))) {
            throw new RefusedException("a rational B-spline needs a weight above 0 for each control point");
        }
        weighted = new double[4 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            double weight = weights.isEmpty() ? 1 : weights.get(i);
            for (int axis = 0; axis < 3; axis++) {
                weighted[4 * i + axis] = weight * points.get(i).get(axis);
            }
            weighted[4 * i + 3] = weight;
        }
    }

    void requireCount(long count) {
        if (4 * count != weighted.length) {
            throw new RefusedException("a B-spline's knots do not match its number of control points");
        }
    }

    /** The weighted mean of a block of points, whose rows start {@code rowLength} apart. */
    Vec3 blend(int first, int rowLength, double[] ofRows, double[] ofColumns) {
        double x = 0;
        double y = 0;
        double z = 0;
        double total = 0;
        for (int row = 0; row < ofRows.length; row++) {
            for (int column = 0, at = 4 * (first + row * rowLength); column < ofColumns.length; column++, at += 4) {
                double weight = ofRows[row] * ofColumns[column];
                x += weight * weighted[at];
                y += weight * weighted[at + 1];
                z += weight * weighted[at + 2];
                total += weight * weighted[at + 3];
            }
        }
        return new Vec3(x / total, y / total, z / total);
    }
}
