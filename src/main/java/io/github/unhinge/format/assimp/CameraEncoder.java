package io.github.unhinge.format.assimp;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.lwjgl.assimp.AICamera;
import org.lwjgl.assimp.AIVector3D;

/** Writes a camera of FBX or COLLADA for {@link SceneDecoder}, and fills in what Assimp omits. */
record CameraEncoder(AssimpFormat format, DataOutputStream out) {
    private static final double USUAL_ASPECT = 4.0 / 3;

    /** In COLLADA, in binary FBX, and in text FBX. */
    private static final Pattern PARALLEL = Pattern.compile(
            "<orthographic[\\s>]|CameraProjectionType(S\\x04\\x00{3}enum(S\\x00{4}){2}I\\x01\\x00{3}|\", \"enum\", \"\", \"\", ?1)");

    /** Assimp does not say which cameras are parallel, and gives them all a view angle. */
    static boolean hasParallelCamera(byte[] file) {
        return PARALLEL.matcher(new String(file, StandardCharsets.ISO_8859_1)).find();
    }

    /**
     * Writes the eye, the view direction and the up vector in the node's coordinates, then half the picture's height at
     * depth 1.
     */
    void write(AICamera camera) throws IOException {
        for (AIVector3D each : List.of(camera.mPosition(), camera.mLookAt(), camera.mUp())) {
            out.writeFloat(each.x());
            out.writeFloat(each.y());
            out.writeFloat(each.z());
        }
        // Assimp gives half the horizontal view angle for FBX, and the whole angle for COLLADA.
        double halfWidth = Math.tan(camera.mHorizontalFOV() / (format == AssimpFormat.FBX ? 1 : 2));
        out.writeDouble(halfWidth / (camera.mAspect() > 0 ? camera.mAspect() : USUAL_ASPECT));
    }
}
