package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A mesh cut into flat pieces. A facet may be a whole plane, or one strip of a cylinder. */
final class PlanarRegions {
    private static final double COS_FLAT = Math.cos(Math.toRadians(5));

    private final TriangleSurface surface;
    private final double tolerance;
    private final int[] facetOf;
    private final int[] queue;
    private final float[] widths;
    private int count;

    PlanarRegions(TriangleSurface surface, double tolerance) {
        this.surface = surface;
        this.tolerance = tolerance;
        facetOf = new int[surface.size()];
        queue = new int[surface.size()];
        widths = new float[surface.size()];
        Arrays.fill(facetOf, TriangleAdjacency.NONE);
        for (int seed : largestFirst()) {
            if (facetOf[seed] == TriangleAdjacency.NONE) {
                grow(seed);
            }
        }
    }

    int count() {
        return count;
    }

    int of(int triangle) {
        return facetOf[triangle];
    }

    /** Twice the area of a triangle's facet over its perimeter, which for a strip is its width. */
    double widthAt(int triangle) {
        return widths[facetOf[triangle]] * tolerance;
    }

    /** A counting sort by the areas' exponents, since large triangles have the most reliable normals. */
    private int[] largestFirst() {
        IntUnaryOperator rank = triangle -> Double.MAX_EXPONENT + 1 - Math.getExponent(surface.area(triangle));
        int[] starts = new int[2 * Double.MAX_EXPONENT + 3];
        IntStream.range(0, surface.size()).forEach(triangle -> starts[rank.applyAsInt(triangle) + 1]++);
        IntList.accumulate(starts);
        int[] order = new int[surface.size()];
        IntStream.range(0, surface.size()).forEach(triangle -> order[starts[rank.applyAsInt(triangle)]++] = triangle);
        return order;
    }

    /** The plane is the mean of the triangles so far, so that the error in a small seed's normal fades. */
    private void grow(int seed) {
        Vec3 normals = Vec3.ZERO;
        Vec3 centroids = Vec3.ZERO;
        double area = 0;
        double perimeter = 0;
        int end = 0;
        queue[end++] = seed;
        facetOf[seed] = count;
        for (int at = 0; at < end; at++) {
            int triangle = queue[at];
            normals = normals.plus(surface.area(triangle), surface.normal(triangle));
            centroids = centroids.plus(surface.area(triangle), surface.centroid(triangle));
            area += surface.area(triangle);
            FeatureGeometry plane = FeatureGeometry.plane(centroids.dividedBy(area), normals.unitOrZero());
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int next = surface.beyond(side);
                if (next != TriangleAdjacency.NONE && facetOf[next] == TriangleAdjacency.NONE && joins(side, plane)) {
                    facetOf[next] = count;
                    queue[end++] = next;
                } else if (next == TriangleAdjacency.NONE || facetOf[next] != count) {
                    perimeter += surface.length(side);
                }
            }
        }
        widths[count++] = (float) (2 * area / perimeter / tolerance);
    }

    private boolean joins(int side, FeatureGeometry plane) {
        int next = surface.beyond(side);
        if (!(Math.abs(plane.distanceTo(surface.farVertex(side))) <= tolerance)) {
            return false;
        }
        if (surface.thickness(next) <= 2 * tolerance) {
            surface.setNormal(next, plane.direction());
        }
        return surface.normal(next).dot(plane.direction()) > COS_FLAT;
    }
}
