package io.github.unhinge.camera;

import java.util.Objects;

/** A sphere that holds a model; the automatic near and far planes follow it. */
public record Sphere(Vec3 centre, double radius) {
    /** The sphere to use where there is no model. */
    public static final Sphere UNIT = new Sphere(Vec3.ZERO, 1);

    public Sphere {
        Objects.requireNonNull(centre, "centre");
        if (!(radius > 0 && Double.isFinite(radius) && Double.isFinite(centre.maxAbs()))) {
            throw new RefusedException("a sphere must be finite, with a radius above 0");
        }
    }
}
