package io.github.unhinge.brep;

import io.github.unhinge.camera.Vec3;

/** Where edges meet. Two vertices are different even if they are at one place. */
public final class CadVertex {
    private final Vec3 point;

    public CadVertex(Vec3 point) {
        this.point = point;
    }

    public Vec3 point() {
        return point;
    }
}
