package io.github.unhinge.format;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Turns glTF meshes into pieces. Damage costs the primitive that it is in, or only the faces with a bad index. */
final class GltfMeshes {
    private static final int BYTES_A_VERTEX = 12;
    private static final int BYTES_A_PRIMITIVE = 256;
    private static final int BETWEEN_CHECKS = 1 << 16;

    private final GltfBuffers buffers;
    private final GltfAccessors accessors;
    private final ImportResult findings;
    private final GltfCache<Piece> meshes = new GltfCache<>();
    private final GltfCache<Piece> primitives = new GltfCache<>();

    /**
     * For each vertex of an accessor, one more than its number in the piece being made, or 0. Many primitives may share
     * one long accessor, so each takes only the vertices that it uses, and clears only those.
     */
    private int[] taken = new int[0];

    GltfMeshes(GltfBuffers buffers, GltfAccessors accessors, ImportResult findings) {
        this.buffers = buffers;
        this.accessors = accessors;
        this.findings = findings;
    }

    Piece get(GltfJson mesh, GltfPose pose) throws IOException {
        return meshes.get(mesh.place() + pose.key(), () -> {
            Piece whole = new Piece();
            Matrix4dc identity = new Matrix4d();
            for (GltfJson primitive : mesh.get("primitives").items()) {
                buffers.spend(BYTES_A_PRIMITIVE);
                if (!primitive.get("attributes").has("POSITION")) {
                    findings.skip("empty primitive");
                    continue;
                }
                try {
                    Piece piece = primitives.get(key(primitive) + pose.key(), () -> read(primitive, pose));
                    whole.place(piece, identity, null, primitive.place());
                } catch (Refusal damage) {
                    buffers.note(damage, primitive, findings);
                    lose(primitive);
                }
            }
            return whole;
        });
    }

    /** Primitives that differ only in their material are instances of one piece. */
    private static String key(GltfJson primitive) {
        if (primitive.has("targets") || primitive.get("attributes").has("JOINTS_0")) {
            return primitive.place();
        }
        return String.join(
                " ",
                primitive.get("mode").text(),
                primitive.get("indices").text(),
                primitive.get("attributes").get("POSITION").text(),
                primitive.extension(GltfPrimitive.DRACO).get("bufferView").text());
    }

    private void lose(GltfJson primitive) {
        GltfJson run = primitive.has("indices")
                ? primitive.get("indices")
                : primitive.get("attributes").get("POSITION");
        try {
            GltfMode mode = GltfMode.of(primitive.get("mode"));
            findings.lose(
                    Math.max(1, mode.elements(accessors.json(run).get("count").whole())), mode.noun);
        } catch (Refusal sizeUnknown) {
            findings.lose(1, "primitive");
        }
    }

    private Piece read(GltfJson json, GltfPose pose) throws IOException {
        GltfJson packed = json.extension(GltfPrimitive.DRACO);
        GltfPrimitive primitive =
                new GltfPrimitive(json, accessors, packed.exists() ? GltfDraco.decode(packed, buffers) : null);
        GltfAccessor positions = primitive.attribute("POSITION", GltfAccessor.Shape.VEC3);
        GltfPose.Deformation deformation = pose.of(primitive, positions.count());
        IntList used = new IntList();
        Piece piece = join(primitive, positions.count(), used);
        for (int i = 0; i < used.size(); i++) {
            taken[used.get(i)] = 0;
        }
        buffers.spend((long) used.size() * BYTES_A_VERTEX * (1 + deformation.terms()));
        Vector3d p = new Vector3d();
        for (int i = 0; i < used.size(); i++) {
            checkCancel(i);
            deformation.apply(used.get(i), positions.get(used.get(i), p));
            piece.vertex(p.x, p.y, p.z);
        }
        return piece;
    }

    /** Makes a piece of the elements, and lists the vertices that it needs, in order. */
    private Piece join(GltfPrimitive primitive, int vertices, IntList used) throws IOException {
        GltfMode mode = primitive.mode();
        GltfAccessor indices = primitive.indices();
        int length = indices == null ? vertices : indices.count();
        int elements = mode.elements(length);
        buffers.spend((long) elements * mode.corners * Integer.BYTES);
        if (taken.length < vertices) {
            taken = new int[Math.max(vertices, IntList.grown(taken.length))];
        }
        Piece piece = new Piece();
        int[] corners = new int[mode.corners];
        int lost = 0;
        for (int element = 0; element < elements; element++) {
            checkCancel(element);
            boolean sound = true;
            for (int corner = 0; sound && corner < corners.length; corner++) {
                int position = mode.position(element, corner, length);
                long index = indices == null ? position : indices.index(position);
                sound = index >= 0 && index < vertices;
                if (sound) {
                    corners[corner] = take((int) index, used);
                } else if (lost++ == 0) {
                    findings.fault(
                            primitive.json().place(),
                            "index " + index + " is out of range; the primitive has "
                                    + NumberText.count(vertices, "vertex"));
                }
            }
            if (sound) {
                add(corners, piece);
            }
        }
        if (mode.leavesOver(length)) {
            findings.fault(primitive.json().place(), "the last " + mode.noun + " lacks a vertex");
            lost++;
        }
        if (lost > 0) {
            findings.lose(lost, mode.noun);
        }
        return piece;
    }

    private int take(int vertex, IntList used) {
        if (taken[vertex] == 0) {
            used.add(vertex);
            taken[vertex] = used.size();
        }
        return taken[vertex] - 1;
    }

    private static void add(int[] corners, Piece piece) {
        switch (corners.length) {
            case 1 -> piece.point(corners[0]);
            case 2 -> piece.line(corners[0], corners[1]);
            default -> piece.triangle(corners[0], corners[1], corners[2]);
        }
    }

    private static void checkCancel(int step) throws IOException {
        if (step % BETWEEN_CHECKS == 0) {
            Source.stopIfCancelled();
        }
    }
}
