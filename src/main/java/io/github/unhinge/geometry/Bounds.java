package io.github.unhinge.geometry;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import java.util.List;
import java.util.stream.Stream;

/**
 * A mesh's axis-aligned bounding box, and its bounding sphere.
 *
 * @param sphere the smallest about the box's centre that holds every vertex; a single point gets a radius of 1
 */
public record Bounds(Vec3 min, Vec3 max, Sphere sphere) {
    /** The bounds of an empty set. */
    public static final Bounds NONE = new Bounds(Vec3.ZERO, Vec3.ZERO, Sphere.UNIT);

    /** A mesh smaller than this counts as a point, since no camera could frame it. */
    private static final double SMALLEST_RADIUS = 1e-100;

    /** The bounds of points that are given as consecutive x, y and z. */
    public static Bounds of(double[] positions) {
        if (positions.length == 0) {
            return NONE;
        }
        double[] extremes = emptyBox();
        for (int point = 0; point < positions.length / 3; point++) {
            include(extremes, positions, point);
        }
        Box box = boxOf(extremes);
        return of(box, farthestDistance(box.centre(), positions));
    }

    /** The bounds of points with a given bounding box and greatest distance from its centre. */
    public static Bounds of(Box box, double radius) {
        return new Bounds(box.min(), box.max(), new Sphere(box.centre(), radius < SMALLEST_RADIUS ? 1 : radius));
    }

    public static Bounds of(List<Vec3> points) {
        return of(Vectors.flatten(points.stream()));
    }

    /** A box that holds nothing yet. Its six numbers are the minimum x, y and z, then the maximum. */
    public static double[] emptyBox() {
        double most = Double.MAX_VALUE;
        return new double[] {most, most, most, -most, -most, -most};
    }

    public static Box boxOf(double[] six) {
        return new Box(new Vec3(six[0], six[1], six[2]), new Vec3(six[3], six[4], six[5]));
    }

    /** Widens a box to hold one point of an array of x, y and z. */
    public static void include(double[] box, double[] positions, int point) {
        for (int axis = 0; axis < 3; axis++) {
            double value = positions[3 * point + axis];
            if (value < box[axis]) {
                box[axis] = value;
            }
            if (value > box[3 + axis]) {
                box[3 + axis] = value;
            }
        }
    }

    /** The greatest distance of a point from the centre. */
    public static double farthestDistance(Vec3 centre, double[] positions) {
        double greatest = 0;
        for (int at = 0; at < positions.length; at += 3) {
            double x = positions[at] - centre.x();
            double y = positions[at + 1] - centre.y();
            double z = positions[at + 2] - centre.z();
            greatest = Math.max(greatest, x * x + y * y + z * z);
        }
        return Math.sqrt(greatest);
    }

    /** The part of the box that an axis-aligned cutting plane leaves. Any other plane leaves the box whole. */
    public Bounds cutBy(Plane plane) {
        if (plane.axis() < 0) {
            return this;
        }
        Vec3 normal = plane.normal().normalized();
        Plane unit = new Plane(plane.point(), normal);
        return of(Stream.of(min, max)
                .map(corner -> corner.plus(-Math.max(0, unit.beyond(corner)), normal))
                .toList());
    }

    public Box box() {
        return new Box(min, max);
    }

    public Vec3 size() {
        return max.minus(min);
    }
}
