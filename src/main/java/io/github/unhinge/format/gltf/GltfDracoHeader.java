package io.github.unhinge.format.gltf;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;

/** Reads how large a Draco stream says that it is, before the decoder reserves memory for that. */
final class GltfDracoHeader {
    private static final String MAGIC = "DRACO";
    private static final int POINT_CLOUD = 0;
    private static final int SEQUENTIAL = 0;
    private static final int HAS_METADATA = 0x8000;

    private final ByteBuffer in;

    /** The bitstream's version, as ten times the major number plus the minor. */
    private int version;

    private GltfDracoHeader(ByteBuffer in) {
        this.in = in;
    }

    /** The number of faces or of vertices, whichever is larger; empty if the header is damaged. */
    static OptionalLong declaredSize(ByteBuffer stream) {
        try {
            return new GltfDracoHeader(stream.slice().order(ByteOrder.LITTLE_ENDIAN)).read();
        } catch (BufferUnderflowException cutOff) {
            return OptionalLong.empty();
        }
    }

    private OptionalLong read() {
        byte[] magic = new byte[MAGIC.length()];
        in.get(magic);
        if (!MAGIC.equals(new String(magic, StandardCharsets.ISO_8859_1))) {
            return OptionalLong.empty();
        }
        version = 10 * in.get() + in.get();
        byte geometry = in.get();
        byte method = in.get();
        if ((in.getShort() & HAS_METADATA) != 0) {
            for (long attributes = GltfMeshopt.varint(in); attributes > 0; attributes--) {
                GltfMeshopt.varint(in);
                skipMetadata();
            }
            skipMetadata();
        }
        if (geometry == POINT_CLOUD) {
            return OptionalLong.of(Integer.toUnsignedLong(in.getInt()));
        }
        if (method == SEQUENTIAL) {
            return OptionalLong.of(Math.max(count(22), count(22)));
        }
        // Skips the kind of traversal and, in old streams, a count of new vertices.
        in.get();
        if (version < 22) {
            count(20);
        }
        return OptionalLong.of(Math.max(count(20), count(20)));
    }

    /** A metadata table holds pairs of a name and a value, followed by named tables of the same form. */
    private void skipMetadata() {
        for (long tables = 1; tables > 0; ) {
            for (long fields = 2 * GltfMeshopt.varint(in); fields > 0; fields--) {
                skipField();
            }
            tables += GltfMeshopt.varint(in) - 1;
            if (tables > 0) {
                skipField();
            }
        }
    }

    private void skipField() {
        for (long length = GltfMeshopt.varint(in); length > 0; length--) {
            in.get();
        }
    }

    private long count(int varintSince) {
        return version < varintSince ? Integer.toUnsignedLong(in.getInt()) : GltfMeshopt.varint(in);
    }
}
