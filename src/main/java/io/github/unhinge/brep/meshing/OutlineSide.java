package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.geometry.Uv;
import java.util.function.UnaryOperator;

/** A side of a face's outline in some plane, between two of the body's numbered points. */
record OutlineSide(Uv from, Uv to, int fromPoint, int toPoint) {
    Uv at(double share) {
        return new Uv(from.u() + share * (to.u() - from.u()), from.v() + share * (to.v() - from.v()));
    }

    double low(int direction) {
        return Math.min(from.get(direction), to.get(direction));
    }

    double high(int direction) {
        return Math.max(from.get(direction), to.get(direction));
    }

    /** Where it crosses a line on which a coordinate has a value, as the other coordinate; NaN if it does not. */
    double crossing(int direction, double value) {
        double a = from.get(direction);
        double b = to.get(direction);
        return (a > value) == (b > value)
                ? Double.NaN
                : at((value - a) / (b - a)).get(1 - direction);
    }

    OutlineSide map(UnaryOperator<Uv> change) {
        return new OutlineSide(change.apply(from), change.apply(to), fromPoint, toPoint);
    }
}
