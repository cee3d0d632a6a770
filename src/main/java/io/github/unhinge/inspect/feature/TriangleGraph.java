package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.TriangleIndex;
import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A mesh's triangles with their neighbours, numbered as in its {@link TriangleIndex}. Side {@code 3t + k} runs from corner k
 * of triangle t to the next.
 */
final class TriangleGraph {
    static final int NONE = -1;

    /** Faces that bend by more than 37° meet at an edge. So ten sides may be a circle, and eight are not. */
    static final double COS_SMOOTH = Math.cos(Math.toRadians(37));

    private static final int MAX_BRANCHES = 8;

    private final double[] positions;
    private final int[] corners;
    private final int[] opposites;
    private final float[] normals;
    private final double[] areas;

    /** {@code positions} are the mesh's, or those after a transform. */
    TriangleGraph(Mesh mesh, double[] positions) {
        this.positions = positions;
        List<Chunk> chunks = mesh.triangles().chunks();
        corners = new int[3 * chunks.stream().mapToInt(Chunk::size).sum()];
        Parallel.each(chunks, chunk -> {
            for (int i = 0; i < 3 * chunk.size(); i++) {
                corners[3 * chunk.first() + i] = chunk.vertex(i / 3, i % 3);
            }
        });
        opposites = new int[corners.length];
        normals = new float[corners.length];
        areas = new double[size()];
        Parallel.split(size(), 4, (from, to) -> IntStream.range(from, to).forEach(this::measure));
        link(mesh.vertexCount());
        if (isInsideOut()) {
            for (int i = 0; i < normals.length; i++) {
                normals[i] = -normals[i];
            }
        }
    }

    int size() {
        return corners.length / 3;
    }

    int vertexCount() {
        return positions.length / 3;
    }

