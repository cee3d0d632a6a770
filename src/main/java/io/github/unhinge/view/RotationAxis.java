package io.github.unhinge.view;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.build.MeshBuilder;

/** An axis to rotate the camera about. */
public record RotationAxis(Vec3 point, Vec3 direction) {
    public RotationAxis {
        if (!(direction.maxAbs() > 0 && MeshBuilder.accepts(point.maxAbs(), direction.maxAbs(), 0))) {
            throw new RefusedException("the axis must not be zero, and must be within ±1e100");
        }
    }
}
