package io.github.unhinge.mesh;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A mesh's axis-aligned bounding box, and its bounding sphere.
 *
 * @param sphere the smallest about the box's centre that holds every vertex; a single point gets a radius of 1
 */
public record Bounds(Vec3 min, Vec3 max, Sphere sphere) {
    /** A mesh smaller than this counts as a point, since no camera could frame it. */
    private static final double SMALLEST_RADIUS = 1e-100;

    /** The bounds of points that are given as consecutive x, y and z. */
    public static Bounds of(double[] positions) {
        if (positions.length == 0) {
            return new Bounds(Vec3.ZERO, Vec3.ZERO, Sphere.UNIT);
        }
        double[] box = emptyBox();
        for (int point = 0; point < positions.length / 3; point++) {
            include(box, positions, point);
        }
        Vec3 min = new Vec3(box[0], box[1], box[2]);
        Vec3 max = new Vec3(box[3], box[4], box[5]);
        Vec3 centre = min.plus(max).times(0.5);
        double radius = farthestDistance(centre, positions);
        return new Bounds(min, max, new Sphere(centre, radius < SMALLEST_RADIUS ? 1 : radius));
    }

    public static Bounds of(List<Vec3> points) {
        return of(points.stream()
                .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                .toArray());
    }

    /** A box that holds nothing yet. Its six numbers are the minimum x, y and z, then the maximum. */
    static double[] emptyBox() {
        double most = Double.MAX_VALUE;
        return new double[] {most, most, most, -most, -most, -most};
    }

    /** Widens a box to hold one point of an array of x, y and z. */
    static void include(double[] box, double[] positions, int point) {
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
    private static double farthestDistance(Vec3 centre, double[] positions) {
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

    /** The box's eight corners. */
    public List<Vec3> corners() {
        return IntStream.range(0, 8)
                .mapToObj(i -> new Vec3(
                        ((i & 1) == 0 ? min : max).x(), ((i & 2) == 0 ? min : max).y(), ((i & 4) == 0 ? min : max).z()))
                .toList();
    }

    public Vec3 size() {
        return max.minus(min);
    }
}
