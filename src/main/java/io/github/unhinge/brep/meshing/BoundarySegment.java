package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.geometry.Uv;
import java.util.function.UnaryOperator;

/** A segment of a face's boundary in 2D, with the indices of the edge samples at its ends. */
record BoundarySegment(Uv from, Uv to, int fromPoint, int toPoint) {
    Uv at(double fraction) {
        return new Uv(from.u() + fraction * (to.u() - from.u()), from.v() + fraction * (to.v() - from.v()));
    }

    double low(int direction) {
        return Math.min(from.get(direction), to.get(direction));
    }

    double high(int direction) {
        return Math.max(from.get(direction), to.get(direction));
    }

    /**
     * The other coordinate where the segment crosses the line on which one coordinate is {@code value}; NaN if it does
     * not cross.
     */
    double crossing(int direction, double value) {
        double a = from.get(direction);
        double b = to.get(direction);
        return (a > value) == (b > value)
                ? Double.NaN
                : at((value - a) / (b - a)).get(1 - direction);
    }

    BoundarySegment map(UnaryOperator<Uv> change) {
        return new BoundarySegment(change.apply(from), change.apply(to), fromPoint, toPoint);
    }
}
