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
     * Takes each knot as often as its multiplicity, for {@code knots.length − degree − 1} control points.
     *
     * @throws RefusedException if they make no spline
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
            throw new RefusedException("a B-spline's knots must rise");
        }
    }

    public int degree() {
        return degree;
    }

    public int pointCount() {
        return knots.length - degree - 1;
    }

    /** The distinct knots of the part that is defined. A span of a high degree may wind, and is cut into several. */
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
     * Fills in the weights of the {@code degree + 1} control points that count at a parameter, by the recurrence of Cox and
     * de Boor, and returns the number of the first of those points.
     */
    int basis(double t, double[] weights) {
        int span = spanOf(t);
        weights[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            for (int i = 0; i < order; i++) {
                double after = knots[span + i + 1];
                double before = knots[span + i + 1 - order];
                double share = weights[i] / (after - before);
                weights[i] = carried + (after - t) * share;
                carried = (t - before) * share;
            }
            weights[order] = carried;
        }
        return span - degree;
    }

    /** The last span of some length that starts at or before a parameter. */
    private int spanOf(double t) {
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
}
