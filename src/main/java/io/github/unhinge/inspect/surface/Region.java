package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Triangles that lie on one surface.
 *
 * @param error how far their vertices may be from it; 0 only for a surface that a file states
 */
@SuppressWarnings("ArrayRecordComponent") // Regions are never compared, and may hold millions.
public record Region(FeatureGeometry geometry, int[] triangles, double error) {
    private static final int SAMPLE = 400;

    /** A neighbour's far vertex counts as on the surface within this many tolerances. */
    static final double NEAR_TOLERANCES = 8;

    static Region fitted(FeatureGeometry geometry, int[] triangles, TriangleSurface surface) {
        List<Vec3> points = surface.sample(triangles, SAMPLE);
        double digit = Math.ulp(1f)
                / 2
                * Math.max(points.get(0).maxAbs(), Box.of(points).diagonal());
        return new Region(geometry, triangles, Math.max(digit, SurfaceFits.maxDeviation(geometry, points)));
    }

    static Region flat(int[] triangles, TriangleSurface surface) {
        return fitted(meanPlane(triangles, surface), triangles, surface);
    }

    static Region freeform(int[] triangles, TriangleSurface surface) {
        return new Region(
                FeatureGeometry.shapeless(FeatureGeometry.Kind.FREEFORM, surface.centroid(triangles[0])), triangles, 0);
    }

    /** The plane through the centroid of some triangles, with their mean normal. */
    static FeatureGeometry meanPlane(int[] triangles, TriangleSurface surface) {
        Vec3 normals = Vec3.ZERO;
        Vec3 centroids = Vec3.ZERO;
        for (int triangle : triangles) {
            normals = normals.plus(surface.areaNormal(triangle));
            centroids = centroids.plus(surface.area(triangle), surface.centroid(triangle));
        }
        return FeatureGeometry.plane(centroids.dividedBy(surface.area(triangles)), normals.unitOrZero());
    }

    /**
     * Whether the region ends only because a free-form surface drifts out of tolerance there. A true face ends at an edge
     * or a change of curvature, or else fits far better than the tolerance.
     */
    boolean fadesOut(TriangleSurface surface, int[] boundary, double tolerance) {
        if (error < 0.5 * tolerance) {
            return false;
        }
        double near = 0;
        double all = 0;
        for (int side : boundary) {
            all += surface.length(side);
            if (surface.isSmooth(side)
                    && Math.abs(geometry.distanceTo(surface.farVertex(side))) < NEAR_TOLERANCES * tolerance) {
                near += surface.length(side);
            }
        }
        return near > 0.2 * all && rootMeanSquare(surface) > 0.2 * tolerance;
    }

    private double rootMeanSquare(TriangleSurface surface) {
        return Math.sqrt(surface.sample(triangles, SAMPLE).stream()
                .mapToDouble(point -> Math.pow(geometry.distanceTo(point), 2))
                .average()
                .orElse(0));
    }

    /** Sorts the indices below {@code items} into {@code count} groups by number. A negative number leaves an index out. */
    public static List<int[]> group(int items, IntUnaryOperator numberOf, int count) {
        int[] sizes = new int[count];
        IntStream.range(0, items).map(numberOf).filter(number -> number >= 0).forEach(number -> sizes[number]++);
        List<int[]> groups = Arrays.stream(sizes).mapToObj(int[]::new).toList();
        for (int item = items - 1; item >= 0; item--) {
            int number = numberOf.applyAsInt(item);
            if (number >= 0) {
                groups.get(number)[--sizes[number]] = item;
            }
        }
        return groups;
    }
}
