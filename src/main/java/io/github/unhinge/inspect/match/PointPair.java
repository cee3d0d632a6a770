package io.github.unhinge.inspect.match;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;

/** A point of the model, and its pixel in a picture. */
public record PointPair(Vec3 point, Pixel pixel) {
    /** The reprojection error in pixels; infinity if it is behind the eye. */
    public double error(Camera camera, Viewport size) {
        return Camtrans.of(camera, size, new Sphere(point, camera.coi()))
                .toPixelIfInFront(point)
                .map(pixel::distanceTo)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
