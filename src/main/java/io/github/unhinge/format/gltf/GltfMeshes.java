package io.github.unhinge.format.gltf;

import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Turns glTF meshes into prototypes. A bad index loses only its face, and other damage only its primitive. */
final class GltfMeshes {
    private static final int BYTES_PER_VERTEX = 12;
    private static final int BYTES_PER_PRIMITIVE = 256;
    private static final int CANCEL_CHECK_INTERVAL = 1 << 16;

    private final GltfBuffers buffers;
    private final GltfAccessors accessors;
    private final ImportResult result;
    private final GltfCache<Prototype> meshes = new GltfCache<>();
    private final GltfCache<Prototype> primitives = new GltfCache<>();

    /**
     * For each vertex of an accessor, one more than its number in the prototype being made, or 0. Many primitives may
     * share one long accessor, so each takes only the vertices that it uses, and clears only those.
     */
    private int[] localIndices = new int[0];

    GltfMeshes(GltfBuffers buffers, GltfAccessors accessors, ImportResult result) {
        this.buffers = buffers;
        this.accessors = accessors;
        this.result = result;
    }

    Prototype get(GltfJson mesh, GltfPose pose) throws IOException {
        return meshes.get(mesh.place() + pose.key(), () -> {
            Prototype whole = new Prototype();
            Matrix4dc identity = new Matrix4d();
            for (GltfJson primitive : mesh.get("primitives").items()) {
                buffers.charge(BYTES_PER_PRIMITIVE);
                if (!primitive.get("attributes").has("POSITION")) {
                    result.skip("empty primitive");
                    continue;
                }
                try {
                    Prototype prototype = primitives.get(key(primitive) + pose.key(), () -> read(primitive, pose));
                    whole.addInstance(prototype, identity, null, primitive.place());
                } catch (BadFileException damage) {
                    buffers.recordFault(damage, primitive, result);
                    lose(primitive);
                }
            }
            return whole;
        });
    }

    /** Primitives that differ only in their material are instances of one prototype. */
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
            result.lose(
                    Math.max(1, mode.elements(accessors.json(run).get("count").asCount())), mode.noun);
        } catch (BadFileException sizeUnknown) {
            result.lose(1, "primitive");
        }
    }

    private Prototype read(GltfJson json, GltfPose pose) throws IOException {
        GltfJson packed = json.extension(GltfPrimitive.DRACO);
        GltfPrimitive primitive =
                new GltfPrimitive(json, accessors, packed.exists() ? GltfDraco.decode(packed, buffers) : null);
        GltfAccessor positions = primitive.attribute("POSITION", GltfAccessor.AccessorType.VEC3);
        GltfPose.Deformation deformation = pose.of(primitive, positions.count());
        IntList used = new IntList();
        Prototype prototype = join(primitive, positions.count(), used);
        for (int i = 0; i < used.size(); i++) {
            localIndices[used.get(i)] = 0;
        }
        buffers.charge((long) used.size() * BYTES_PER_VERTEX * (1 + deformation.terms()));
        Vector3d p = new Vector3d();
        for (int i = 0; i < used.size(); i++) {
            checkCancel(i);
            deformation.apply(used.get(i), positions.get(used.get(i), p));
            prototype.vertex(p.x, p.y, p.z);
        }
        return prototype;
    }

    /**
     * Builds a prototype from the primitive's elements, and lists in {@code used} the vertices that it needs, in order.
     */
    private Prototype join(GltfPrimitive primitive, int vertices, IntList used) throws IOException {
        GltfMode mode = primitive.mode();
        GltfAccessor indices = primitive.indices();
        int length = indices == null ? vertices : indices.count();
        int elements = mode.elements(length);
        buffers.charge((long) elements * mode.corners * Integer.BYTES);
        if (localIndices.length < vertices) {
            localIndices = new int[Math.max(vertices, IntList.grown(localIndices.length))];
        }
        Prototype prototype = new Prototype();
        int[] corners = new int[mode.corners];
        int lost = 0;
        for (int element = 0; element < elements; element++) {
            checkCancel(element);
            boolean inRange = true;
            for (int corner = 0; inRange && corner < corners.length; corner++) {
                int position = mode.position(element, corner, length);
                long index = indices == null ? position : indices.index(position);
                inRange = index >= 0 && index < vertices;
                if (inRange) {
                    corners[corner] = localIndex((int) index, used);
                } else if (lost++ == 0) {
                    result.fault(
                            primitive.json().place(),
                            "index " + index + " is out of range; the primitive has "
                                    + NumberText.count(vertices, "vertex"));
                }
            }
            if (inRange) {
                add(corners, prototype);
            }
        }
        if (mode.hasIncompleteElement(length)) {
            result.fault(primitive.json().place(), "the last " + mode.noun + " lacks a vertex");
            lost++;
        }
        if (lost > 0) {
            result.lose(lost, mode.noun);
        }
        return prototype;
    }

    private int localIndex(int vertex, IntList used) {
        if (localIndices[vertex] == 0) {
            used.add(vertex);
            localIndices[vertex] = used.size();
        }
        return localIndices[vertex] - 1;
    }

    private static void add(int[] corners, Prototype prototype) {
        switch (corners.length) {
            case 1 -> prototype.point(corners[0]);
            case 2 -> prototype.line(corners[0], corners[1]);
            default -> prototype.triangle(corners[0], corners[1], corners[2]);
        }
    }

    private static void checkCancel(int step) throws IOException {
        if (step % CANCEL_CHECK_INTERVAL == 0) {
            ModelInput.stopIfCancelled();
        }
    }
}
