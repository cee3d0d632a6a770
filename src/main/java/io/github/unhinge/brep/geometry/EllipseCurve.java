package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;

/** An ellipse or a circle in the plane of x and y. The parameter is the angle from x. */
public record EllipseCurve(Axes axes, double alongX, double alongY) implements Curve {

    @Override
    public Vec3 point(double t) {
        return axes.point(alongX * Math.cos(t), alongY * Math.sin(t), 0);
    }

    @Override
    public Domain domain() {
        return Domain.ANGLE;
    }

    @Override
    public double parameterOf(Vec3 point) {
        Vec3 local = axes.local(point);
        return Math.atan2(local.y() / alongY, local.x() / alongX);
    }
}
