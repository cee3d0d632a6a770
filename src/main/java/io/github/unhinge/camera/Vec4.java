package io.github.unhinge.camera;

import org.joml.Vector4d;
import org.joml.Vector4dc;

/** A point in homogeneous coordinates, such as the pipeline's clip coordinates. */
public record Vec4(double x, double y, double z, double w) {
    static Vec4 of(Vector4dc vector) {
        return new Vec4(vector.x(), vector.y(), vector.z(), vector.w());
    }

    Vector4d toJoml() {
        return new Vector4d(x, y, z, w);
    }

    /** The point after the divide by {@code w}. It means something only where {@code w} is positive. */
    public Vec3 divided() {
        return new Vec3(x / w, y / w, z / w);
    }
}
