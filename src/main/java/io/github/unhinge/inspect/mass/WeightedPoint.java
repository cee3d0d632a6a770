package io.github.unhinge.inspect.mass;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Transform;

/** A volume or a mass, at its centroid. That of a void is negative. */
record WeightedPoint(double weight, Vec3 centre) {
    static final WeightedPoint NONE = new WeightedPoint(0, Vec3.ZERO);

    WeightedPoint plus(WeightedPoint other) {
        double sum = weight + other.weight;
        return weight == 0 || sum == 0
                ? new WeightedPoint(sum, other.centre)
                : new WeightedPoint(sum, centre.plus(other.weight / sum, other.centre.minus(centre)));
    }

    WeightedPoint times(double factor) {
        return new WeightedPoint(weight * factor, centre);
    }

    /** A volume after a transform. A mirror does not turn it inside out. */
    WeightedPoint placed(Transform transform) {
        return new WeightedPoint(weight * Math.abs(transform.determinant()), transform.apply(centre));
    }
}
