package io.github.unhinge.render.raster;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.Transform;
import io.github.unhinge.render.pipeline.Ink;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Placement;
import io.github.unhinge.render.pipeline.Primitive;
import io.github.unhinge.view.StageTransform;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Flat shading of one placement, by a directional light above the viewer's left shoulder. It lights whichever side of a face is seen. */
final class FlatShader {
    private final Placement placement;
    private final Ink ink;

    /** In the mesh's coordinates. */
    private final Vec4 eye;

    private final Matrix3dc worldFromNormal;
    private final Vector3dc toLight;

    FlatShader(Layer layer, Placement placement) {
        this.placement = placement;
        ink = layer.ink();
        Transform shownFromMesh = placement.shownFromMesh();
        eye = shownFromMesh.pullBack(layer.projection().eye());
        worldFromNormal =
                shownFromMesh.toJoml().cofactor3x3(new Matrix3d()).scale(shownFromMesh.determinant() < 0 ? -1 : 1);
        StageTransform stageTransform = layer.projection().view().stageTransform();
        // At a stage of the pipeline, the faces keep the light that the camera sees them in.
        Camera camera = stageTransform == null
                ? layer.projection().view().camera()
                : stageTransform.stage().camtrans().camera();
        toLight = camera.frame().toWorld(new Vec3(-0.38, 0.52, 1).normalized()).toJoml();
    }

    /** The {@link Rgb} of a triangle of a chunk, by its number in the mesh. */
    int shade(Chunk chunk, int number) {
        Mesh mesh = placement.mesh();
        int triangle = number - chunk.first();
        Vec3 a = mesh.position(chunk.vertex(triangle, 0));
        Vec3 normal = mesh.position(chunk.vertex(triangle, 1))
                .minus(a)
                .cross(mesh.position(chunk.vertex(triangle, 2)).minus(a));
        Vec3 scaled = normal.times(1 / normal.maxAbs());
        double side = Math.signum(scaled.dot(new Vec3(eye.x(), eye.y(), eye.z()).plus(-eye.w(), a)));
        Vector3d inWorld = worldFromNormal.transform(scaled.toJoml());
        double lit = (side * inWorld.dot(toLight) / inWorld.length() + 0.35) / 1.35;
        boolean back = side < 0 && ink.back() != Rgb.NONE && !placement.selected();
        return ink.face(
                back ? ink.back() : placement.colourOf(Primitive.TRIANGLE, number),
                lit > 0 ? (int) (256 * lit * lit) : 0);
    }
}
