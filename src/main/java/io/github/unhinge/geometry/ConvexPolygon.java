package io.github.unhinge.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A convex polygon in space, which planes can clip. It has no corners once it is clipped away. */
public record ConvexPolygon(List<Vec3> corners) {
    public static ConvexPolygon of(Triangle triangle) {
        return new ConvexPolygon(triangle.corners());
    }

    public boolean isEmpty() {
        return corners.isEmpty();
    }

    /** The part in which a linear function is at most zero. */
    public ConvexPolygon where(ToDoubleFunction<Vec3> function) {
        List<Vec3> kept = new ArrayList<>(corners.size() + 1);
        Vec3 last = isEmpty() ? Vec3.ZERO : corners.get(corners.size() - 1);
        double before = function.applyAsDouble(last);
        for (Vec3 corner : corners) {
            double value = function.applyAsDouble(corner);
            if ((before < 0 && value > 0) || (before > 0 && value < 0)) {
                kept.add(last.plus(before / (before - value), corner.minus(last)));
            }
            if (value <= 0) {
                kept.add(corner);
            }
            last = corner;
            before = value;
        }
        return new ConvexPolygon(kept);
    }

    /** The part that a triangle covers, seen along a direction. The triangle must run anticlockwise about it. */
    public ConvexPolygon within(Triangle triangle, Vec3 direction) {
        ConvexPolygon left = this;
        for (int side = 0; side < 3 && !left.isEmpty(); side++) {
            Vec3 from = triangle.corner(side);
            Vec3 outward = triangle.corner((side + 1) % 3).minus(from).cross(direction);
            left = left.where(point -> point.minus(from).dot(outward));
        }
        return left;
    }

    /** The mean of the corners, which lies inside. */
    public Vec3 centre() {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 corner : corners) {
            sum = sum.plus(corner.minus(corners.get(0)));
        }
        return corners.get(0).plus(sum.dividedBy(corners.size()));
    }

    /** A fan about the first corner. */
    public List<Triangle> triangles() {
        List<Triangle> fan = new ArrayList<>();
        for (int i = 2; i < corners.size(); i++) {
            fan.add(new Triangle(corners.get(0), corners.get(i - 1), corners.get(i)));
        }
        return fan;
    }

    public double area() {
        double area = 0;
        for (Triangle triangle : triangles()) {
            area += triangle.area();
        }
        return area;
    }
}
