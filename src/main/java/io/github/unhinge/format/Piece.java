package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.build.MeshBuilder;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Geometry in coordinates of its own, with other pieces placed in it: a glTF node or mesh, a 3MF object, a DXF block.
 * A piece may be placed any number of times; {@link Assembler} turns the whole into one mesh.
 */
final class Piece {
    /**
     * One use of a piece.
     *
     * @param part the name of the part that it belongs to, or null for that of the piece it is placed in
     * @param place where in the file this use stands, for a message
     */
    record Placement(
            Piece piece,
            Matrix4dc parentFromPiece,
            @Nullable String part,
            String place) {}

    private final List<Placement> placements = new ArrayList<>();
    private final IntList faceEnds = new IntList();
    private final IntList corners = new IntList();
    private final IntList lines = new IntList();
    private final IntList points = new IntList();
    private double[] positions = new double[0];
    private int vertexCount;

    /** Adds a vertex without welding it, and returns its number, counted from 0. */
    int vertex(double x, double y, double z) {
        int at = 3 * vertexCount;
        if (at + 3 > positions.length) {
            positions = Arrays.copyOf(positions, IntList.grown(at + 8));
        }
        positions[at] = x;
        positions[at + 1] = y;
        positions[at + 2] = z;
        return vertexCount++;
    }

    /** Adds a polygon of three or more of this piece's vertices. */
    void face(IntList vertices) {
        for (int i = 0; i < vertices.size(); i++) {
            corners.add(vertices.get(i));
        }
        faceEnds.add(corners.size());
    }

    void triangle(int a, int b, int c) {
        corners.add(a);
        corners.add(b);
        corners.add(c);
        faceEnds.add(corners.size());
    }

    void line(int from, int to) {
        lines.add(from);
        lines.add(to);
    }

    void point(int vertex) {
        points.add(vertex);
    }

    /** Places a piece, which may be filled later, by an affine transform. */
    void place(Piece piece, Matrix4dc parentFromPiece, @Nullable String part, String place) {
        placements.add(new Placement(piece, parentFromPiece, part, place));
    }

    int vertexCount() {
        return vertexCount;
    }

    List<Placement> placements() {
        return placements;
    }

    /** The work of adding this piece's own geometry once. */
    long weight() {
        return (long) vertexCount + corners.size() + lines.size() + points.size();
    }

    /** Adds this piece's own geometry to a mesh. What a transform takes out of range is lost. */
    void addTo(ImportResult findings, Matrix4dc worldFromPiece, String place) throws InterruptedIOException {
        int[] welded = weld(findings, worldFromPiece, place);
        Source.stopIfCancelled();
        // A mirror would turn the faces inside out.
        boolean mirrored = worldFromPiece.determinant3x3() < 0;
        IntList face = new IntList();
        for (int f = 0, start = 0; f < faceEnds.size(); start = faceEnds.get(f++)) {
            int end = faceEnds.get(f);
            face.clear();
            for (int i = start; i < end; i++) {
                face.add(welded[corners.get(mirrored ? end - 1 - (i - start) : i)]);
            }
            findings.addFace(face);
        }
        for (int i = 0; i < lines.size(); i += 2) {
            findings.addLine(welded[lines.get(i)], welded[lines.get(i + 1)]);
        }
        for (int i = 0; i < points.size(); i++) {
            findings.addPoint(welded[points.get(i)]);
        }
    }

    private int[] weld(ImportResult findings, Matrix4dc worldFromPiece, String place) {
        int[] welded = new int[vertexCount];
        Vector3d p = new Vector3d();
        for (int i = 0; i < vertexCount; i++) {
            worldFromPiece.transformPosition(p.set(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]));
            if (MeshBuilder.accepts(p.x, p.y, p.z)) {
                welded[i] = findings.mesh().vertex(p.x, p.y, p.z);
            } else {
                welded[i] = ImportResult.DAMAGED;
                findings.fault(
                        place, BadNumber.cause("a coordinate", p.isFinite() ? p.get(p.maxComponent()) : Double.NaN));
            }
        }
        return welded;
    }
}
