package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import org.jspecify.annotations.Nullable;

/**
 * A face or an edge.
 *
 * @param size an area or a length
 * @param sweep how far round its axis it goes, in degrees
 * @param concave whether the material lies outside a round face
 * @param error how far it may deviate from its geometry; 0 unless that was fitted
 * @param middle a point on it, about halfway round
 * @param hole the hole whose wall it is, if any
 */
public record Feature(
        FeatureGeometry geometry,
        double size,
        double sweep,
        boolean concave,
        double error,
        Vec3 middle,
        @Nullable Hole hole) {
    /** A feature that sweeps more degrees than this is given a diameter. Any other is a fillet, and is given a radius. */
    private static final double HALF_ROUND = 181;

    public FeatureGeometry.Kind kind() {
        return geometry.kind();
    }

    public boolean hasDiameter() {
        return sweep > HALF_ROUND;
    }

    /** How far its radius and its axis may be off. A short arc says little about its centre. */
    public double radiusError() {
        return sweep == 0 ? error : error / (1 - Math.cos(Math.toRadians(Math.min(180, sweep) / 2)));
    }

    /** The point of a circular edge that lies farthest in a direction. */
    public Vec3 farthestAlong(Vec3 direction) {
        Vec3 radial = geometry.across(middle);
        double half = Math.toRadians(sweep) / 2;
        double angle = geometry.turn(radial, geometry.across(geometry.point().plus(direction)));
        return Axes.of(geometry.point(), geometry.direction(), radial)
                .around(geometry.radius(), Math.max(-half, Math.min(half, angle)), 0);
    }

    /** The point of a circular edge that is nearest to a point. */
    public Vec3 nearestOnArc(Vec3 target) {
        return farthestAlong(target.minus(geometry.point()));
    }

    Feature withHole(Hole other) {
        return new Feature(geometry, size, sweep, concave, error, middle, other);
    }

    Feature placed(Transform transform, double scale) {
        return transform.isIdentity()
                ? this
                : new Feature(
                        geometry.placed(transform, scale),
                        size * (geometry.isEdge() ? scale : scale * scale),
                        sweep,
                        concave,
                        error * scale,
                        transform.apply(middle),
                        hole == null ? null : hole.placed(transform, scale));
    }
}
