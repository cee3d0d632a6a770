package io.github.unhinge.inspect.surface;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The areas and outward normals of a body's triangles, over its {@link TriangleAdjacency}, which numbers the triangles and
 * their sides.
 */
public final class TriangleSurface {
    /** Triangles whose normals differ by more than 37° meet at a sharp edge. So a decagon may be a circle, but an octagon is not. */
    public static final double COS_SMOOTH = Math.cos(Math.toRadians(37));

    private final double[] positions;
    private final int[] corners;
    private final TriangleAdjacency adjacency;
    private final float[] normals;
    private final double[] areas;

    /** {@code positions} are the body's, or those after a transform. */
    public TriangleSurface(Body body, double[] positions) {
        this.positions = positions;
        corners = body.mesh().triangles().corners();
        adjacency = body.adjacency();
        normals = new float[corners.length];
        areas = new double[size()];
        Parallel.split(size(), 4, (from, to) -> IntStream.range(from, to).forEach(this::measure));

        if (isInsideOut()) {
            for (int i = 0; i < normals.length; i++) {
                normals[i] = -normals[i];
            }
        }
    }

    public int size() {
        return corners.length / 3;
    }

    int vertexCount() {
        return positions.length / 3;
    }

    Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    public int from(int side) {
        return adjacency.from(side);
    }

    public int to(int side) {
        return adjacency.to(side);
    }

    public Vec3 start(int side) {
        return position(from(side));
    }

    public Vec3 end(int side) {
        return position(to(side));
    }

    public double length(int side) {
        return start(side).distanceTo(end(side));
    }

    public int opposite(int side) {
        return adjacency.opposite(side);
    }

    public int beyond(int side) {
        return adjacency.beyond(side);
    }

    /** The far vertex of the neighbour across a side. */
    public Vec3 farVertex(int side) {
        return end(TriangleAdjacency.next(opposite(side)));
    }

    /** The unit normal, which points out of the material. */
    public Vec3 normal(int triangle) {
        return new Vec3(normals[3 * triangle], normals[3 * triangle + 1], normals[3 * triangle + 2]);
    }

    /** Replaces the normal of a sliver, which rounding has made unreliable. */
    void setNormal(int triangle, Vec3 normal) {
        normals[3 * triangle] = (float) normal.x();
        normals[3 * triangle + 1] = (float) normal.y();
        normals[3 * triangle + 2] = (float) normal.z();
    }

    /** The outward normal in double precision, scaled to the triangle's area. */
    Vec3 areaNormal(int triangle) {
        Vec3 wound = Polygons.areaNormal(positions, corners, 3 * triangle, 3 * triangle + 3);
        return wound.times(wound.dot(normal(triangle)) < 0 ? -0.5 : 0.5);
    }

    public double area(int triangle) {
        return areas[triangle];
    }

    public double area(int[] triangles) {
        return Arrays.stream(triangles).mapToDouble(this::area).sum();
    }

    /** A triangle's shortest altitude. */
    double thickness(int triangle) {
        int side = 3 * triangle;
        return 2 * areas[triangle] / Math.max(length(side), Math.max(length(side + 1), length(side + 2)));
    }

    public Vec3 centroid(int triangle) {
        return start(3 * triangle)
                .plus(start(3 * triangle + 1))
                .plus(start(3 * triangle + 2))
                .times(1.0 / 3);
    }

    /** Whether a side has a neighbour, and the two do not meet at a sharp edge. */
    public boolean isSmooth(int side) {
        return opposite(side) != TriangleAdjacency.NONE && normal(side / 3).dot(normal(beyond(side))) > COS_SMOOTH;
    }

    /** The greatest distance of a triangle's corners from a surface. */
    double deviation(int triangle, FeatureGeometry geometry) {
        double most = 0;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            most = Math.max(most, Math.abs(geometry.distanceTo(start(side))));
        }
        return most;
    }

    /** The distinct vertices of at most {@code most} of some triangles, evenly sampled. */
    public List<Vec3> sample(int[] triangles, int most) {
        int count = Math.min(most, triangles.length);
        Set<Integer> vertices = new LinkedHashSet<>();
        for (int i = 0; i < 3 * count; i++) {
            int triangle = triangles[(int) ((long) (i / 3) * (triangles.length - 1) / Math.max(1, count - 1))];
            vertices.add(corners[3 * triangle + i % 3]);
        }
        return vertices.stream().map(this::position).toList();
    }

    /** The sides of some triangles that have no neighbour, or one that fails the test. */
    public int[] boundary(int[] triangles, IntPredicate belongs) {
        IntList sides = new IntList();
        for (int triangle : triangles) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (beyond(side) == TriangleAdjacency.NONE || !belongs.test(beyond(side))) {
                    sides.add(side);
                }
            }
        }
        return sides.toArray();
    }

    /** Sorts the sides of a boundary into its loops. Within a loop they are in no order. */
    public List<int[]> loops(int[] boundary) {
        Map<Integer, Integer> leaving = new HashMap<>();
        IntStream.range(0, boundary.length).forEach(i -> leaving.put(from(boundary[i]), i));
        UnionFind joined = new UnionFind(boundary.length);
        IntStream.range(0, boundary.length).forEach(i -> joined.join(i, leaving.getOrDefault(to(boundary[i]), i)));
        return Region.group(boundary.length, joined::root, boundary.length).stream()
                .filter(loop -> loop.length > 0)
                .map(loop -> Arrays.stream(loop).map(i -> boundary[i]).toArray())
                .toList();
    }

    private void measure(int triangle) {
        Vec3 doubled = Polygons.areaNormal(positions, corners, 3 * triangle, 3 * triangle + 3);
        areas[triangle] = doubled.length() / 2;
        setNormal(triangle, doubled.unitOrZero());
    }

    private boolean isInsideOut() {
        double volume = 0;
        for (int side = 0; side < corners.length; side++) {
            if (opposite(side) == TriangleAdjacency.NONE && !adjacency.isCollapsed(side / 3)) {
                return false;
            }
            if (side % 3 == 0) {
                volume += start(side).minus(position(0)).dot(normal(side / 3)) * areas[side / 3];
            }
        }
        return volume < 0;
    }
}
