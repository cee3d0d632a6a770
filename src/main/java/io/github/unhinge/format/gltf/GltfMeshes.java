package io.github.unhinge.format.gltf;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.Reference;
import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Turns glTF meshes into prototypes. A bad index loses only its face, and other damage only its primitive. */
final class GltfMeshes {
    private static final int BYTES_PER_VERTEX = 12;
    private static final int BYTES_PER_PRIMITIVE = 256;

    private final GltfBuffers buffers;
    private final GltfAccessors accessors;
    private final GltfTextures textures;
    private final ImportResult result;
    private final GltfCache<Reference> meshes = new GltfCache<>();
    private final Map<List<Reference>, Prototype> combined = new HashMap<>();
    private final GltfCache<Prototype> primitives = new GltfCache<>();

    /**
     * For each vertex of an accessor, its index plus one in the prototype being built, or 0. Many primitives may share
     * one long accessor, so each takes only the vertices that it uses, and clears only those.
     */
    private int[] localIndices = new int[0];

    GltfMeshes(GltfBuffers buffers, GltfAccessors accessors, GltfTextures textures, ImportResult result) {
        this.textures = textures;
        this.buffers = buffers;
        this.accessors = accessors;
        this.result = result;
    }

    /** Meshes of the same primitives share a body, as do those of one primitive that differ only in its material.
     *
     * @param skinned whether to take the primitives that the skin places, or the others
     */
    Reference get(GltfJson mesh, GltfPose pose, boolean skinned) throws IOException {
        return meshes.get(mesh.place() + pose.key() + "/" + skinned, () -> {
            List<Reference> pieces = new ArrayList<>();
            for (GltfJson primitive : mesh.get("primitives").items()) {
                buffers.charge(BYTES_PER_PRIMITIVE);
                if (pose.isSkinned(primitive) != skinned) {
                    continue;
                }
                if (!primitive.get("attributes").has("POSITION")) {
                    result.skip("empty primitive");
                    continue;
                }
                try {
                    GltfBaseColour base = GltfBaseColour.of(primitive, buffers.root());
                    textures.skipOtherMaps(base);
                    if (GltfSurface.hasSeveralUvSets(primitive)) {
                        result.skipOtherUvs();
                    }
                    Prototype prototype =
                            primitives.get(key(primitive, base) + pose.key(), () -> read(primitive, base, pose));
                    pieces.add(Reference.to(prototype, "").coloured(base.rgb()));

                } catch (BadFileException damage) {
                    buffers.recordFault(damage, result);
                    lose(primitive);
                }
            }
            return pieces.size() == 1
                    ? Reference.to(
                                    pieces.get(0).prototype(),
                                    mesh.get("primitives").get(0).place())
                            .coloured(pieces.get(0).colour())
                    : Reference.to(combined.computeIfAbsent(pieces, GltfMeshes::combine), mesh.place());
        });
    }

    private static Prototype combine(List<Reference> pieces) {
        Prototype whole = new Prototype();
        pieces.forEach(piece -> whole.include(piece.prototype(), piece.colour()));
        return whole;
    }

    /** Primitives that differ only in their material are instances of one prototype, unless it has a texture or tints vertex colours. */
    private static String key(GltfJson primitive, GltfBaseColour base) {
        if (primitive.has("targets") || primitive.get("attributes").has("JOINTS_0")) {
            return primitive.place();
        }
        GltfJson attributes = primitive.get("attributes");
        boolean ownLook =
                attributes.has(GltfBaseColour.ATTRIBUTE) || base.texture().exists();
        return String.join(
                " ",
                primitive.get("mode").text(),
                primitive.get("indices").text(),
                attributes.get("POSITION").text(),
                attributes.get("NORMAL").text(),
                attributes.get(GltfSurface.uvAttribute(base)).text(),
                GltfSurface.uvKey(base),
                attributes.get(GltfBaseColour.ATTRIBUTE).text(),
                ownLook ? primitive.get("material").text() : "",
                primitive.extension(GltfPrimitive.DRACO).get("bufferView").text());
    }

    private void lose(GltfJson primitive) {
        GltfJson run = primitive.has("indices")
                ? primitive.get("indices")
                : primitive.get("attributes").get("POSITION");
        try {
            GltfMode mode = GltfMode.of(primitive.get("mode"));
            int length = accessors.json(run).get("count").asCount();
            result.lose(Math.max(1, mode.elements(length)), mode.noun);
        } catch (BadFileException sizeUnknown) {
            result.lose(1, "primitive");
        }
    }

