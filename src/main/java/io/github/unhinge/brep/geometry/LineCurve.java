package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;

/** The line {@code origin + t · step}. */
public record LineCurve(Vec3 origin, Vec3 step) implements Curve {
    @Override
    public Vec3 point(double t) {
        return origin.plus(t, step);
    }

    @Override
    public Domain domain() {
        return Domain.UNBOUNDED;
    }

    @Override
    public double parameterOf(Vec3 point) {
        return point.minus(origin).dot(step) / step.dot(step);
    }
}
