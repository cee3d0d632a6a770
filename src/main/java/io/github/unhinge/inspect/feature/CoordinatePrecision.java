package io.github.unhinge.inspect.feature;

import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Box;
import java.util.function.DoubleUnaryOperator;

/**
 * How far a file's rounding may have put vertices from their true surfaces.
 *
 * @param noise the error from rounding alone
 * @param tolerance the larger error that a fit may have, since CAD programs also approximate the curves in which faces meet
 */
record CoordinatePrecision(double noise, double tolerance) {
    /** As a fraction of the diagonal. */
    private static final double MIN_TOLERANCE = 4e-6;

    /** Coordinates on a coarser grid than this fraction of the size were designed on it, not rounded to it. */
    private static final double COARSEST_GRID = 3e-4;

    private static final int SAMPLE = 600;

    /** Tells whether the coordinates were written with a few decimals or a few digits; else they count as floats. */
    static CoordinatePrecision of(double[] positions) {
        Box box = Bounds.of(positions).box();
        double largest = Math.max(box.min().maxAbs(), box.max().maxAbs());
        double step = 2 * Math.ulp(1f) * largest;
        for (double grid = powerBelow(COARSEST_GRID * box.diagonal()); grid > step; grid /= 10) {
            double fixed = grid;
            double relativeGrid = grid / powerBelow(largest);
            if (isOnGrid(positions, any -> fixed) || isOnGrid(positions, value -> relativeGrid * powerBelow(value))) {
                step = grid;
            }
        }
        return new CoordinatePrecision(step, Math.max(MIN_TOLERANCE * box.diagonal(), 2 * step));
    }

    private static double powerBelow(double value) {
        return Math.pow(10, Math.floor(Math.log10(Math.abs(value))));
    }

    private static boolean isOnGrid(double[] positions, DoubleUnaryOperator gridAt) {
        for (int i = 0; i < Math.min(SAMPLE, positions.length); i++) {
            double value = positions[(int) ((long) i * positions.length / Math.min(SAMPLE, positions.length))];
            double steps = value / gridAt.applyAsDouble(value);
            if (Math.abs(steps - Math.rint(steps)) > 0.3) {
                return false;
            }
        }
        return true;
    }
}
