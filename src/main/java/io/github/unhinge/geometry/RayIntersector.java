package io.github.unhinge.geometry;

import io.github.unhinge.camera.Vec3;

/**
 * Tests triangles against one ray. The ray crosses a triangle if it passes all three sides with the same handedness. Two
 * triangles compute a shared side to the same bits, so no ray slips between them. It is unrolled, since this is the inner loop
 * of every search. It is for one thread.
 */
public final class RayIntersector {
    private final Vec3 from;
    private final Vec3 direction;
    private boolean leaving;

    public RayIntersector(Vec3 from, Vec3 direction) {
        this.from = from;
        this.direction = direction;
    }

    /**
     * The multiple of the direction at which the ray's line crosses a triangle; NaN if it does not. It is negative behind
     * the ray's origin. The corners are vertices of an array of x, y and z.
     */
    public double intersect(double[] positions, int a, int b, int c) {
        double atC = turn(positions, 3 * a, 3 * b);
        double atA = turn(positions, 3 * b, 3 * c);
        if (atC * atA < 0) {
            return Double.NaN;
        }
        double atB = turn(positions, 3 * c, 3 * a);
        double sum = atA + atB + atC;
        if (atB * atA < 0 || atB * atC < 0 || sum == 0) {
            return Double.NaN;
        }
        leaving = sum > 0;
        return (atA * depth(positions, 3 * a) + atB * depth(positions, 3 * b) + atC * depth(positions, 3 * c))
                / (sum * direction.dot(direction));
    }

    /** Whether the last crossing was from the triangle's back to its front. */
    public boolean isLeaving() {
        return leaving;
    }

    private double turn(double[] p, int a, int b) {
        double ax = p[a] - from.x();
        double ay = p[a + 1] - from.y();
        double az = p[a + 2] - from.z();
        double bx = p[b] - from.x();
        double by = p[b + 1] - from.y();
        double bz = p[b + 2] - from.z();
        return direction.x() * (ay * bz - az * by)
                + direction.y() * (az * bx - ax * bz)
                + direction.z() * (ax * by - ay * bx);
    }

    private double depth(double[] p, int a) {
        return direction.x() * (p[a] - from.x())
                + direction.y() * (p[a + 1] - from.y())
                + direction.z() * (p[a + 2] - from.z());
    }
}
