package io.github.unhinge.camera;

/** The world axis that points up. Right is +x with either. */
public enum UpAxis {
    Y,
    Z;

    public Vec3 direction() {
        return fromYUp(Vec3.Y);
    }

    /** Renames the axes of a vector given with y up and z toward the front. */
    Vec3 fromYUp(Vec3 p) {
        return this == Y ? p : new Vec3(p.x(), -p.z(), p.y());
    }

    Vec3 toYUp(Vec3 p) {
        return this == Y ? p : new Vec3(p.x(), p.z(), -p.y());
    }
}
