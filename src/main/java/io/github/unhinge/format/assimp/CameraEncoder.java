package io.github.unhinge.format.assimp;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.joml.Vector3d;
import org.lwjgl.assimp.AICamera;
import org.lwjgl.assimp.AIVector3D;

/** Writes a camera for {@link SceneDecoder}. Assimp gives each format's cameras in a convention of their own. */
record CameraEncoder(String extension, DataOutputStream out) {
    private static final double USUAL_ASPECT = 4.0 / 3;

    /** 3D Studio's width angle in degrees is this, divided by the lens in millimetres. */
    private static final double DEGREES_TIMES_LENS = 2400;

    /** In COLLADA, in binary FBX, and in text FBX. */
    private static final Pattern PARALLEL = Pattern.compile(
            "<orthographic[\\s>]|CameraProjectionType(S\\x04\\x00{3}enum(S\\x00{4}){2}I\\x01\\x00{3}|\", \"enum\", \"\", \"\", ?1)");

    private static final Pattern UNNAMED = Pattern.compile("<camera(?=\\s)(?![^>]{0,999}\\sname\\s*=)");
    private static final Pattern PERSPECTIVE = Pattern.compile("(?s)<perspective>(.{0,999}?)</perspective>");

    /** Assimp passes over a COLLADA camera's view angle if the camera has no name, or if it has a height angle alone. */
    static byte[] withWholeCameras(byte[] collada) {
        String named = UNNAMED.matcher(new String(collada, StandardCharsets.ISO_8859_1))
                .replaceAll("<camera name=\"camera\"");
        return PERSPECTIVE
                .matcher(named)
                .replaceAll(found ->
                        found.group(1).contains("<xfov") || found.group(1).contains("<aspect_ratio")
                                ? "$0"
                                : "<perspective>$1<aspect_ratio>1</aspect_ratio></perspective>")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Assimp does not say which cameras are parallel, and gives them all a view angle. */
    static boolean hasParallelCamera(byte[] file) {
        return PARALLEL.matcher(new String(file, StandardCharsets.ISO_8859_1)).find();
    }

    /** Writes whether its node places it, then its eye, its direction, its up, and half its picture's height at depth 1. */
    void write(AICamera camera) throws IOException {
        boolean studio = extension.equals("3ds");
        Vector3d look = vector(camera.mLookAt());
        Vector3d up = studio ? rolledUp(look, vector(camera.mUp())) : vector(camera.mUp());
        out.writeBoolean(!studio);
        for (Vector3d each : List.of(vector(camera.mPosition()), look, up)) {
            out.writeFloat((float) each.x);
            out.writeFloat((float) each.y);
            out.writeFloat((float) each.z);
        }
        out.writeDouble(Math.tan(widthAngle(camera) / 2) / (camera.mAspect() > 0 ? camera.mAspect() : USUAL_ASPECT));
    }

    /** Assimp halves the angle of FBX, and takes the lens of 3DS for an angle in degrees. */
    private double widthAngle(AICamera camera) {
        return switch (extension) {
            case "fbx" -> 2 * camera.mHorizontalFOV();
            case "3ds" -> Math.toRadians(DEGREES_TIMES_LENS / Math.toDegrees(camera.mHorizontalFOV()));
            default -> camera.mHorizontalFOV();
        };
    }

    /** Assimp rolls the y axis about the line of sight, but 3DS has z up. A camera that looks along z keeps y. */
    private static Vector3d rolledUp(Vector3d look, Vector3d rolledY) {
        if (Math.hypot(look.x, look.y) < 1e-6) {
            return rolledY;
        }
        Vector3d before = new Vector3d(0, 1, 0).cross(look);
        double roll = before.length() < 1e-6 ? 0 : before.angleSigned(new Vector3d(rolledY).cross(look), look);
        return new Vector3d(0, 0, 1).rotateAxis(roll, look.x, look.y, look.z);
    }

    private static Vector3d vector(AIVector3D vector) {
        return new Vector3d(vector.x(), vector.y(), vector.z());
    }
}
