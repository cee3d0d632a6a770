package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;

/** A curve in space. */
public interface Curve {
    Vec3 point(double t);

    Domain domain();

    /** The parameter of the closest point on the curve to a given point. */
    default double parameterOf(Vec3 point) {
        return NearestPoint.on(this, point);
    }
}
