package io.github.unhinge.mesh.search;

import io.github.unhinge.camera.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the nearest point to a target among the triangles that it visits. This is a tuned inner loop, which does without
 * objects what {@link Triangle#nearest} does.
 */
public final class NearestSearch implements BoxTree.ItemVisitor {
    /** A rough distance is too great by no more than this fraction. */
    public static final double ROUGHNESS = 0.01;

    private final Bvh bvh;
    private final Vec3 target;
    private final double exactUpTo;
    private double leastSquared;
    private double reach;
    private int nearest = -1;

    /** From the target to the nearest point. */
    private double dx;

    private double dy;
    private double dz;

    NearestSearch(Bvh bvh, Vec3 target, double reach, double exactUpTo) {
        this.bvh = bvh;
        this.target = target;
        this.reach = reach;
        this.exactUpTo = exactUpTo;
        leastSquared = reach * reach;
    }

    Bvh.@Nullable ClosestPoint result() {
        return nearest < 0
                ? null
                : new Bvh.ClosestPoint(nearest, target.plus(new Vec3(dx, dy, dz)), Math.sqrt(leastSquared));
    }

    @Override
    public double visit(int item) {
        return visitTriangle(bvh.triangleAt(item));
    }

    /** The nearest point is {@code a + s·ab + t·ac}, by the region of the triangle's plane that the target is over. */
    double visitTriangle(int triangle) {
        double[] p = bvh.positions;
        int a = 3 * bvh.corners[3 * triangle];
        int b = 3 * bvh.corners[3 * triangle + 1];
        int c = 3 * bvh.corners[3 * triangle + 2];
        double abX = p[b] - p[a];
        double abY = p[b + 1] - p[a + 1];
        double abZ = p[b + 2] - p[a + 2];
        double acX = p[c] - p[a];
        double acY = p[c + 1] - p[a + 1];
        double acZ = p[c + 2] - p[a + 2];
        double apX = target.x() - p[a];
        double apY = target.y() - p[a + 1];
        double apZ = target.z() - p[a + 2];
        double abab = abX * abX + abY * abY + abZ * abZ;
        double abac = abX * acX + abY * acY + abZ * acZ;
        double acac = acX * acX + acY * acY + acZ * acZ;
        double abap = abX * apX + abY * apY + abZ * apZ;
        double acap = acX * apX + acY * apY + acZ * apZ;
        // Differences of these dot products would lose a needle's width, so its region comes from cross products.
        double nX = abY * acZ - abZ * acY;
        double nY = abZ * acX - abX * acZ;
        double nZ = abX * acY - abY * acX;
        double whole = nX * nX + nY * nY + nZ * nZ;
        double s = nX * (apY * acZ - apZ * acY) + nY * (apZ * acX - apX * acZ) + nZ * (apX * acY - apY * acX);
        double t = nX * (abY * apZ - abZ * apY) + nY * (abZ * apX - abX * apZ) + nZ * (abX * apY - abY * apX);
        boolean flat = !(whole > 1e-22 * abab * acac);
        if (!flat && s >= 0 && t >= 0 && s + t <= whole) {
            double height = (nX * apX + nY * apY + nZ * apZ) / whole;
            offer(triangle, -height * nX, -height * nY, -height * nZ);
            return reach;
        }
        if (flat || t < 0) {
            double along = clamped(abap / abab);
            offer(triangle, along * abX - apX, along * abY - apY, along * abZ - apZ);
        }
        if (flat || s < 0) {
            double along = clamped(acap / acac);
            offer(triangle, along * acX - apX, along * acY - apY, along * acZ - apZ);
        }
        if (flat || s + t > whole) {
            double along = clamped((acap - abap + abab - abac) / (abab - 2 * abac + acac));
            offer(
                    triangle,
                    abX + along * (acX - abX) - apX,
                    abY + along * (acY - abY) - apY,
                    abZ + along * (acZ - abZ) - apZ);
        }
        return reach;
    }

    /** NaN, as on a side of no length, counts as 0. */
    private static double clamped(double fraction) {
        return fraction >= 1 ? 1 : fraction > 0 ? fraction : 0;
    }

    private void offer(int triangle, double x, double y, double z) {
        double squared = x * x + y * y + z * z;
        if (squared < leastSquared) {
            leastSquared = squared;
            double distance = Math.sqrt(squared);
            reach = distance <= exactUpTo ? distance : Math.max(exactUpTo, distance * (1 - ROUGHNESS));
            nearest = triangle;
            dx = x;
            dy = y;
            dz = z;
        }
    }
}
