package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** A buffer view compressed with meshopt, as the appendices of KHR_meshopt_compression define it. */
final class GltfMeshopt {
    private static final int MAX_STRIDE = 256;

    private GltfMeshopt() {}

    static ByteBuffer decode(GltfJson json, ByteBuffer packed) throws IOException {
        int count = json.get("count").asCount();
        int stride = json.get("byteStride").asCount();
        String mode = json.get("mode").text();
        boolean fits = switch (mode) {
            case "ATTRIBUTES" -> stride > 0 && stride <= MAX_STRIDE && stride % 4 == 0;
            case "TRIANGLES" -> (stride == 2 || stride == 4) && count % 3 == 0;
            case "INDICES" -> stride == 2 || stride == 4;
            default -> throw json.error(Quote.of(mode) + " is not a meshopt mode");
        };
        if (!fits) {
            throw json.error("the count and stride do not suit the mode " + mode);
        }
        ByteBuffer out = GltfFile.allocate((long) count * stride, json);
        boolean valid;
        try {
            valid = switch (mode) {
                case "ATTRIBUTES" -> GltfMeshoptVertices.decode(packed, count, stride, out);
                case "TRIANGLES" -> GltfMeshoptIndices.decodeTriangles(packed, count, stride, out);
                default -> GltfMeshoptIndices.decodeSequence(packed, count, stride, out);
            };
        } catch (BufferUnderflowException endedEarly) {
            valid = false;
        }
        if (!valid) {
            throw json.error("the meshopt data is damaged");
        }
        unfilter(json.get("filter"), stride, out.rewind());
        return out;
    }

    /** Reads a number of up to five bytes in LEB128, which Draco uses too. */
    static long varint(ByteBuffer in) {
        long value = 0;
        byte part = -1;
        for (int shift = 0; part < 0 && shift < Integer.SIZE; shift += 7) {
            part = in.get();
            value |= (part & 0x7FL) << shift;
        }
        return value;
    }

    static int unzigzag(int value) {
        return (value >>> 1) ^ -(value & 1);
    }

    /** The other filters are for normals and colours, which are never read. */
    private static void unfilter(GltfJson filter, int stride, ByteBuffer bytes) throws BadFileException {
        String name = filter.text();
        if (name.equals("EXPONENTIAL") && stride % 4 == 0) {
            for (int at = 0; at < bytes.limit(); at += 4) {
                int word = bytes.getInt(at);
                bytes.putFloat(at, Math.scalb((float) (word << 8 >> 8), word >> 24));
            }
        } else if (name.equals("QUATERNION") && stride == 8) {
            for (int at = 0; at < bytes.limit(); at += 8) {
                restoreQuaternion(bytes, at);
            }
        } else if (!name.isEmpty() && !name.equals("NONE")) {
            throw filter.error("the meshopt filter " + Quote.of(name) + " does not suit this data");
        }
    }

    /** The input is the three smallest components times √2, then a word with their scale and the largest's index. */
    private static void restoreQuaternion(ByteBuffer bytes, int at) {
        int last = bytes.getShort(at + 6);
        double unit = Math.sqrt(0.5) / (last | 3);
        double x = bytes.getShort(at) * unit;
        double y = bytes.getShort(at + 2) * unit;
        double z = bytes.getShort(at + 4) * unit;
        double[] fromLargest = {Math.sqrt(Math.max(0, 1 - x * x - y * y - z * z)), x, y, z};
        for (int i = 0; i < 4; i++) {
            bytes.putShort(at + 2 * ((last + i) & 3), (short) Math.round(fromLargest[i] * Short.MAX_VALUE));
        }
    }
}
