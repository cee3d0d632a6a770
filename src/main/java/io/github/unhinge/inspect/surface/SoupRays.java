package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import java.util.function.IntPredicate;

/** Finds where rays cross a surface. Not thread-safe: one per worker. */
public final class SoupRays {
    /** A direction that no edge of a designed part is likely to lie in a plane with. */
    private static final Vec3 ANY_WAY = new Vec3(0.0137036, 0.0271828, 1);

    /** Hears of the triangles that a ray crosses, in no order. */
    public interface SoupHits {
        /**
         * Returns how far along the ray the search must still go.
         *
         * @param leaving whether the ray crosses from the triangle's back to its front
         */
        double onHit(int triangle, double along, boolean leaving);
    }

    private final SurfaceIndex index;
    private final int[] stack = SurfaceIndex.newStack();
    private int winding;

    public SoupRays(SurfaceIndex index) {
        this.index = index;
    }

    /** Whether a place is inside the closed surface that some of the triangles make, whichever way that faces. */
    public boolean isInside(Vec3 place, IntPredicate counted) {
        winding = 0;
        cast(place, ANY_WAY, Double.POSITIVE_INFINITY, (triangle, along, leaving) -> {
            winding += !counted.test(triangle) ? 0 : leaving ? 1 : -1;
            return Double.POSITIVE_INFINITY;
        });
        return winding != 0;
    }

    public void cast(Vec3 from, Vec3 way, double length, SoupHits listener) {
        double[] boxes = index.boxes;
        int[] nodes = index.nodes;
        double perX = inverse(way.x());
        double perY = inverse(way.y());
        double perZ = inverse(way.z());
        int nearX = perX > 0 ? 0 : 3;
        int nearY = perY > 0 ? 1 : 4;
        int nearZ = perZ > 0 ? 2 : 5;
        double reach = length;
        stack[0] = 0;
        for (int top = 1; top > 0; ) {
            int node = stack[--top];
            int at = 6 * node;
            double enter = greatest(
                    (boxes[at + nearX] - from.x()) * perX,
                    (boxes[at + nearY] - from.y()) * perY,
                    (boxes[at + nearZ] - from.z()) * perZ);
            double leave = -greatest(
                    (from.x() - boxes[at + 3 - nearX]) * perX,
                    (from.y() - boxes[at + 5 - nearY]) * perY,
                    (from.z() - boxes[at + 7 - nearZ]) * perZ);
            if (enter > leave * (1 + 1e-12) || leave < 0 || enter > reach) {
                continue;
            }
            if (nodes[3 * node + 2] != 0) {
                stack[top++] = nodes[3 * node + 2];
                stack[top++] = node + 1;
            } else {
                for (int triangle = nodes[3 * node]; triangle < nodes[3 * node + 1]; triangle++) {
                    reach = test(triangle, from, way, reach, listener);
                }
            }
        }
    }

    /** Finite, so that a ray which lies in a box's side gives no NaN. */
    private static double inverse(double component) {
        return Math.abs(component) < 1e-100 ? 1e100 : 1 / component;
    }

    private static double greatest(double a, double b, double c) {
        double ab = a > b ? a : b;
        return ab > c ? ab : c;
    }

    /**
     * The ray crosses where it passes all three sides the same way round. Two triangles work a shared side out to the same
     * bits, so no ray slips between them. It is unrolled, since this is the inner loop.
     */
    private double test(int triangle, Vec3 from, Vec3 way, double reach, SoupHits listener) {
        double[] p = index.soup.positions();
        int[] corners = index.soup.corners();
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        double atC = turn(p, a, b, from, way);
        double atA = turn(p, b, c, from, way);
        if (atC * atA < 0) {
            return reach;
        }
        double atB = turn(p, c, a, from, way);
        double sum = atA + atB + atC;
        if (atB * atA < 0 || atB * atC < 0 || sum == 0) {
            return reach;
        }
        double along = (atA * depth(p, a, from, way) + atB * depth(p, b, from, way) + atC * depth(p, c, from, way))
                / (sum * way.dot(way));
        return along > 0 && along <= reach ? Math.min(reach, listener.onHit(triangle, along, sum > 0)) : reach;
    }

    private static double turn(double[] p, int a, int b, Vec3 from, Vec3 way) {
        double ax = p[a] - from.x();
        double ay = p[a + 1] - from.y();
        double az = p[a + 2] - from.z();
        double bx = p[b] - from.x();
        double by = p[b + 1] - from.y();
        double bz = p[b + 2] - from.z();
        return way.x() * (ay * bz - az * by) + way.y() * (az * bx - ax * bz) + way.z() * (ax * by - ay * bx);
    }

    private static double depth(double[] p, int a, Vec3 from, Vec3 way) {
        return way.x() * (p[a] - from.x()) + way.y() * (p[a + 1] - from.y()) + way.z() * (p[a + 2] - from.z());
    }
}
