package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;

/** A parabola that opens along x. */
public record ParabolaCurve(Axes axes, double focalDistance) implements Curve {
    @Override
    public Vec3 point(double t) {
        return axes.point(focalDistance * t * t, 2 * focalDistance * t, 0);
    }

    @Override
    public Domain domain() {
        return Domain.UNBOUNDED;
    }

    @Override
    public double parameterOf(Vec3 point) {
        return axes.local(point).y() / (2 * focalDistance);
    }
}
