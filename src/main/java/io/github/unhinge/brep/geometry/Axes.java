package io.github.unhinge.brep.geometry;

import io.github.unhinge.camera.Vec3;
import org.joml.Matrix4d;

/** A right-handed orthonormal frame at a point. */
public record Axes(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
    /**
     * The frame with z along an axis, and x as close as possible to a direction. If the two are parallel, x is
     * arbitrary.
     */
    public static Axes of(Vec3 origin, Vec3 axis, Vec3 towardX) {
        Vec3 z = axis.normalized();
        Vec3 across = z.cross(towardX);
        Vec3 y = (across.length() > 1e-9 * towardX.length() ? across : z.cross(Math.abs(z.x()) < 0.9 ? Vec3.X : Vec3.Z))
                .normalized();
        return new Axes(origin, y.cross(z), y, z);
    }

    public Vec3 point(double a, double b, double c) {
        return new Vec3(
                origin.x() + a * x.x() + b * y.x() + c * z.x(),
                origin.y() + a * x.y() + b * y.y() + c * z.y(),
                origin.z() + a * x.z() + b * y.z() + c * z.z());
    }

    /** The point at a distance from the z axis, an angle from x, and a height. */
    public Vec3 around(double radius, double angle, double height) {
        return point(radius * Math.cos(angle), radius * Math.sin(angle), height);
    }

    public Vec3 local(Vec3 point) {
        Vec3 offset = point.minus(origin);
        return new Vec3(offset.dot(x), offset.dot(y), offset.dot(z));
    }

    /** A point's distance from the z axis, angle and height, as {@link #around} takes them. */
    public Vec3 cylindrical(Vec3 point) {
        Vec3 local = local(point);
        return new Vec3(
                Math.sqrt(local.x() * local.x() + local.y() * local.y()), Math.atan2(local.y(), local.x()), local.z());
    }

    /** A new matrix that takes coordinates in this frame to the world's. */
    public Matrix4d toJoml() {
        return new Matrix4d(
                x.x(),
                x.y(),
                x.z(),
                0,
                y.x(),
                y.y(),
                y.z(),
                0,
                z.x(),
                z.y(),
                z.z(),
                0,
                origin.x(),
                origin.y(),
                origin.z(),
                1);
    }
}
