package io.github.unhinge.format.gltf;

import io.github.unhinge.format.reader.BadFileException;
import java.nio.ByteBuffer;
import org.joml.Vector3d;

/** A list of numbers or vectors, read in place from little-endian bytes that are known to hold it. */
record GltfAccessor(ByteBuffer bytes, int count, int stride, ComponentType component, boolean normalised) {
    /** The order is that of the glTF codes. The specification has no signed int, but some writers use it. */
    enum ComponentType {
        BYTE(1, Byte.MAX_VALUE),
        UNSIGNED_BYTE(1, 0xFF),
        SHORT(2, Short.MAX_VALUE),
        UNSIGNED_SHORT(2, 0xFFFF),
        INT(4, Integer.MAX_VALUE),
        UNSIGNED_INT(4, 0xFFFFFFFFL),
        FLOAT(4, 1);

        private static final int FIRST_CODE = 5120;

        final int size;
        final double one;

        ComponentType(int size, double one) {
            this.size = size;
            this.one = one;
        }

        static ComponentType of(GltfJson code) throws BadFileException {
            int index = code.asCount() - FIRST_CODE;
            if (index < 0 || index >= values().length) {
                throw code.error(code.asCount() + " is not a type of number in glTF");
            }
            return values()[index];
        }
    }

    /** The accessor types that geometry uses, with their numbers of components. */
    enum AccessorType {
        SCALAR(1),
        VEC3(3),
        VEC4(4),
        MAT4(16);

        final int width;

        AccessorType(int width) {
            this.width = width;
        }
    }

    double get(int element, int part) {
        int at = element * stride + part * component.size;
        double value = switch (component) {
            case BYTE -> bytes.get(at);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(at));
            case SHORT -> bytes.getShort(at);
            case UNSIGNED_SHORT -> Short.toUnsignedInt(bytes.getShort(at));
            case INT -> bytes.getInt(at);
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case FLOAT -> bytes.getFloat(at);
        };
        return normalised && component != ComponentType.FLOAT ? Math.max(value / component.one, -1) : value;
    }

    Vector3d get(int element, Vector3d into) {
        return into.set(get(element, 0), get(element, 1), get(element, 2));
    }

    long index(int element) {
        return (long) get(element, 0);
    }
}
