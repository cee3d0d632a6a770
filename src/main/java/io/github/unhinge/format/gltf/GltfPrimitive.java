package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The data of one primitive, whether it lies in accessors or is compressed with Draco. */
record GltfPrimitive(
        GltfJson json, GltfAccessors accessors, @Nullable GltfDraco draco) {
    static final String DRACO = "KHR_draco_mesh_compression";

    /** Draco gives single triangles, even for a strip. */
    GltfMode mode() throws BadFileException {
        GltfMode stated = GltfMode.of(json.get("mode"));
        return draco != null && stated.corners == 3 ? GltfMode.TRIANGLES : stated;
    }

    /** Returns null if the primitive has no indices and takes its vertices in order. */
    @Nullable
    GltfAccessor indices() throws IOException {
        if (draco != null) {
            return mode() == GltfMode.TRIANGLES ? draco.indices() : null;
        }
        return json.has("indices") ? stored(json.get("indices"), GltfAccessor.Shape.SCALAR) : null;
    }

    GltfAccessor attribute(String name, GltfAccessor.Shape shape) throws IOException {
        GltfJson index = json.get("attributes").get(name);
        GltfJson id = json.extension(DRACO).get("attributes").get(name);
        if (draco != null && id.exists()) {
            return draco.attribute(id, shape, accessors.json(index).flag("normalized", false));
        }
        return stored(index, shape);
    }

    /** An accessor without data is all zeros, which for a primitive means that its data is in an unknown extension. */
    private GltfAccessor stored(GltfJson index, GltfAccessor.Shape shape) throws IOException {
        GltfJson accessor = accessors.json(index);
        if (!accessor.has("bufferView") && !accessor.has("sparse")) {
            throw accessor.error("this has no data");
        }
        return accessors.get(index, shape);
    }
}
