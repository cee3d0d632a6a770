package io.github.unhinge.geometry;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import java.util.stream.IntStream;

/**
 * A cutting plane: what lies on the side that the normal points to is cut away.
 *
 * @param normal of any length but zero; it is kept as given, so that its text reads back the same
 */
public record Plane(Vec3 point, Vec3 normal) {
    public Plane {
        if (!(normal.maxAbs() >= 1e-100 && normal.maxAbs() <= 1e100)) {
            throw new RefusedException("the plane's normal must be finite and not zero");
        }
    }

    /** The signed distance of a point, times the length of the normal. It is positive on the side that is cut away. */
    public double beyond(double x, double y, double z) {
        return (x - point.x()) * normal.x() + (y - point.y()) * normal.y() + (z - point.z()) * normal.z();
    }

    public double beyond(Vec3 place) {
        return beyond(place.x(), place.y(), place.z());
    }

    /** The axis that the plane is perpendicular to, 0, 1 or 2; or −1 if there is none. */
    public int axis() {
        return IntStream.range(0, 3)
                .filter(axis -> normal.get((axis + 1) % 3) == 0 && normal.get((axis + 2) % 3) == 0)
                .findFirst()
                .orElse(-1);
    }

    /** How far the plane is from the origin, along its normal. */
    public double offset() {
        return point.dot(normal.normalized());
    }

    /** The parallel plane at an {@link #offset}. For an axis-aligned plane the result is exact. */
    public Plane at(double offset) {
        Vec3 unit = normal.normalized();
        return new Plane(point.plus(-point.dot(unit), unit).plus(offset, unit), normal);
    }

    public Plane flipped() {
        return new Plane(point, normal.negated());
    }

    /** A frame whose u and v lie in the plane, and whose w is the unit normal. */
    public Frame frame() {
        return Frame.looking(normal.negated(), UpAxis.Z);
    }
}
