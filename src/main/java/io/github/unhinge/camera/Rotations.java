package io.github.unhinge.camera;

import org.joml.Matrix3d;

/**
 * Rotations about the coordinate axes, anticlockwise as seen from the axis's tip. JOML's own take the cosine from the
 * sine, which is off by up to 1e-8 near 90°, so these fill its matrices from {@link Degrees}. Each call returns a new
 * matrix; its arguments are the columns.
 */
final class Rotations {
    private Rotations() {}

    static Matrix3d aboutX(double degrees) {
        return aboutX(Degrees.cos(degrees), Degrees.sin(degrees));
    }

    static Matrix3d aboutY(double degrees) {
        return aboutY(Degrees.cos(degrees), Degrees.sin(degrees));
    }

    static Matrix3d aboutZ(double degrees) {
        double cos = Degrees.cos(degrees);
        double sin = Degrees.sin(degrees);
        return new Matrix3d(cos, sin, 0, -sin, cos, 0, 0, 0, 1);
    }

    static Matrix3d aboutX(double cos, double sin) {
        return new Matrix3d(1, 0, 0, 0, cos, sin, 0, -sin, cos);
    }

    static Matrix3d aboutY(double cos, double sin) {
        return new Matrix3d(cos, 0, -sin, 0, 1, 0, sin, 0, cos);
    }
}
