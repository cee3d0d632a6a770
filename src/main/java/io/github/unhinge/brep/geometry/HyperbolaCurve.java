package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;

/** The branch of a hyperbola that opens along x. */
public record HyperbolaCurve(Axes axes, double real, double imaginary) implements Curve {
    @Override
    public Vec3 point(double t) {
        return axes.point(real * Math.cosh(t), imaginary * Math.sinh(t), 0);
    }

    @Override
    public Domain domain() {
        return Domain.UNBOUNDED;
    }

    @Override
    public double parameterOf(Vec3 point) {
        double sinh = axes.local(point).y() / imaginary;
        return Math.copySign(Math.log(Math.abs(sinh) + Math.hypot(1, sinh)), sinh);
    }
}
