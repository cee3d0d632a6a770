package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.geometry.Vectors;
import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The faces on either side of each edge, and the dihedral angle between them. An edge's two "wings" are the opposite
 * vertices of its two triangles. They determine creases and silhouettes regardless of winding.
 */
public final class EdgeAdjacency {
    private static final int NO_WING = -1;
    private static final int TOO_MANY = -2;
    private static final double STEPS_PER_DEGREE = 100;

    /** The angle code for a boundary edge, a line, or an edge of three or more faces. It exceeds every crease angle. */
    private static final char ALWAYS_CREASE = Character.MAX_VALUE;

    /** The sine of the angle within which a face counts as edge-on, or a triangle as degenerate. */
    private static final double FLAT_TOLERANCE = 1e-6;

    /** The angle code for a bent edge inside a tessellated face, which may be a silhouette but never a crease. */
    private static final char NEVER_CREASE = Character.MAX_VALUE - 1;

    private final double[] positions;
    private final int[] edges;
    private final int[] wings;
    private final char[] bends;

    EdgeAdjacency(Mesh mesh) {
        positions = mesh.positions();
        edges = mesh.edges();
        wings = new int[edges.length];
        bends = new char[mesh.edgeCount()];
        Arrays.fill(wings, NO_WING);
        EdgeIndex index = new EdgeIndex(mesh);
        IntList slivers = new IntList();
        for (Chunk chunk : mesh.triangles().chunks()) {
            for (int i = 0; i < chunk.size(); i++) {
                addTriangle(chunk.vertex(i, 0), chunk.vertex(i, 1), chunk.vertex(i, 2), index, slivers);
            }
        }
        for (int i = 0; i < slivers.size(); i += 3) {
            bridgeSliver(slivers.get(i), slivers.get(i + 1), slivers.get(i + 2), index);
        }
        boolean tessellation = mesh.elements().isTessellation();
        Parallel.split(bends.length, 4, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                if (tessellation) {
                    bends[edge] = wings[2 * edge + 1] < 0 || bend(edge) == 0 ? 0 : NEVER_CREASE;
                } else {
                    bends[edge] = wings[2 * edge + 1] < 0 ? ALWAYS_CREASE : bend(edge);
                }
            }
        });
        int[] lines = mesh.elements().lines;
        for (int i = 0; i < lines.length; i += 2) {
            if (lines[i] != lines[i + 1]) {
                bends[index.between(lines[i], lines[i + 1])] = ALWAYS_CREASE;
            }
        }
    }

    /**
     * Which edges are creases or silhouettes.
     *
     * @param eye in homogeneous coordinates: with w = 0, the direction toward a parallel camera
     */
    public IntPredicate outline(double crease, Vec4 eye) {
        return edge -> isCrease(edge, crease) || isSilhouette(edge, eye);
    }

    /** Whether an edge's faces meet at more than an angle, or it does not have exactly two faces. */
    public boolean isCrease(int edge, double degrees) {
        return bends[edge] > degrees * STEPS_PER_DEGREE && bends[edge] != NEVER_CREASE;
    }

    /** Whether both faces of an edge project to the same side of it, or exactly one is edge-on. */
    public boolean isSilhouette(int edge, Vec4 eye) {
        return bends[edge] != 0 && bends[edge] != ALWAYS_CREASE && turnsAway(edge, eye);
    }

    /** The same test for any edge, even one that is always a crease. It holds for one that does not have exactly two faces. */
    public boolean turnsAway(int edge, Vec4 eye) {
        if (wings[2 * edge + 1] < 0) {
            return true;
        }
        double[] p = positions;
        int a = 3 * edges[2 * edge];
        int b = 3 * edges[2 * edge + 1];
        double ex = p[b] - p[a];
        double ey = p[b + 1] - p[a + 1];
        double ez = p[b + 2] - p[a + 2];
        double sx = eye.x() - eye.w() * p[a];
        double sy = eye.y() - eye.w() * p[a + 1];
        double sz = eye.z() - eye.w() * p[a + 2];
        double nx = ey * sz - ez * sy;
        double ny = ez * sx - ex * sz;
        double nz = ex * sy - ey * sx;
        int first = side(nx, ny, nz, a, 3 * wings[2 * edge]);
        return first + side(nx, ny, nz, a, 3 * wings[2 * edge + 1]) != 0;
    }

    /** Which side of a plane through vertex a the wing is on: 1 or −1, or 0 if it is in the plane. */
    private int side(double nx, double ny, double nz, int a, int wing) {
        double x = positions[wing] - positions[a];
        double y = positions[wing + 1] - positions[a + 1];
        double z = positions[wing + 2] - positions[a + 2];
        double dot = nx * x + ny * y + nz * z;
        double margin = FLAT_TOLERANCE
                * (Math.abs(nx) + Math.abs(ny) + Math.abs(nz))
                * (Math.abs(x) + Math.abs(y) + Math.abs(z));
        return (dot > margin ? 1 : 0) - (dot < -margin ? 1 : 0);
    }

    private void addTriangle(int a, int b, int c, EdgeIndex index, IntList slivers) {
        if (a == b || b == c || c == a) {
            return;
        }
        addWing(index.between(a, b), c);
        addWing(index.between(b, c), a);
        addWing(index.between(c, a), b);
        Vec3 ab = between(a, b);
        Vec3 ac = between(a, c);
        double size = Math.max(ab.maxAbs(), ac.maxAbs());
        if (ab.cross(ac).maxAbs() <= FLAT_TOLERANCE * size * size) {
            // The triangle is degenerate: list it with its middle corner last.
            boolean aIsMiddle = ab.dot(ac) < 0;
            boolean bIsMiddle = !aIsMiddle && ab.maxAbs() < ac.maxAbs();
            slivers.add(aIsMiddle ? c : a);
            slivers.add(bIsMiddle ? c : b);
            slivers.add(aIsMiddle ? a : bIsMiddle ? b : c);
        }
    }

    /** A face that is stored twice adds the same wing twice, and counts once. */
    private void addWing(int edge, int wing) {
        if (edge < 0 || wings[2 * edge] == wing || wings[2 * edge + 1] == wing) {
            return;
        }
        if (wings[2 * edge] == NO_WING) {
            wings[2 * edge] = wing;
        } else {
            wings[2 * edge + 1] = wings[2 * edge + 1] == NO_WING ? wing : TOO_MANY;
        }
    }

    /** A degenerate triangle has no normal, so each of its edges takes the wing of the triangle on its other side. */
    private void bridgeSliver(int a, int b, int middle, EdgeIndex index) {
        int longSide = index.between(a, b);
        int first = index.between(a, middle);
        int beyondLong = otherWing(longSide, middle);
        int beyondShort = otherWing(first, b);
        replaceWing(longSide, middle, beyondShort);
        replaceWing(first, b, beyondLong);
        replaceWing(index.between(middle, b), a, beyondLong);
    }

    private int otherWing(int edge, int wing) {
        return edge < 0 ? NO_WING : wings[wings[2 * edge] == wing ? 2 * edge + 1 : 2 * edge];
    }

    private void replaceWing(int edge, int old, int wing) {
        for (int at = 2 * edge; edge >= 0 && wing >= 0 && at < 2 * edge + 2; at++) {
            if (wings[at] == old) {
                wings[at] = wing;
                return;
            }
        }
    }

    private char bend(int edge) {
        int a = edges[2 * edge];
        Vec3 along = between(a, edges[2 * edge + 1]);
        // Scaled, so that products of four lengths stay within a double.
        double perUnit = 1 / along.maxAbs();
        Vec3 first = along.cross(between(a, wings[2 * edge])).times(perUnit * perUnit);
        Vec3 second = between(a, wings[2 * edge + 1]).cross(along).times(perUnit * perUnit);
        double degrees = Math.toDegrees(Vectors.angleBetween(first, second));
        return (char) Math.round(degrees * STEPS_PER_DEGREE);
    }

    private Vec3 between(int from, int to) {
        double[] p = positions;
        return new Vec3(p[3 * to] - p[3 * from], p[3 * to + 1] - p[3 * from + 1], p[3 * to + 2] - p[3 * from + 2]);
    }
}
