package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.surface.SurfaceFits;
import java.util.List;
import java.util.Optional;

/** A cone's profile: its radius is {@code radius} at height 0, and grows by {@code slope}. */
record SlopeProfile(double radius, double slope, double low, double high) {
    /** A cone's vertices keep to its profile within this fraction of that profile's length. A blend's do not. */
    static final double STRAIGHT_FRACTION = 0.01;

    /** This fraction of a cone's vertices must do so. Of a fillet's, at most half do. */
    private static final double CONICAL_FRACTION = 0.75;

    private static final int REFITS = 3;

    /** The sloping line that most of some points keep to, if there is one. Each is a radius, an angle and a height. */
    static Optional<SlopeProfile> fittedTo(List<Vec3> points) {
        Box box = Box.of(points);
        SlopeProfile cone = through(points, box);
        for (int round = 0; round < REFITS; round++) {
            cone = cone.withoutOutliers(points, box);
        }
        double limit = STRAIGHT_FRACTION * Math.hypot(box.size().x(), box.size().z());
        long onCone = points.stream()
                .mapToDouble(cone::distanceTo)
                .filter(off -> off < limit)
                .count();
        return Math.abs(cone.slope()) > BoreSlopes.MIN_SLOPE && onCone >= CONICAL_FRACTION * points.size()
                ? Optional.of(cone)
                : Optional.empty();
    }

    /** The least-squares line. */
    private static SlopeProfile through(List<Vec3> points, Box extent) {
        Vec3 mean = SurfaceFits.mean(points);
        Vec3 moments = points.stream()
                .map(point -> point.minus(mean).times(point.z() - mean.z()))
                .reduce(Vec3.ZERO, Vec3::plus);
        double slope = moments.x() / moments.z();
        return new SlopeProfile(
                mean.x() - slope * mean.z(),
                slope,
                extent.min().z(),
                extent.max().z());
    }

    /** A neighbouring face may have put vertices on the facets' chords. A refit never drops one of two rims. */
    private SlopeProfile withoutOutliers(List<Vec3> points, Box extent) {
        double[] distances =
                points.stream().mapToDouble(this::distanceTo).sorted().toArray();
        double limit = distances[(int) (CONICAL_FRACTION * (distances.length - 1))];
        List<Vec3> kept =
                points.stream().filter(point -> distanceTo(point) <= limit).toList();
        return !kept.isEmpty() && Box.of(kept).size().z() > extent.size().z() / 2 ? through(kept, extent) : this;
    }

    private double distanceTo(Vec3 point) {
        return Math.abs(radiusAt(point.z()) - point.x()) / Math.hypot(1, slope);
    }

    double radiusAt(double height) {
        return radius + slope * height;
    }

    double angle() {
        return 2 * Math.toDegrees(Math.atan(Math.abs(slope)));
    }
}