    Vec3 position(int vertex) {
        return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** The vertex at which a side starts. */
    int from(int side) {
        return corners[side];
    }

    int to(int side) {
        return corners[next(side)];
    }

    Vec3 start(int side) {
        return position(from(side));
    }

    Vec3 end(int side) {
        return position(to(side));
    }

    double length(int side) {
        return start(side).distanceTo(end(side));
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    /** The side that runs the other way; {@link #NONE} on a boundary, or where faces are wound unalike. */
    int opposite(int side) {
        return opposites[side];
    }

    /** The triangle beyond a side, or {@link #NONE}. */
    int beyond(int side) {
        return opposites[side] == NONE ? NONE : opposites[side] / 3;
    }

    /** The corner of the triangle beyond a side that is not on that side. */
    Vec3 wing(int side) {
        return end(next(opposites[side]));
    }

    /** It points out of the material. */
    Vec3 normal(int triangle) {
        return new Vec3(normals[3 * triangle], normals[3 * triangle + 1], normals[3 * triangle + 2]);
    }

    /** Gives a triangle that is too thin to have a normal of its own that of its surroundings. */
    void setNormal(int triangle, Vec3 normal) {
        normals[3 * triangle] = (float) normal.x();
        normals[3 * triangle + 1] = (float) normal.y();
        normals[3 * triangle + 2] = (float) normal.z();
    }

    /** The normal in full precision, at the length of the area. */
    Vec3 areaNormal(int triangle) {
        Vec3 wound = Polygons.areaNormal(positions, corners, 3 * triangle, 3 * triangle + 3);
        return wound.times(wound.dot(normal(triangle)) < 0 ? -0.5 : 0.5);
    }

    double area(int triangle) {
        return areas[triangle];
    }

    double area(int[] triangles) {
        return Arrays.stream(triangles).mapToDouble(this::area).sum();
    }

    /** The least of a triangle's heights. */
    double thickness(int triangle) {
        int side = 3 * triangle;
        return 2 * areas[triangle] / Math.max(length(side), Math.max(length(side + 1), length(side + 2)));
    }

    Vec3 centroid(int triangle) {
        return start(3 * triangle)
                .plus(start(3 * triangle + 1))
                .plus(start(3 * triangle + 2))
                .times(1.0 / 3);
    }

    /** Whether the surface goes on beyond a side without an edge. */
    boolean isSmooth(int side) {
        return opposites[side] != NONE && agreement(side, opposites[side]) > COS_SMOOTH;
    }

    /** The greatest distance of a triangle's corners from a surface. */
    double deviation(int triangle, FeatureGeometry geometry) {
        double most = 0;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            most = Math.max(most, Math.abs(geometry.distanceTo(start(side))));
        }
        return most;
    }

    /** Distinct corners of some triangles; of more than {@code most} triangles, those of an even sample. */
    List<Vec3> sample(int[] triangles, int most) {
        int count = Math.min(most, triangles.length);
        Set<Integer> vertices = new LinkedHashSet<>();
        for (int i = 0; i < 3 * count; i++) {
            int triangle = triangles[(int) ((long) (i / 3) * (triangles.length - 1) / Math.max(1, count - 1))];
            vertices.add(corners[3 * triangle + i % 3]);
        }
        return vertices.stream().map(this::position).toList();
    }

    /** The sides of some triangles beyond which there is none that belongs with them. */
    int[] boundary(int[] triangles, IntPredicate belongs) {
        IntList sides = new IntList();
        for (int triangle : triangles) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (beyond(side) == NONE || !belongs.test(beyond(side))) {
                    sides.add(side);
                }
            }
        }
        return sides.toArray();
    }

    private void measure(int triangle) {
        Vec3 doubled = Polygons.areaNormal(positions, corners, 3 * triangle, 3 * triangle + 3);
        areas[triangle] = doubled.length() / 2;
        setNormal(triangle, FeatureGeometry.unit(doubled));
    }

    /** Sorts the sides by their two vertices, which puts each beside its opposite. */
    private void link(int vertexCount) {
        int[] ends = new int[vertexCount + 1];
        for (int side = 0; side < corners.length; side++) {
            ends[Math.min(from(side), to(side)) + 1]++;
        }
        IntList.accumulate(ends);
        long[] sorted = new long[corners.length];
        for (int side = 0; side < corners.length; side++) {
            sorted[ends[Math.min(from(side), to(side))]++] = (long) Math.max(from(side), to(side)) << 32 | side;
        }
        Arrays.fill(opposites, NONE);
        Parallel.split(vertexCount, 8, (first, last) -> {
            for (int vertex = first; vertex < last; vertex++) {
                pair(sorted, vertex == 0 ? 0 : ends[vertex - 1], ends[vertex]);
            }
        });
    }

    private void pair(long[] sorted, int from, int to) {
        Arrays.sort(sorted, from, to);
        for (int at = from, end = from; at < to; at = end) {
            while (end < to && sorted[end] >>> 32 == sorted[at] >>> 32) {
                end++;
            }
            for (int own = at; own < end - 1 && end - at <= MAX_BRANCHES; own++) {
                pairWithStraightest((int) sorted[own], sorted, own + 1, end);
            }
        }
    }

    /** Where faces touch along an edge, as a bore may touch a wall, each goes on in the one that bends least. */
    private void pairWithStraightest(int side, long[] sorted, int from, int to) {
        int best = NONE;
        for (int at = from; at < to && opposites[side] == NONE; at++) {
            int other = (int) sorted[at];
            if (opposites[other] == NONE
                    && from(other) != from(side)
                    && (best == NONE || agreement(side, other) > agreement(side, best))) {
                best = other;
            }
        }
        if (best != NONE) {
            opposites[side] = best;
            opposites[best] = side;
        }
    }

    private double agreement(int side, int other) {
        return normal(side / 3).dot(normal(other / 3));
    }

    private boolean isInsideOut() {
        double volume = 0;
        for (int side = 0; side < corners.length; side++) {
            if (opposites[side] == NONE) {
                return false;
            }
            if (side % 3 == 0) {
                volume += start(side).minus(position(0)).dot(normal(side / 3)) * areas[side / 3];
            }
        }
        return volume < 0;
    }
}
