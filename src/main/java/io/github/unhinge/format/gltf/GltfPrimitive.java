package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The data of one primitive, whether it lies in accessors or is compressed with Draco. */
final class GltfPrimitive {
    static final String DRACO = "KHR_draco_mesh_compression";

    private final GltfJson json;
    private final GltfAccessors accessors;
    private final @Nullable GltfDraco draco;

    GltfPrimitive(GltfJson json, GltfAccessors accessors, @Nullable GltfDraco draco) {
        this.json = json;
        this.accessors = accessors;
        this.draco = draco;
    }

    GltfJson json() {
        return json;
    }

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
        return json.has("indices") ? stored(json.get("indices"), GltfAccessor.AccessorType.SCALAR) : null;
    }

    GltfAccessor attribute(String name, GltfAccessor.AccessorType accessorType) throws IOException {
        GltfJson index = json.get("attributes").get(name);
        GltfJson id = json.extension(DRACO).get("attributes").get(name);
        if (draco != null && id.exists()) {
            return draco.attribute(
                    id, accessorType, accessors.json(index).get("normalized").flag(false));
        }
        return stored(index, accessorType);
    }

    /** An accessor without data is all zeros, which for a primitive means that its data is in an unknown extension. */
    private GltfAccessor stored(GltfJson index, GltfAccessor.AccessorType accessorType) throws IOException {
        GltfJson accessor = accessors.json(index);
        if (!accessor.has("bufferView") && !accessor.has("sparse")) {
            throw accessor.error("this has no data");
        }
        return accessors.get(index, accessorType);
    }
}
