package io.github.unhinge.geometry;

import io.github.unhinge.camera.Vec3;
import java.util.List;
import java.util.function.UnaryOperator;

/** Three corners, which may coincide to make a segment or a point. */
public record Triangle(Vec3 a, Vec3 b, Vec3 c) {
    /** The shortest segment between two shapes. */
    public record Gap(Vec3 from, Vec3 to) {
        public double length() {
            return from.distanceTo(to);
        }

        public Gap orShorter(Gap other) {
            return other.length() < length() ? other : this;
        }
    }

    public List<Vec3> corners() {
        return List.of(a, b, c);
    }

    /** Corner 0, 1 or 2. */
    public Vec3 corner(int index) {
        return index == 0 ? a : index == 1 ? b : c;
    }

    /** The normal about which the corners run anticlockwise, twice as long as the area. */
    public Vec3 areaNormal() {
        return b.minus(a).cross(c.minus(a));
    }

    /** Zero if it has no area. */
    public Vec3 unitNormal() {
        return areaNormal().unitOrZero();
    }

    /** Its plane. */
    public TangentPlane tangent() {
        return new TangentPlane(a, unitNormal());
    }

    public double area() {
        return areaNormal().length() / 2;
    }

    public double longestSide() {
        return Math.max(a.distanceTo(b), Math.max(b.distanceTo(c), c.distanceTo(a)));
    }

    /** Its least altitude. */
    public double width() {
        return 2 * area() / longestSide();
    }

    public Box box() {
        return new Box(a.min(b).min(c), a.max(b).max(c));
    }

    public Vec3 centroid() {
        return a.plus(b).plus(c).dividedBy(3);
    }

    public Triangle map(UnaryOperator<Vec3> change) {
        return new Triangle(change.apply(a), change.apply(b), change.apply(c));
    }

    /** The closest point on the triangle to a given point. */
    public Vec3 nearest(Vec3 point) {
        Vec3 normal = areaNormal();
        if (isOver(point, normal)) {
            return point.plus(-point.minus(a).dot(normal) / normal.dot(normal), normal);
        }
        return new Gap(point, nearestOn(a, b, point))
                .orShorter(new Gap(point, nearestOn(b, c, point)))
                .orShorter(new Gap(point, nearestOn(c, a, point)))
                .to();
    }

    /**
     * The shortest segment to another triangle. It ends at a corner, joins two sides, or lies where a side pierces the
     * other triangle.
     */
    public Gap gapTo(Triangle other) {
        Gap least = new Gap(a, other.a);
        List<Vec3> own = corners();
        List<Vec3> theirs = other.corners();
        for (int i = 0; i < 3; i++) {
            Vec3 from = own.get(i);
            Vec3 to = own.get((i + 1) % 3);
            for (Vec3 point : List.of(from, other.crossing(from, to))) {
                least = least.orShorter(new Gap(point, other.nearest(point)));
            }
            for (Vec3 point : List.of(theirs.get(i), crossing(theirs.get(i), theirs.get((i + 1) % 3)))) {
                least = least.orShorter(new Gap(nearest(point), point));
            }
            for (int j = 0; j < 3; j++) {
                least = least.orShorter(between(from, to, theirs.get(j), theirs.get((j + 1) % 3)));
            }
        }
        return least;
    }

    private boolean isOver(Vec3 point, Vec3 normal) {
        return b.minus(a).cross(point.minus(a)).dot(normal) > 0
                && c.minus(b).cross(point.minus(b)).dot(normal) > 0
                && a.minus(c).cross(point.minus(c)).dot(normal) > 0;
    }

    /** Where a segment crosses this triangle's plane, or else one of its ends. */
    private Vec3 crossing(Vec3 from, Vec3 to) {
        Vec3 normal = areaNormal();
        return along(from, to, a.minus(from).dot(normal) / to.minus(from).dot(normal));
    }

    /** The point of a segment that is nearest to another. */
    public static Vec3 nearestOn(Vec3 from, Vec3 to, Vec3 point) {
        Vec3 direction = to.minus(from);
        return along(from, to, point.minus(from).dot(direction) / direction.dot(direction));
    }

    private static Gap between(Vec3 from, Vec3 to, Vec3 otherFrom, Vec3 otherTo) {
        Vec3 direction = to.minus(from);
        Vec3 otherDirection = otherTo.minus(otherFrom);
        Vec3 across = otherDirection.cross(direction.cross(otherDirection));
        Vec3 own = along(from, to, otherFrom.minus(from).dot(across) / direction.dot(across));
        return new Gap(own, nearestOn(otherFrom, otherTo, own));
    }

    /** Interpolates along a segment. The fraction is clamped between 0 and 1, and NaN counts as 0. */
    private static Vec3 along(Vec3 from, Vec3 to, double fraction) {
        return fraction >= 1 ? to : fraction > 0 ? from.plus(fraction, to.minus(from)) : from;
    }
}
