package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ScalarType;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Checks a glTF file's accessors against the bytes that are there, and fills in the sparse ones. */
final class GltfAccessors {
    private final GltfBuffers buffers;
    private final GltfCache<GltfAccessor> accessors = new GltfCache<>();

    GltfAccessors(GltfBuffers buffers) {
        this.buffers = buffers;
    }

    GltfJson json(GltfJson index) throws BadFileException {
        return index.in(buffers.root().get("accessors"));
    }

    GltfAccessor get(GltfJson index, GltfAccessor.Shape shape) throws IOException {
        GltfJson json = json(index);
        String type = json.get("type").text();
        if (!type.equalsIgnoreCase(shape.name())) {
            throw json.error("the type is " + Quote.of(type) + " where " + shape + " is needed");
        }
        return accessors.get(json.place(), () -> read(json, shape.width));
    }

    private GltfAccessor read(GltfJson json, int width) throws IOException {
        int count = json.get("count").asCount();
        ScalarType component = componentType(json.get("componentType"));
        GltfAccessor base = json.has("bufferView") ? inView(json, count, component, width) : null;
        if (base != null && !json.has("sparse")) {
            return base;
        }
        int size = width * component.bytes;
        buffers.charge((long) count * size);
        ByteBuffer dense = GltfFile.allocate((long) count * size, json);
        for (int i = 0; base != null && i < count; i++) {
            dense.put(i * size, base.bytes(), i * base.stride(), size);
        }
        GltfAccessor whole = new GltfAccessor(dense, count, size, component, json.flag("normalized", false));
        if (json.has("sparse")) {
            substitute(json.get("sparse"), whole, width);
        }
        return whole;
    }

    private void substitute(GltfJson sparse, GltfAccessor into, int width) throws IOException {
        int count = sparse.get("count").asCount();
        GltfJson where = sparse.get("indices");
        GltfAccessor indices = inView(where, count, componentType(where.get("componentType")), 1);
        GltfAccessor values = inView(sparse.get("values"), count, into.component(), width);
        buffers.charge((long) count * into.stride());
        for (int i = 0; i < count; i++) {
            long index = indices.index(i);
            if (index < 0 || index >= into.count()) {
                throw where.error("index " + index + " is out of range; the accessor has "
                        + NumberText.count(into.count(), "element"));
            }
            into.bytes().put((int) index * into.stride(), values.bytes(), i * values.stride(), into.stride());
        }
    }

    private GltfAccessor inView(GltfJson json, int count, ScalarType component, int width) throws IOException {
        GltfJson view = json.get("bufferView").in(buffers.root().get("bufferViews"));
        ByteBuffer bytes = buffers.view(json.get("bufferView"));
        int size = width * component.bytes;
        int stated = view.get("byteStride").asCount(0);
        int stride = stated == 0 ? size : stated;
        if (stride < size) {
            throw view.error("the stride of " + stride + " is less than an element's " + size + " bytes");
        }
        int offset = json.get("byteOffset").asCount(0);
        long length = count == 0 ? 0 : (count - 1L) * stride + size;
        if (offset + length > bytes.limit()) {
            throw json.error("this needs " + NumberText.count(offset + length, "byte") + ", but " + view.place()
                    + " has " + NumberText.count(bytes.limit()));
        }
        ByteBuffer own = bytes.slice(offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
        return new GltfAccessor(own, count, stride, component, json.flag("normalized", false));
    }

    /** The specification has no signed int, but some writers use it. */
    private static ScalarType componentType(GltfJson code) throws BadFileException {
        return switch (code.asCount()) {
            case 5120 -> ScalarType.INT8;
            case 5121 -> ScalarType.UINT8;
            case 5122 -> ScalarType.INT16;
            case 5123 -> ScalarType.UINT16;
            case 5124 -> ScalarType.INT32;
            case 5125 -> ScalarType.UINT32;
            case 5126 -> ScalarType.FLOAT32;
            default -> throw code.error(code.asCount() + " is not a type of number in glTF");
        };
    }
}
