package io.github.unhinge.inspect.health;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Body;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.topology.Shell;
import io.github.unhinge.mesh.topology.Shells;
import io.github.unhinge.task.Lazy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The defects and the area of one body, in its own coordinates. */
final class MeshCheck {
    /** A face is degenerate if its area is below this fraction of its size squared, which is as small as rounding error. */
    private static final double MIN_RELATIVE_AREA = 1e-12;

    final Mesh mesh;
    final MeshDefects defects;
    final Counts counts;

    /** For each vertex, a triangle that has it; made only to tell whose a defect is. */
    private final Lazy<int[]> triangleAt = new Lazy<>(this::findTriangles);

    private double area;

    /** What is wrong with some meshes, in numbers. */
    record Counts(
            long shells,
            long openEdges,
            long holes,
            long nonManifoldEdges,
            long flippedEdges,
            long degenerateFaces,
            long duplicateFaces,
            long closedCracks) {
        static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0, 0, 0);

        Counts plus(Counts other) {
            return new Counts(
                    shells + other.shells,
                    openEdges + other.openEdges,
                    holes + other.holes,
                    nonManifoldEdges + other.nonManifoldEdges,
                    flippedEdges + other.flippedEdges,
                    degenerateFaces + other.degenerateFaces,
                    duplicateFaces + other.duplicateFaces,
                    closedCracks + other.closedCracks);
        }
    }

    /** Leaves out the defects of shells that are judged elsewhere. */
    MeshCheck(Body body, Predicate<Shell> isElsewhere) {
        mesh = body.mesh();
        Shells shells = body.shells();
        IntPredicate counted = triangle -> {
            Shell shell = shells.of(triangle);
            return shell == null || !isElsewhere.test(shell);
        };
        IntList open = new IntList();
        IntList nonManifold = new IntList();
        IntList flipped = new IntList();
        body.adjacency().forEachOddEdge(edge -> {
            if (Arrays.stream(edge.sides()).anyMatch(side -> counted.test(side / 3))) {
                IntList ends = edge.isOpen() ? open : edge.isFlipped() ? flipped : nonManifold;
                ends.add(edge.from());
                ends.add(edge.to());
            }
        });
        defects = new MeshDefects(mesh);
        defects.addHoles(open.toArray());
        defects.addTouching(Defect.Kind.NON_MANIFOLD, nonManifold.toArray());
        defects.addTouching(Defect.Kind.FLIPPED, flipped.toArray());
        BitSet leftOut = new BitSet();
        BitSet bounding = new BitSet();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (shells.of(triangle) != null) {
                (counted.test(triangle) ? bounding : leftOut)
                        .set(mesh.triangles().faceOf(triangle));
            }
        }
        measureFaces(leftOut);
        findDuplicates(bounding);
        counts = new Counts(
                shells.joinedCount(isElsewhere.negate()),
                open.size() / 2,
                defects.count(Defect.Kind.HOLE),
                nonManifold.size() / 2,
                flipped.size() / 2,
                defects.count(Defect.Kind.DEGENERATE),
                defects.count(Defect.Kind.DUPLICATE),
                Arrays.stream(body.adjacency().closedCracks())
                        .filter(side -> counted.test(side / 3))
                        .count());
    }

    /** That of all the faces. */
    double area() {
        return area;
    }

    int triangleAt(int vertex) {
        return triangleAt.get()[vertex];
    }

    private int[] findTriangles() {
        int[] triangles = new int[mesh.vertexCount()];
        int[] corners = mesh.triangles().corners();
        for (int at = 0; at < corners.length; at++) {
            triangles[corners[at]] = at / 3;
        }
        return triangles;
    }

    private void measureFaces(BitSet leftOut) {
        for (int face = 0; face < mesh.faceCount(); face++) {
            Vec3 first = mesh.position(mesh.corners()[mesh.faceStart(face)]);
            double size = 0;
            for (int i = mesh.faceStart(face) + 1; i < mesh.faceStart(face + 1); i++) {
                size = Math.max(
                        size, mesh.position(mesh.corners()[i]).minus(first).maxAbs());
            }
            Vec3 normal = Polygons.areaNormal(
                    mesh.positions(), mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1));
            if (normal.maxAbs() > MIN_RELATIVE_AREA * size * size) {
                area += normal.dividedBy(size).length() * size / 2;
            } else if (!mesh.elements().isTessellation() && !leftOut.get(face)) {
                // A tessellation's triangles are ours, so a thin one says nothing of the file.
                defects.addFace(Defect.Kind.DEGENERATE, face);
            }
        }
    }

    /** Faces on the same vertices are duplicates, in any order and with either winding. */
    private void findDuplicates(BitSet faces) {
        // An open-addressing hash table of face numbers plus one, so that 0 is an empty slot.
        int[] table = new int[mesh.faceCount() + mesh.faceCount() / 2 + 1];
        faces.stream()
                .filter(face -> !insert(face, table))
                .forEach(face -> defects.addFace(Defect.Kind.DUPLICATE, face));
    }

    private boolean insert(int face, int[] table) {
        long hash = hashOf(face);
        int slot = (int) (((hash >>> 32) * table.length) >>> 32);
        for (; table[slot] != 0; slot = (slot + 1) % table.length) {
            if (hashOf(table[slot] - 1) == hash && Arrays.equals(sortedCorners(table[slot] - 1), sortedCorners(face))) {
                return false;
            }
        }
        table[slot] = face + 1;
        return true;
    }

    private long hashOf(int face) {
        long hash = 0;
        for (int i = mesh.faceStart(face); i < mesh.faceStart(face + 1); i++) {
            long mixed = (mesh.corners()[i] + 1L) * 0x9E3779B97F4A7C15L;
            hash += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        }
        return hash;
    }

    private int[] sortedCorners(int face) {
        int[] sorted = Arrays.copyOfRange(mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1));
        Arrays.sort(sorted);
        return sorted;
    }
}
