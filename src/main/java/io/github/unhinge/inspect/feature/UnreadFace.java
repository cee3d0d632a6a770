package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Transform;

/**
 * A round concave face that is part of no listed hole or slot. It may be a hole that was missed.
 *
 * @param centre that of the face, or of one of its rims
 * @param axis a unit vector, which like the diameter is approximate
 */
public record UnreadFace(Vec3 centre, Vec3 axis, double diameter) {
    UnreadFace placed(Transform transform, double scale) {
        return new UnreadFace(
                transform.apply(centre), transform.applyToDirection(axis).unitOrZero(), diameter * scale);
    }
}
