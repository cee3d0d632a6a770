package io.github.unhinge.inspect.feature;

import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Box;
import java.util.function.DoubleUnaryOperator;

/**
 * How far a file's rounding may have put vertices from their true surfaces.
 *
 * @param noise what the digits alone account for
 * @param tolerance what is allowed, since CAD programs also approximate the curves in which faces meet
 */
record CoordinatePrecision(double noise, double tolerance) {
    private static final double OF_SIZE = 4e-6;

    /** Coordinates on a coarser grid than this share of the size were meant to be round. */
    private static final double COARSEST_GRID = 3e-4;

    private static final int SAMPLE = 600;

    /** Tells whether the coordinates were written with a few decimals or a few digits; else they count as floats. */
    static CoordinatePrecision of(double[] positions) {
        Box box = Bounds.of(positions).box();
        double largest = Math.max(box.min().maxAbs(), box.max().maxAbs());
        double step = 2 * Math.ulp(1f) * largest;
        for (double grid = powerBelow(COARSEST_GRID * box.diagonal()); grid > step; grid /= 10) {
            double fixed = grid;
            double share = grid / powerBelow(largest);
            if (isOnGrid(positions, any -> fixed) || isOnGrid(positions, value -> share * powerBelow(value))) {
                step = grid;
            }
        }
        return new CoordinatePrecision(step, Math.max(OF_SIZE * box.diagonal(), 2 * step));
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
