package io.github.unhinge.export.mesh;

import io.github.unhinge.document.Body;
import io.github.unhinge.mesh.CornerAttributes;
import io.github.unhinge.mesh.CornerNormals;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.PackedNormal;
import io.github.unhinge.mesh.SoftEdges;
import io.github.unhinge.task.Progress;
import io.github.unhinge.view.RenderOptions;
import java.util.stream.IntStream;

/** The normals that are written for a body: the file's own, and elsewhere those that it is shaded with. */
final class WrittenNormals {
    /** A normal within this cosine, of a quarter of a degree, of its triangle's own shades no differently. */
    private static final double FLAT = 0.99999;

    private final CornerAttributes authored;

    /** A {@link PackedNormal} for each corner of the faces. Empty if none is needed. */
    private final int[] computed;

    /** {@code crease} is the angle in degrees above which an edge is sharp. */
    WrittenNormals(Body body, double crease) {
        Mesh mesh = body.mesh();
        authored = mesh.attributes();
        computed = mesh.faceCount() > CornerNormals.MAX_FACES || !lacksAny(mesh) ? new int[0] : compute(body, crease);
    }

    private static boolean lacksAny(Mesh mesh) {
        return IntStream.range(0, mesh.corners().length)
                .anyMatch(corner -> mesh.attributes().normal(corner) == PackedNormal.NONE);
    }

    /** Whether it lacks normals, and has too many faces to be given any. */
    static boolean isTooLarge(Mesh mesh) {
        return mesh.faceCount() > CornerNormals.MAX_FACES && !mesh.attributes().hasNormals();
    }

    boolean isEmpty() {
        return !authored.hasNormals() && computed.length == 0;
    }

    /** A {@link PackedNormal}, which may be none. */
    int at(int corner) {
        int own = authored.normal(corner);
        return own == PackedNormal.NONE && corner < computed.length ? computed[corner] : own;
    }

    /** A body that is flat all over, such as a box, gets none. */
    private int[] compute(Body body, double crease) {
        Mesh mesh = body.mesh();
        CornerNormals smooth = body.isExact() ? body.exactNormals() : mesh.smoothNormals(creaseOf(mesh, crease));
        int[] normals = new int[mesh.corners().length];
        boolean curved = false;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Progress.stopIfCancelled();
            for (int i = 0; i < 3; i++) {
                int corner = mesh.triangles().faceCorner(triangle, i);
                if (authored.normal(corner) == PackedNormal.NONE && normals[corner] == PackedNormal.NONE) {
                    normals[corner] = smooth.get(triangle, i);
                    curved = curved || bends(mesh, triangle, normals[corner]);
                }
            }
        }
        return curved ? normals : new int[0];
    }

    private static boolean bends(Mesh mesh, int triangle, int normal) {
        return normal != PackedNormal.NONE
                && PackedNormal.unpack(normal)
                                .dot(mesh.triangles().triangle(triangle).unitNormal())
                        < FLAT;
    }

    /** As in the panes, an angle that the user has chosen overrules the guess that a mesh is a figure. */
    private static double creaseOf(Mesh mesh, double crease) {
        if (mesh.elements().isTessellation()) {
            return CornerNormals.FACET_CREASE;
        }
        return crease == RenderOptions.DEFAULT.get(RenderOptions.CREASE)
                        && mesh.softEdges().isFigure()
                ? SoftEdges.FIGURE_CREASE
                : crease;
    }
}
