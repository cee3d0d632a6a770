package io.github.unhinge.export.mesh;

import io.github.unhinge.document.Body;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.topology.Shell;
import io.github.unhinge.task.Lazy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** What is written of a body. Its instances share one of these. */
final class BodyPrimitives {
    private final Body body;
    private final int[] lines;
    private final Lazy<BitSet> solidVertices = new Lazy<>(this::findSolidVertices);

    private final Lazy<WrittenNormals> normals;

    /** {@code crease} is the angle in degrees above which an edge is sharp. */
    BodyPrimitives(Body body, double crease) {
        this.normals = new Lazy<>(() -> new WrittenNormals(body, crease));
        this.body = body;
        this.lines = looseLines(mesh());
    }

    /** A body with faces keeps its lines whole, since its shells go by the numbers of its own vertices. */
    Mesh mesh() {
        return body.mesh().faceCount() == 0 ? body.drawnMesh() : body.mesh();
    }

    /** The numbers of its lines, but for those that only mark the edges of exact faces. */
    int[] lines() {
        return lines;
    }

    WrittenNormals normals() {
        return normals.get();
    }

    int pointCount() {
        return mesh().elements().points.length;
    }

    /** The vertex at a triangle's corner. A mirror would turn the faces inside out, so it reverses their corners. */
    int corner(int triangle, int corner, boolean mirrored) {
        return mesh().triangles().corners()[3 * triangle + (mirrored ? 2 - corner : corner)];
    }

    /** Whether a triangle has fewer than three distinct vertices. */
    boolean isCollapsed(int triangle) {
        return body.shells().of(triangle) == null;
    }

    /** Whether its faces are closed, manifold and wound alike. */
    boolean isManifold() {
        return body.shells().all().stream().allMatch(shell -> shell.closure() == Shell.Closure.MANIFOLD);
    }

    /** Whether a vertex belongs to a closed shell. */
    boolean isOfSolid(int vertex) {
        return solidVertices.get().get(vertex);
    }

    private BitSet findSolidVertices() {
        BitSet vertices = new BitSet();
        for (int triangle = 0; triangle < mesh().triangleCount(); triangle++) {
            Shell shell = body.shells().of(triangle);
            for (int corner = 0; shell != null && shell.encloses() && corner < 3; corner++) {
                vertices.set(corner(triangle, corner, false));
            }
        }
        return vertices;
    }

    private static int[] looseLines(Mesh mesh) {
        int[] ends = mesh.elements().lines;
        IntStream all = IntStream.range(0, ends.length / 2);
        if (!mesh.elements().isTessellation()) {
            return all.toArray();
        }
        BitSet onLine = new BitSet();
        Arrays.stream(ends).forEach(onLine::set);
        Set<Long> sides = new HashSet<>();
        int[] corners = mesh.corners();
        for (int face = 0; face < mesh.faceCount(); face++) {
            int end = mesh.faceStart(face + 1);
            for (int i = mesh.faceStart(face), before = end - 1; i < end; before = i++) {
                if (onLine.get(corners[before]) && onLine.get(corners[i])) {
                    sides.add(key(mesh, corners[before], corners[i]));
                }
            }
        }
        return all.filter(line -> ends[2 * line] != ends[2 * line + 1]
                        && !sides.contains(key(mesh, ends[2 * line], ends[2 * line + 1])))
                .toArray();
    }

    private static long key(Mesh mesh, int a, int b) {
        return (long) Math.min(a, b) * mesh.vertexCount() + Math.max(a, b);
    }
}
