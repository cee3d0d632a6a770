package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;

/**
 * A point that a search has found on a surface, in the world.
 *
 * @param tangent the point, and the outward normal there
 * @param distance from where the search began
 */
public record SurfaceHit(PlacedSurface surface, int triangle, TangentPlane tangent, double distance) {
    public Vec3 point() {
        return tangent.point();
    }
}
