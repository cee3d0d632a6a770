package io.github.unhinge.render.raster;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.view.StageTransform;

/** Flat shading by a directional light above the viewer's left shoulder. It lights whichever side of a face is seen. */
final class FlatShader {
    static final int BRIGHTEST = Byte.MAX_VALUE;

    private final double[] positions;
    private final Vec4 eye;
    private final Vec3 toLight;

    FlatShader(Layer layer) {
        positions = layer.mesh().positions();
        eye = layer.projection().eye();
        StageTransform stageTransform = layer.projection().view().stageTransform();
        // At a stage of the pipeline, the faces keep the light that the camera sees them in.
        Camera camera = stageTransform == null
                ? layer.projection().view().camera()
                : stageTransform.stage().camtrans().camera();
        toLight = camera.frame().toWorld(new Vec3(-0.38, 0.52, 1).normalized());
    }

    byte shade(Chunk chunk, int triangle) {
        Vec3 a = corner(chunk, triangle, 0);
        Vec3 normal = corner(chunk, triangle, 1)
                .minus(a)
                .cross(corner(chunk, triangle, 2).minus(a));
        Vec3 scaled = normal.times(1 / (Math.abs(normal.x()) + Math.abs(normal.y()) + Math.abs(normal.z())));
        double side = Math.signum(scaled.dot(new Vec3(eye.x(), eye.y(), eye.z()).plus(-eye.w(), a)));
        double lit = (side * scaled.dot(toLight) / scaled.length() + 0.35) / 1.35;
        return (byte) (lit > 0 ? BRIGHTEST * lit * lit : 0);
    }

    private Vec3 corner(Chunk chunk, int triangle, int corner) {
        int at = 3 * chunk.vertex(triangle, corner);
        return new Vec3(positions[at], positions[at + 1], positions[at + 2]);
    }
}
