package io.github.unhinge.geometry;

import io.github.unhinge.camera.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A point of a surface with its outward unit normal, which is zero where the surface has none.
 */
public record TangentPlane(Vec3 point, Vec3 normal) {
    /** Planes meet in no line worth finding if the squared sine of their angle is below this: about a fifth of a degree. */
    private static final double PARALLEL = 1e-5;

    /** How far a point is above the tangent plane. */
    public double heightOf(Vec3 other) {
        return other.minus(point).dot(normal);
    }

    /** The height of a triangle's lowest corner. */
    public double lowestOf(Triangle triangle) {
        return Math.min(heightOf(triangle.a()), Math.min(heightOf(triangle.b()), heightOf(triangle.c())));
    }

    /** The height of a triangle's highest corner. */
    public double highestOf(Triangle triangle) {
        return Math.max(heightOf(triangle.a()), Math.max(heightOf(triangle.b()), heightOf(triangle.c())));
    }

    /** The same plane, moved along its normal. */
    public TangentPlane raised(double by) {
        return new TangentPlane(point.plus(by, normal), normal);
    }

    /** The point of both planes that is nearest to another; null if they are parallel. */
    public @Nullable Vec3 meet(TangentPlane other, Vec3 near) {
        double cosine = normal.dot(other.normal);
        double squaredSine = 1 - cosine * cosine;
        double own = heightOf(near);
        double theirs = other.heightOf(near);
        return squaredSine < PARALLEL
                ? null
                : near.plus((cosine * theirs - own) / squaredSine, normal)
                        .plus((cosine * own - theirs) / squaredSine, other.normal);
    }
}