    private Prototype read(GltfJson json, GltfBaseColour base, GltfPose pose) throws IOException {
        GltfJson packed = json.extension(GltfPrimitive.DRACO);
        GltfPrimitive primitive =
                new GltfPrimitive(json, accessors, packed.exists() ? GltfDraco.decode(packed, buffers) : null);
        GltfAccessor positions = primitive.attribute("POSITION", GltfAccessor.Shape.VEC3);
        GltfPose.Deformation deformation = pose.of(primitive, positions.count());
        IntList used = new IntList();
        Prototype prototype = join(primitive, positions.count(), used);
        for (int i = 0; i < used.size(); i++) {
            localIndices[used.get(i)] = 0;
        }
        buffers.charge((long) used.size() * BYTES_PER_VERTEX * (1 + deformation.terms()));
        GltfAccessor colours = vertexColours(primitive, used);
        if (primitive.mode().corners == 3) {
            prototype.setSurface(
                    new GltfSurface(primitive, used, result).read(base, pose, deformation),
                    textures.mapOf(base, colours != null));
        }
        if (deformation.terms() > 0) {
            prototype.markPosed();
        }
        Vector3d p = new Vector3d();
        for (int i = 0; i < used.size(); i++) {
            Progress.stopIfCancelled();
            deformation.apply(used.get(i), positions.get(used.get(i), p));
            prototype.vertex(Vec3.of(p), colours == null ? Rgb.NONE : base.tinted(colours, used.get(i)));
        }
        return prototype;
    }

    /**
     * Builds a prototype from the primitive's elements, and lists in {@code used} the vertices that it needs, in order.
     */
    private Prototype join(GltfPrimitive primitive, int vertices, IntList used) throws IOException {
        String place = primitive.json().place();
        GltfMode mode = primitive.mode();
        GltfAccessor indices = primitive.indices();
        int length = indices == null ? vertices : indices.count();
        int elements = mode.elements(length);
        buffers.charge((long) elements * mode.corners * Integer.BYTES);
        if (localIndices.length < vertices) {
            localIndices = new int[Math.max(vertices, IntList.grown(localIndices.length))];
        }
        Prototype prototype = new Prototype();
        IntList corners = new IntList();
        int lost = 0;
        for (int element = 0; element < elements; element++) {
            Progress.stopIfCancelled();
            corners.clear();
            for (int corner = 0; corner < mode.corners; corner++) {
                int position = mode.position(element, corner, length);
                long index = indices == null ? position : indices.index(position);
                if (index < 0 || index >= vertices) {
                    if (lost++ == 0) {
                        String size = NumberText.count(vertices, "vertex");
                        result.fault(place, "index " + index + " is out of range; the primitive has " + size);
                    }
                    break;
                }
                corners.add(localIndex((int) index, used));
            }
            if (corners.size() == mode.corners) {
                prototype.element(corners);
            }
        }
        if (mode.hasIncompleteElement(length)) {
            result.fault(place, "the last " + mode.noun + " lacks a vertex");
            lost++;
        }
        if (lost > 0) {
            result.lose(lost, mode.noun);
        }
        return prototype;
    }

    /** Null where they are white at every vertex in use, or are damaged. */
    private @Nullable GltfAccessor vertexColours(GltfPrimitive primitive, IntList used) throws IOException {
        GltfJson index = primitive.json().get("attributes").get(GltfBaseColour.ATTRIBUTE);
        if (!index.exists()) {
            return null;
        }
        try {
            boolean hasAlpha = accessors.json(index).get("type").text().equalsIgnoreCase("VEC4");
            GltfAccessor colours = primitive
                    .attribute(GltfBaseColour.ATTRIBUTE, hasAlpha ? GltfAccessor.Shape.VEC4 : GltfAccessor.Shape.VEC3)
                    .asFractions();
            boolean white = true;
            for (int i = 0; i < used.size(); i++) {
                int vertex = used.get(i);
                if (vertex >= colours.count()) {
                    throw index.error("there are fewer colours than vertices");
                }
                white &= colours.get(vertex, 0) >= 1 && colours.get(vertex, 1) >= 1 && colours.get(vertex, 2) >= 1;
            }
            return white ? null : colours;
        } catch (BadFileException damage) {
            buffers.recordFault(damage, result);
            return null;
        }
    }

    private int localIndex(int vertex, IntList used) {
        if (localIndices[vertex] == 0) {
            used.add(vertex);
            localIndices[vertex] = used.size();
        }
        return localIndices[vertex] - 1;
    }
}
