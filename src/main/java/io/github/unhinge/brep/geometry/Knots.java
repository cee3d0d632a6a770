package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.RefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The knots and the degree of a B-spline in one direction, which give its basis functions. */
public final class Knots {
    public static final int MAX_DEGREE = 32;

    private final int degree;
    private final double[] knots;

    /**
     * Each knot is repeated by its multiplicity. The spline has {@code knots.length − degree − 1} control points.
     *
     * @throws RefusedException if the degree or the knots are invalid
     */
    public Knots(int degree, double[] knots) {
        this.degree = degree;
        this.knots = knots;
        if (degree < 1 || degree > MAX_DEGREE || pointCount() <= degree) {
            throw new RefusedException("a B-spline's degree must be from 1 to " + MAX_DEGREE
                    + ", and less than its number of control points");
        }
        if (IntStream.range(1, knots.length).anyMatch(i -> !(knots[i] >= knots[i - 1]))
                || !(knots[pointCount()] > knots[degree])) {
            throw new RefusedException("a B-spline's knots must not decrease");
        }
    }

    public int degree() {
        return degree;
    }

    public int pointCount() {
        return knots.length - degree - 1;
    }

    /** The distinct knots within the domain. A span of high degree may oscillate, so it is subdivided. */
    List<Double> breaks() {
        int parts = (degree + 2) / 3;
        List<Double> breaks = new ArrayList<>(List.of(knots[degree]));
        for (int i = degree + 1; i <= pointCount(); i++) {
            for (int left = parts - 1; left >= 0 && knots[i] > knots[i - 1]; left--) {
                breaks.add(knots[i] - (knots[i] - knots[i - 1]) * left / parts);
            }
        }
        return breaks;
    }

    /**
     * Evaluates the {@code degree + 1} basis functions that are not zero at {@code t}, by the Cox–de Boor recurrence.
     * Returns the index of the first one's control point.
     */
    int basis(int span, double t, double[] weights) {
        raise(span, t, weights, degree);
        return span - degree;
    }

    /** As {@link #basis(int, double, double[])}, in the span that holds the parameter. */
    int basis(double t, double[] weights) {
        return basis(spanOf(t), t, weights);
    }

    /** The last non-empty span that starts at or before {@code t}. */
    int spanOf(double t) {
        int low = degree;
        int high = pointCount();
        double end = knots[high];
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (t < knots[middle] || knots[middle] == end) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** As {@link #basis(double, double[])}, and also the derivative of each function. */
    int basis(double t, double[] weights, double[] slopes) {
        int span = spanOf(t);
        raise(span, t, weights, degree - 1);
        slopes[0] = 0;
        for (int i = 0; i < degree; i++) {
            slopes[i + 1] = degree * weights[i] / (knots[span + i + 1] - knots[span + i + 1 - degree]);
            slopes[i] -= slopes[i + 1];
        }
        return basis(span, t, weights);
    }

    /** Evaluates the basis functions of a degree that is no higher than the spline's. */
    private void raise(int span, double t, double[] weights, int toDegree) {
        weights[0] = 1;
        for (int order = 1; order <= toDegree; order++) {
            double carried = 0;
            for (int i = 0; i < order; i++) {
                double after = knots[span + i + 1];
                double before = knots[span + i + 1 - order];
                double ratio = weights[i] / (after - before);
                weights[i] = carried + (after - t) * ratio;
                carried = (t - before) * ratio;
            }
            weights[order] = carried;
        }
    }
}
