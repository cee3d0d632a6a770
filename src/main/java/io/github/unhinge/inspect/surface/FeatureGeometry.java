package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Transform;

/**
 * The unbounded surface or curve that a feature lies on.
 *
 * @param point on a plane, a line or an axis; the centre of a circle, a sphere or a torus
 * @param direction a unit normal or axis; zero where there is none
 * @param radius for a cone, the radius at {@code point}; for a torus, the minor radius
 * @param slant a cone's half angle in radians, positive if it widens along its direction
 */
public record FeatureGeometry(Kind kind, Vec3 point, Vec3 direction, double radius, double slant) {
    /** The shapes that are told apart. */
    public enum Kind {
        PLANE,
        CYLINDER,
        CONE,
        SPHERE,
        TORUS,
        FREEFORM,
        LINE,
        CIRCLE,
        CURVE
    }

    public static FeatureGeometry plane(Vec3 point, Vec3 normal) {
        return new FeatureGeometry(Kind.PLANE, point, normal, 0, 0);
    }

    public static FeatureGeometry shapeless(Kind kind, Vec3 point) {
        return new FeatureGeometry(kind, point, Vec3.ZERO, 0, 0);
    }

    public boolean isEdge() {
        return kind == Kind.LINE || kind == Kind.CIRCLE || kind == Kind.CURVE;
    }

    public boolean hasAxis() {
        return kind == Kind.CYLINDER
                || kind == Kind.CONE
                || kind == Kind.TORUS
                || kind == Kind.LINE
                || kind == Kind.CIRCLE;
    }

    /** Whether {@link #distanceTo} and {@link #normalAt} are known. */
    public boolean isAnalytic() {
        return kind == Kind.PLANE || kind == Kind.CYLINDER || kind == Kind.CONE || kind == Kind.SPHERE;
    }

    /** The signed distance of a point from an analytic surface, positive away from its axis or centre. */
    public double distanceTo(Vec3 target) {
        Vec3 offset = target.minus(point);
        return switch (kind) {
            case PLANE -> offset.dot(direction);
            case CONE -> (across(target).length() - radius) * Math.cos(slant) - offset.dot(direction) * Math.sin(slant);
            default -> across(target).length() - radius;
        };
    }

    /** The direction in which {@link #distanceTo} grows. */
    public Vec3 normalAt(Vec3 target) {
        return switch (kind) {
            case PLANE -> direction;
            case CONE -> across(target).unitOrZero().times(Math.cos(slant)).plus(-Math.sin(slant), direction);
            default -> across(target).unitOrZero();
        };
    }

    /** The point of an analytic surface that is nearest to a point. */
    public Vec3 nearest(Vec3 target) {
        return target.plus(-distanceTo(target), normalAt(target));
    }

    /** A point's coordinate along the direction. */
    public double heightOf(Vec3 target) {
        return target.minus(point).dot(direction);
    }

    public Vec3 onAxis(double height) {
        return point.plus(height, direction);
    }

    /** The perpendicular vector from the axis, or a sphere's centre, to a point. */
    public Vec3 across(Vec3 target) {
        return target.minus(onAxis(heightOf(target)));
    }

    /** The same geometry, with its point slid along the axis. */
    public FeatureGeometry at(double height) {
        return new FeatureGeometry(kind, onAxis(height), direction, radius + height * Math.tan(slant), slant);
    }

    /** This geometry after a similarity transform with the given scale. */
    public FeatureGeometry placed(Transform transform, double scale) {
        return new FeatureGeometry(
                kind,
                transform.apply(point),
                transform.applyToDirection(direction).unitOrZero(),
                radius * scale,
                slant);
    }

    /** The angle from one vector to another about the direction, from −π to π. */
    public double turn(Vec3 from, Vec3 to) {
        return Math.atan2(from.cross(to).dot(direction), from.dot(to));
    }

    /** Of an axis' two directions, the one whose largest coordinate is positive. */
    public static Vec3 positive(Vec3 axis) {
        double largest = axis.maxAbs();
        return axis.x() == largest || axis.y() == largest || axis.z() == largest ? axis : axis.negated();
    }
}
