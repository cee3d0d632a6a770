package io.github.unhinge.document;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A camera as a model's file states it, in the model's coordinates.
 *
 * @param halfHeight half the height of the picture: at depth 1 in perspective, and at every depth in parallel
 * @param coi the distance to the pivot, which few files state
 */
public record FileCamera(
        String name,
        Vec3 eye,
        Frame frame,
        Projection projection,
        double halfHeight,
        @Nullable Double near,
        @Nullable Double far,
        @Nullable Double coi) {
    public static final int MAX_IN_A_FILE = 1000;

    /** Refuses the numbers that no camera can have. */
    public FileCamera {
        new Camera(
                eye,
                frame,
                coi == null ? halfHeight : coi,
                new Lens(projection == Projection.PERSPECTIVE ? Lens.fovOf(1, 2 * halfHeight) : 90, near, far),
                projection);
    }

    /**
     * The camera in a document whose lengths are {@code scale} times the file's. Unless the file gives a pivot, that
     * takes the depth of the model's centre.
     */
    Camera in(double scale, Sphere model) {
        double depth = eye.times(scale).minus(model.centre()).dot(frame.w());
        double distance = coi != null ? coi * scale : depth > 1e-6 * model.radius() ? depth : model.radius();
        double fov = projection == Projection.PERSPECTIVE
                ? Lens.fovOf(1, 2 * halfHeight)
                : Lens.fovOf(distance, 2 * halfHeight * scale);
        Lens lens = new Lens(fov, near == null ? null : near * scale, far == null ? null : far * scale);
        return new Camera(eye.times(scale), frame, distance, lens, projection);
    }
}
