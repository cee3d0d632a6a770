package io.github.unhinge.model;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;

/**
 * Where a mesh is.
 *
 * @param sphere the smallest about the box's centre that holds every vertex; of radius 1 round a single point
 */
public record Bounds(Vec3 min, Vec3 max, Sphere sphere) {
    /** A mesh smaller than this counts as a point, since no camera could frame it. */
    private static final double SMALLEST_RADIUS = 1e-100;

    static Bounds of(double[] positions) {
        if (positions.length == 0) {
            return new Bounds(Vec3.ZERO, Vec3.ZERO, Sphere.UNIT);
        }
        double[] low = {positions[0], positions[1], positions[2]};
        double[] high = low.clone();
        for (int i = 0; i < positions.length; i += 3) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], positions[i + axis]);
                high[axis] = Math.max(high[axis], positions[i + axis]);
            }
        }
        Vec3 min = new Vec3(low[0], low[1], low[2]);
        Vec3 max = new Vec3(high[0], high[1], high[2]);
        Vec3 centre = min.plus(max).times(0.5);
        double farthest = 0;
        for (int i = 0; i < positions.length; i += 3) {
            double x = positions[i] - centre.x();
            double y = positions[i + 1] - centre.y();
            double z = positions[i + 2] - centre.z();
            farthest = Math.max(farthest, x * x + y * y + z * z);
        }
        double radius = Math.sqrt(farthest);
        return new Bounds(min, max, new Sphere(centre, radius < SMALLEST_RADIUS ? 1 : radius));
    }

    public Vec3 size() {
        return max.minus(min);
    }
}
