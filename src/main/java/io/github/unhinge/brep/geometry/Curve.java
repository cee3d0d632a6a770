package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;

/** A curve in space. */
public interface Curve {
    Vec3 point(double t);

    Domain domain();

    /** The parameter of the curve's point that is nearest to a point. */
    default double parameterOf(Vec3 point) {
        return NearestPoint.on(this, point);
    }
}
