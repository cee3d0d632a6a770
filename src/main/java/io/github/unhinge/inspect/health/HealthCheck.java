package io.github.unhinge.inspect.health;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.EdgeIndex;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Polygons;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Works out a mesh's {@link Health} in one pass over its faces. */
final class HealthCheck {
    /**
     * A face is degenerate if its area is below this fraction of its size squared, which is as small as rounding error.
     */
    private static final double MIN_RELATIVE_AREA = 1e-12;

    private final Mesh mesh;
    private final int[] corners;
    private final EdgeIndex index;
    private final UnionFind shells;
    private final int[] firstFaces;

    /** How many faces use each edge, counted up to 3. */
    private final byte[] uses;

    /** For each edge, how many of its first two faces run along it from its lower-numbered vertex. */
    private final byte[] ascendingUses;

    /**
     * An open-addressing hash table for finding duplicates. It holds face numbers plus one, so that 0 is an empty slot.
     */
    private final int[] faceTable;

    private final IntList degenerate = new IntList();
    private final IntList duplicate = new IntList();
    private int shellCount;
    private double area;
    private double volume;

    HealthCheck(Mesh mesh) {
        this.mesh = mesh;
        corners = mesh.corners();
        index = new EdgeIndex(mesh);
        shells = new UnionFind(mesh.faceCount());
        firstFaces = new int[mesh.edgeCount()];
        uses = new byte[mesh.edgeCount()];
        ascendingUses = new byte[mesh.edgeCount()];
        faceTable = new int[mesh.faceCount() + mesh.faceCount() / 2 + 1];
    }

    Health health() {
        for (int face = 0; face < mesh.faceCount(); face++) {
            measure(face);
            // A face that has shrunk to a line or a point would count an edge twice, and bounds nothing.
            if (hasThreeVertices(face)) {
                noteIfRepeated(face);
                connect(face);
            }
        }
        int[] boundary = edges(edge -> uses[edge] == 1);
        int[] nonManifold = edges(edge -> uses[edge] == 3);
        int[] flipped = edges(edge -> uses[edge] == 2 && ascendingUses[edge] != 1);
        DefectList defects = new DefectList(mesh);
        int holes = defects.addEdges(Defect.Kind.HOLE, boundary);
        defects.addEdges(Defect.Kind.NON_MANIFOLD, nonManifold);
        defects.addEdges(Defect.Kind.FLIPPED, flipped);
        Arrays.stream(degenerate.toArray()).forEach(face -> defects.addFace(Defect.Kind.DEGENERATE, face));
        Arrays.stream(duplicate.toArray()).forEach(face -> defects.addFace(Defect.Kind.DUPLICATE, face));
        boolean watertight = shellCount > 0 && boundary.length == 0 && nonManifold.length == 0;
        return new Health(
                watertight,
                shellCount,
                boundary.length,
                holes,
                nonManifold.length,
                flipped.length,
                degenerate.size(),
                duplicate.size(),
                area,
                watertight && flipped.length == 0 ? volume : null,
                defects);
    }

    private int[] edges(IntPredicate test) {
        return IntStream.range(0, mesh.edgeCount()).filter(test).toArray();
    }

    /** Volume is summed about the model's centre, so that one far from the origin keeps its digits. */
    private void measure(int face) {
        Vec3 first = mesh.position(corners[mesh.faceStart(face)]);
        Vec3 normal = Polygons.areaNormal(mesh.positions(), corners, mesh.faceStart(face), mesh.faceStart(face + 1));
        double size = 0;
        for (int i = mesh.faceStart(face) + 1; i < mesh.faceStart(face + 1); i++) {
            size = Math.max(size, mesh.position(corners[i]).minus(first).maxAbs());
        }
        if (normal.maxAbs() <= MIN_RELATIVE_AREA * size * size) {
            degenerate.add(face);
        } else {
            area += normal.dividedBy(size).length() * size / 2;
            volume += normal.dot(first.minus(mesh.bounds().sphere().centre())) / 6;
        }
    }

    private boolean hasThreeVertices(int face) {
        int first = corners[mesh.faceStart(face)];
        int second = first;
        for (int i = mesh.faceStart(face) + 1; i < mesh.faceStart(face + 1); i++) {
            if (second == first) {
                second = corners[i];
            } else if (corners[i] != first && corners[i] != second) {
                return true;
            }
        }
        return false;
    }

    private void connect(int face) {
        shellCount++;
        for (int i = mesh.faceStart(face), before = mesh.faceStart(face + 1) - 1;
                i < mesh.faceStart(face + 1);
                before = i++) {
            if (corners[before] == corners[i]) {
                continue;
            }
            int edge = index.between(corners[before], corners[i]);
            if (uses[edge] == 0) {
                firstFaces[edge] = face;
            } else if (shells.join(firstFaces[edge], face)) {
                shellCount--;
            }
            if (uses[edge] < 2 && corners[before] < corners[i]) {
                ascendingUses[edge]++;
            }
            uses[edge] = (byte) Math.min(3, uses[edge] + 1);
        }
    }

    /** Faces on the same vertices are duplicates, in any order and with either winding. */
    private void noteIfRepeated(int face) {
        long hash = 0;
        for (int i = mesh.faceStart(face); i < mesh.faceStart(face + 1); i++) {
            long mixed = (corners[i] + 1L) * 0x9E3779B97F4A7C15L;
            hash += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        }
        int slot = (int) (((hash >>> 32) * faceTable.length) >>> 32);
        for (; faceTable[slot] != 0; slot = (slot + 1) % faceTable.length) {
            if (Arrays.equals(sortedCorners(faceTable[slot] - 1), sortedCorners(face))) {
                duplicate.add(face);
                return;
            }
        }
        faceTable[slot] = face + 1;
    }

    private int[] sortedCorners(int face) {
        int[] sorted = Arrays.copyOfRange(corners, mesh.faceStart(face), mesh.faceStart(face + 1));
        Arrays.sort(sorted);
        return sorted;
    }
}
