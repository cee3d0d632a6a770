package io.github.unhinge.view;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.model.MeshBuilder;

/** A line to carry the camera round. */
public record Axis(Vec3 point, Vec3 direction) {
    public Axis {
        if (!(direction.maxAbs() > 0 && MeshBuilder.accepts(point.maxAbs(), direction.maxAbs(), 0))) {
            throw new IllegalArgumentException("the axis must not be zero, and must be within ±1e100");
        }
    }
}
