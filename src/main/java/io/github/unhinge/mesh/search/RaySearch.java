package io.github.unhinge.mesh.search;

import io.github.unhinge.camera.Vec3;

/**
 * Tests triangles against one ray. The ray crosses a triangle if it passes all three sides with the same handedness. Two
 * triangles compute a shared side to the same bits, so no ray slips between them. It is unrolled, since this is the inner loop.
 */
final class RaySearch implements BoxTree.ItemVisitor {
    private final Bvh bvh;
    private final Vec3 from;
    private final Vec3 direction;
    private final Bvh.HitListener listener;
    private double reach;

    RaySearch(Bvh bvh, Vec3 from, Vec3 direction, double reach, Bvh.HitListener listener) {
        this.bvh = bvh;
        this.from = from;
        this.direction = direction;
        this.reach = reach;
        this.listener = listener;
    }

    @Override
    public double visit(int item) {
        int triangle = bvh.triangleAt(item);
        int a = 3 * bvh.corners[3 * triangle];
        int b = 3 * bvh.corners[3 * triangle + 1];
        int c = 3 * bvh.corners[3 * triangle + 2];
        double atC = turn(a, b);
        double atA = turn(b, c);
        if (atC * atA < 0) {
            return reach;
        }
        double atB = turn(c, a);
        double sum = atA + atB + atC;
        if (atB * atA < 0 || atB * atC < 0 || sum == 0) {
            return reach;
        }
        double along = (atA * depth(a) + atB * depth(b) + atC * depth(c)) / (sum * direction.dot(direction));
        if (along > 0 && along <= reach) {
            reach = Math.min(reach, listener.onHit(triangle, along, sum > 0));
        }
        return reach;
    }

    private double turn(int a, int b) {
        double[] p = bvh.positions;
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

    private double depth(int a) {
        double[] p = bvh.positions;
        return direction.x() * (p[a] - from.x())
                + direction.y() * (p[a + 1] - from.y())
                + direction.z() * (p[a + 2] - from.z());
    }
}
