package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;
import java.util.Optional;

/** Tells whether two triangles pass through each other. Two that only touch, or lie in one plane, do not. */
final class TriangleCrossing {
    private TriangleCrossing() {}

    /**
     * The segment in which they cross, if each reaches further than some slack to both sides of the other's plane, and the
     * segment is longer than that.
     */
    static Optional<Triangle.Gap> of(Triangle first, Triangle second, double slack) {
        Vec3 firstNormal = unitNormal(first);
        Vec3 secondNormal = unitNormal(second);
        Optional<Triangle.Gap> own = cut(first, second.a(), secondNormal, slack);
        Optional<Triangle.Gap> other = own.flatMap(found -> cut(second, first.a(), firstNormal, slack));
        if (own.isEmpty() || other.isEmpty()) {
            return Optional.empty();
        }
        Vec3 from = own.get().from();
        double length = own.get().length();
        Vec3 way = own.get().to().minus(from).dividedBy(length);
        double a = other.get().from().minus(from).dot(way);
        double b = other.get().to().minus(from).dot(way);
        double start = Math.max(0, Math.min(a, b));
        double end = Math.min(length, Math.max(a, b));
        return end - start > slack
                ? Optional.of(new Triangle.Gap(from.plus(start, way), from.plus(end, way)))
                : Optional.empty();
    }

    /** Not a number for a triangle with no area, which then crosses nothing. */
    static Vec3 unitNormal(Triangle triangle) {
        Vec3 normal = triangle.b().minus(triangle.a()).cross(triangle.c().minus(triangle.a()));
        return normal.dividedBy(normal.length());
    }

    private static Optional<Triangle.Gap> cut(Triangle triangle, Vec3 point, Vec3 normal, double slack) {
        double a = triangle.a().minus(point).dot(normal);
        double b = triangle.b().minus(point).dot(normal);
        double c = triangle.c().minus(point).dot(normal);
        if (!straddle(a, b, c, slack)) {
            return Optional.empty();
        }
        // One corner is alone on its side, and the plane cuts the two sides that meet there.
        return Optional.of(
                (a > 0) == (b > 0)
                        ? cutAt(triangle.c(), c, triangle.a(), a, triangle.b(), b)
                        : (a > 0) == (c > 0)
                                ? cutAt(triangle.b(), b, triangle.a(), a, triangle.c(), c)
                                : cutAt(triangle.a(), a, triangle.b(), b, triangle.c(), c));
    }

    /** Whether three heights reach beyond some slack both above and below zero. */
    static boolean straddle(double a, double b, double c, double slack) {
        return (a > slack || b > slack || c > slack) && (a < -slack || b < -slack || c < -slack);
    }

    private static Triangle.Gap cutAt(
            Vec3 alone, double height, Vec3 one, double oneHeight, Vec3 other, double otherHeight) {
        return new Triangle.Gap(
                alone.plus(height / (height - oneHeight), one.minus(alone)),
                alone.plus(height / (height - otherHeight), other.minus(alone)));
    }
}
