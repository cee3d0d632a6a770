package io.github.unhinge.format.ply;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The types of a PLY file's values. The 64-bit integers are not in the specification, but NumPy users write them. */
enum PlyType {
    INT8(1, "char"),
    UINT8(1, "uchar"),
    INT16(2, "short"),
    UINT16(2, "ushort"),
    INT32(4, "int"),
    UINT32(4, "uint"),
    INT64(8, "long"),
    UINT64(8, "ulong"),
    FLOAT32(4, "float"),
    FLOAT64(8, "double");

    private final int bytes;
    private final String olderName;

    PlyType(int bytes, String olderName) {
        this.bytes = bytes;
        this.olderName = olderName;
    }

    static Optional<PlyType> named(String word) {
        return Arrays.stream(values())
                .filter(type -> word.equalsIgnoreCase(type.name()) || word.equalsIgnoreCase(type.olderName))
                .findFirst();
    }

    int bytes() {
        return bytes;
    }

    boolean isInteger() {
        return this != FLOAT32 && this != FLOAT64;
    }

    double get(ByteBuffer buffer, int at) {
        return switch (this) {
            case INT8 -> buffer.get(at);
            case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
            case INT16 -> buffer.getShort(at);
            case UINT16 -> Short.toUnsignedInt(buffer.getShort(at));
            case INT32 -> buffer.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
            case INT64 -> (double) buffer.getLong(at);
            case UINT64 -> (double) buffer.getLong(at) + (buffer.getLong(at) < 0 ? 0x1p64 : 0);
            case FLOAT32 -> buffer.getFloat(at);
            case FLOAT64 -> buffer.getDouble(at);
        };
    }
}
