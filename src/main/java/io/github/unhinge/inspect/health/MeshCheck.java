package io.github.unhinge.inspect.health;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Polygons;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The shells and the defects of one mesh, in its own coordinates. */
final class MeshCheck {
    /** A face is degenerate if its area is below this fraction of its size squared, which is as small as rounding error. */
    private static final double MIN_RELATIVE_AREA = 1e-12;

    final Mesh mesh;
    final MeshDefects defects;
    final Counts counts;
    private final int[] shellOfFace;
    private final Map<Integer, CheckedShell> shells = new LinkedHashMap<>();
    private double area;

    /** What is wrong with some meshes, in numbers. */
    record Counts(
            long openEdges,
            long holes,
            long nonManifoldEdges,
            long flippedEdges,
            long degenerateFaces,
            long duplicateFaces,
            long closedCracks) {
        static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0, 0);

        Counts plus(Counts other) {
            return new Counts(
                    openEdges + other.openEdges,
                    holes + other.holes,
                    nonManifoldEdges + other.nonManifoldEdges,
                    flippedEdges + other.flippedEdges,
                    degenerateFaces + other.degenerateFaces,
                    duplicateFaces + other.duplicateFaces,
                    closedCracks + other.closedCracks);
        }
    }

    /** A shell's volume is summed about one of its own vertices, so that one far from the origin keeps its digits. */
    private static final class ShellSums {
        final Vec3 origin;
        Vec3 min;
        Vec3 max;
        double volume;

        ShellSums(Vec3 origin) {
            this.origin = origin;
            min = origin;
            max = origin;
        }
    }

    MeshCheck(Mesh mesh) {
        this.mesh = mesh;
        EdgeUses uses = new EdgeUses(mesh);
        shellOfFace = IntStream.range(0, mesh.faceCount())
                .map(face -> uses.bounds(face) ? uses.shellOf(face) : -1)
                .toArray();
        int[] open = uses.open();
        int[] nonManifold = uses.nonManifold();
        int[] flipped = uses.flipped();
        defects = new MeshDefects(mesh);
        defects.addHoles(uses.endsOf(open));
        defects.addTouching(Defect.Kind.NON_MANIFOLD, uses.endsOf(nonManifold));
        defects.addTouching(Defect.Kind.FLIPPED, uses.endsOf(flipped));
        Map<Integer, ShellSums> sums = measureFaces();
        findDuplicates();
        BitSet unclosed = uses.shellsAt(open);
        unclosed.or(uses.shellsAt(nonManifold));
        BitSet unwound = uses.shellsAt(flipped);
        sums.forEach((id, sum) -> shells.put(
                id,
                new CheckedShell(
                        id,
                        !unclosed.get(id),
                        !unclosed.get(id) && !unwound.get(id),
                        sum.volume,
                        new Box(sum.min, sum.max))));
        counts = new Counts(
                open.length,
                defects.count(Defect.Kind.HOLE),
                nonManifold.length,
                flipped.length,
                defects.count(Defect.Kind.DEGENERATE),
                defects.count(Defect.Kind.DUPLICATE),
                uses.closedCracks());
    }

    Collection<CheckedShell> shells() {
        return shells.values();
    }

    boolean isClosed() {
        return shells().stream().allMatch(CheckedShell::closed);
    }

    /** A face's shell, or null if it has shrunk to a line or a point. */
    @Nullable
    CheckedShell shellOf(int face) {
        return shells.get(shellOfFace[face]);
    }

    boolean isIn(int face, CheckedShell shell) {
        return shellOfFace[face] == shell.id();
    }

    boolean isInOpenShell(int face) {
        CheckedShell shell = shellOf(face);
        return shell != null && !shell.closed();
    }

    /** The area of the faces once they are transformed. */
    double area(Transform transform) {
        OptionalDouble scale = transform.uniformScale();
        if (scale.isPresent()) {
            return area * scale.getAsDouble() * scale.getAsDouble();
        }
        double[] moved = transform.apply(mesh.positions());
        return IntStream.range(0, mesh.faceCount())
                .mapToDouble(face -> areaNormal(moved, face).length() / 2)
                .sum();
    }

    private Vec3 areaNormal(double[] positions, int face) {
        return Polygons.areaNormal(positions, mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1));
    }

    private Map<Integer, ShellSums> measureFaces() {
        Map<Integer, ShellSums> sums = new LinkedHashMap<>();
        for (int face = 0; face < mesh.faceCount(); face++) {
            Vec3 first = mesh.position(mesh.corners()[mesh.faceStart(face)]);
            Vec3 min = first;
            Vec3 max = first;
            for (int i = mesh.faceStart(face) + 1; i < mesh.faceStart(face + 1); i++) {
                min = min.min(mesh.position(mesh.corners()[i]));
                max = max.max(mesh.position(mesh.corners()[i]));
            }
            Vec3 normal = areaNormal(mesh.positions(), face);
            double size = Math.max(max.minus(first).maxAbs(), first.minus(min).maxAbs());
            if (normal.maxAbs() <= MIN_RELATIVE_AREA * size * size) {
                // A tessellation's triangles are ours, so a thin one says nothing of the file.
                if (!mesh.elements().isTessellation()) {
                    defects.addFace(Defect.Kind.DEGENERATE, face);
                }
            } else {
                area += normal.dividedBy(size).length() * size / 2;
            }
            if (shellOfFace[face] >= 0) {
                ShellSums sum = sums.computeIfAbsent(shellOfFace[face], id -> new ShellSums(first));
                sum.volume += normal.dot(first.minus(sum.origin)) / 6;
                sum.min = sum.min.min(min);
                sum.max = sum.max.max(max);
            }
        }
        return sums;
    }

    /** Faces on the same vertices are duplicates, in any order and with either winding. */
    private void findDuplicates() {
        // An open-addressing hash table of face numbers plus one, so that 0 is an empty slot.
        int[] table = new int[mesh.faceCount() + mesh.faceCount() / 2 + 1];
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (shellOfFace[face] >= 0 && !insert(face, table)) {
                defects.addFace(Defect.Kind.DUPLICATE, face);
            }
        }
    }

    private boolean insert(int face, int[] table) {
        long hash = 0;
        for (int i = mesh.faceStart(face); i < mesh.faceStart(face + 1); i++) {
            long mixed = (mesh.corners()[i] + 1L) * 0x9E3779B97F4A7C15L;
            hash += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        }
        int slot = (int) (((hash >>> 32) * table.length) >>> 32);
        for (; table[slot] != 0; slot = (slot + 1) % table.length) {
            if (Arrays.equals(sortedCorners(table[slot] - 1), sortedCorners(face))) {
                return false;
            }
        }
        table[slot] = face + 1;
        return true;
    }

    private int[] sortedCorners(int face) {
        int[] sorted = Arrays.copyOfRange(mesh.corners(), mesh.faceStart(face), mesh.faceStart(face + 1));
        Arrays.sort(sorted);
        return sorted;
    }
}
