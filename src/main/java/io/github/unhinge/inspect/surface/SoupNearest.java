package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Triangle;

/**
 * Finds the point of a surface that is nearest to a place. Not thread-safe: one per worker.
 *
 * <p>This is a tuned inner loop, which does without objects what {@link Triangle#nearest} does for each triangle. It starts
 * from the last answer, so places that follow each other closely are quickest.
 */
public final class SoupNearest {
    /** A rough distance is too great by no more than this share. */
    public static final double ROUGHNESS = 0.01;

    private final double[] boxes;
    private final int[] nodes;
    private final double[] positions;
    private final int[] corners;
    private final int[] stack = SurfaceIndex.newStack();
    private final double[] stacked = new double[SurfaceIndex.MAX_DEPTH];
    private double x;
    private double y;
    private double z;
    private double leastSquared;

    /** A box that is no nearer than the root of this is not opened. */
    private double limitSquared;

    private double exactSquared;
    private int triangle;

    /** From the place to the nearest point. */
    private double dx;

    private double dy;
    private double dz;

    /** The surface must not be empty. */
    public SoupNearest(SurfaceIndex index) {
        boxes = index.boxes;
        nodes = index.nodes;
        positions = index.soup.positions();
        corners = index.soup.corners();
    }

    public double distanceTo(Vec3 place) {
        return roughDistanceTo(place, Double.POSITIVE_INFINITY);
    }

    /** Exact up to some distance, and beyond it rough. From far away, thousands of triangles are nearly as near as the nearest. */
    public double roughDistanceTo(Vec3 place, double exactUpTo) {
        exactSquared = exactUpTo * exactUpTo;
        x = place.x();
        y = place.y();
        z = place.z();
        leastSquared = Double.POSITIVE_INFINITY;
        test(triangle);
        stack[0] = 0;
        stacked[0] = 0;
        for (int top = 1; top > 0; ) {
            int node = stack[--top];
            int second = nodes[3 * node + 2];
            if (stacked[top] >= limitSquared) {
                continue;
            }
            if (second == 0) {
                for (int each = nodes[3 * node]; each < nodes[3 * node + 1]; each++) {
                    test(each);
                }
            } else {
                double toFirst = squaredDistanceToBox(node + 1);
                double toSecond = squaredDistanceToBox(second);
                boolean firstIsNearer = toFirst <= toSecond;
                stack[top] = firstIsNearer ? second : node + 1;
                stacked[top++] = firstIsNearer ? toSecond : toFirst;
                stack[top] = firstIsNearer ? node + 1 : second;
                stacked[top++] = firstIsNearer ? toFirst : toSecond;
            }
        }
        return Math.sqrt(leastSquared);
    }

    /** The nearest point to the last place. */
    public Vec3 point() {
        return new Vec3(x + dx, y + dy, z + dz);
    }

    /** The triangle that holds that point. */
    public int triangle() {
        return triangle;
    }

    private double squaredDistanceToBox(int node) {
        int at = 6 * node;
        double gapX = gap(boxes[at] - x, x - boxes[at + 3]);
        double gapY = gap(boxes[at + 1] - y, y - boxes[at + 4]);
        double gapZ = gap(boxes[at + 2] - z, z - boxes[at + 5]);
        return gapX * gapX + gapY * gapY + gapZ * gapZ;
    }

    /** Whichever is above zero, or else zero, without a branch. */
    private static double gap(double below, double above) {
        return 0.5 * ((below + Math.abs(below)) + (above + Math.abs(above)));
    }

    /** The nearest point is {@code a + s·ab + t·ac}, by the region of the triangle's plane that the place is over. */
    private void test(int each) {
        int a = 3 * corners[3 * each];
        int b = 3 * corners[3 * each + 1];
        int c = 3 * corners[3 * each + 2];
        double abX = positions[b] - positions[a];
        double abY = positions[b + 1] - positions[a + 1];
        double abZ = positions[b + 2] - positions[a + 2];
        double acX = positions[c] - positions[a];
        double acY = positions[c + 1] - positions[a + 1];
        double acZ = positions[c + 2] - positions[a + 2];
        double apX = x - positions[a];
        double apY = y - positions[a + 1];
        double apZ = z - positions[a + 2];
        double abab = abX * abX + abY * abY + abZ * abZ;
        double abac = abX * acX + abY * acY + abZ * acZ;
        double acac = acX * acX + acY * acY + acZ * acZ;
        double abap = abX * apX + abY * apY + abZ * apZ;
        double acap = acX * apX + acY * apY + acZ * apZ;
        double whole = abab * acac - abac * abac;
        double s = acac * abap - abac * acap;
        double t = abab * acap - abac * abap;
        boolean flat = !(whole > 1e-14 * abab * acac);
        if (!flat && s >= 0 && t >= 0 && s + t <= whole) {
            s /= whole;
            t /= whole;
            offer(each, s * abX + t * acX - apX, s * abY + t * acY - apY, s * abZ + t * acZ - apZ);
            return;
        }
        if (flat || t < 0) {
            double share = clamped(abap / abab);
            offer(each, share * abX - apX, share * abY - apY, share * abZ - apZ);
        }
        if (flat || s < 0) {
            double share = clamped(acap / acac);
            offer(each, share * acX - apX, share * acY - apY, share * acZ - apZ);
        }
        if (flat || s + t > whole) {
            double share = clamped((acap - abap + abab - abac) / (abab - 2 * abac + acac));
            offer(
                    each,
                    abX + share * (acX - abX) - apX,
                    abY + share * (acY - abY) - apY,
                    abZ + share * (acZ - abZ) - apZ);
        }
    }

    /** A share that is no number, as on a side of no length, counts as 0. */
    private static double clamped(double share) {
        return share >= 1 ? 1 : share > 0 ? share : 0;
    }

    private void offer(int each, double wayX, double wayY, double wayZ) {
        double squared = wayX * wayX + wayY * wayY + wayZ * wayZ;
        if (squared < leastSquared) {
            leastSquared = squared;
            double rough = squared * (1 - ROUGHNESS) * (1 - ROUGHNESS);
            limitSquared = squared <= exactSquared ? squared : rough > exactSquared ? rough : exactSquared;
            triangle = each;
            dx = wayX;
            dy = wayY;
            dz = wayZ;
        }
    }
}
