package io.github.unhinge.brep;

import io.github.unhinge.camera.Vec3;

/** A point where edges meet. Vertices are compared by identity, so two at the same position are distinct. */
public final class CadVertex {
    private final Vec3 point;

    public CadVertex(Vec3 point) {
        this.point = point;
    }

    public Vec3 point() {
        return point;
    }
}
