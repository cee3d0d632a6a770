package io.github.unhinge.camera;

import java.util.Objects;

/**
 * The points that project to one pixel.
 *
 * @param origin the point at depth 0: the eye in perspective, a point beside it in parallel
 * @param step the direction, scaled to one unit of depth; longer than 1 away from the view axis in perspective
 */
public record Ray(Vec3 origin, Vec3 step) {
    public Ray {
        Objects.requireNonNull(origin, "origin");
        Objects.requireNonNull(step, "step");
    }

    /** The point at a depth along the view axis. */
    public Vec3 at(double depth) {
        return origin.plus(depth, step);
    }
}
