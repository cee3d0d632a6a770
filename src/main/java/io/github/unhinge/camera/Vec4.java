package io.github.unhinge.camera;

/** A point in homogeneous coordinates, such as the pipeline's clip coordinates. */
public record Vec4(double x, double y, double z, double w) {
    /** The point after the divide by {@code w}. It means something only where {@code w} is positive. */
    public Vec3 divided() {
        return new Vec3(x / w, y / w, z / w);
    }
}
