package io.github.unhinge.export.sheet.annotation.size;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * A narrow face that breaks an edge: a short cone, or a strip at 45° between two square faces.
 *
 * @param length of a cone, along its axis; of a strip, along either of those faces
 * @param degrees to that direction
 * @param axis a cone's, or the direction of the edge that a strip breaks
 * @param middle halfway across the face; for a cone, the point of its axis at that height
 * @param radius of a cone, at that height; 0 for a strip
 */
public record Chamfer(double length, double degrees, Vec3 axis, Vec3 middle, double radius, double error) {
    /** A cone that is longer or wider than this fraction of its lesser radius is a taper, a countersink or a point. */
    private static final double NARROW = 0.5;

    /** A cone whose side is within this many degrees of its axis, or of square to it, is a draft. */
    private static final double DRAFT = 9;

    /** The cosines of a strip's angles may be off by this much, which is a tenth of a degree. */
    private static final double COSINE_MARGIN = 1.5e-3;

    public static Optional<Chamfer> of(PlacedFeature face) {
        return switch (face.feature().kind()) {
            case CONE -> ofCone(face);
            case PLANE -> ofStrip(face);
            default -> Optional.empty();
        };
    }

    /** Such as "1 × 45°". */
    public String text(Units units) {
        return units.approximately(error) + units.length(length, 2 * error) + " × "
                + units.angle(degrees, Math.min(1, Math.toDegrees(4 * error / length)));
    }

    private static Optional<Chamfer> ofCone(PlacedFeature face) {
        FeatureGeometry cone = face.feature().geometry();
        DoubleSummaryStatistics heights =
                face.outline().mapToDouble(cone::heightOf).summaryStatistics();
        double length = heights.getMax() - heights.getMin();
        double height = (heights.getMax() + heights.getMin()) / 2;
        double width = length * Math.abs(Math.tan(cone.slant()));
        double radius = cone.radius() + height * Math.tan(cone.slant());
        double degrees = Math.toDegrees(Math.abs(cone.slant()));
        // Where a cone runs out on a slope or across a curve, it has no one length.
        boolean level = face.neighbours().stream()
                        .filter(edge -> edge.feature().kind() == FeatureGeometry.Kind.CIRCLE)
                        .count()
                >= 2;
        return level
                        && length > 0
                        && Math.max(length, width) <= NARROW * (radius - width / 2)
                        && Math.abs(degrees - 45) < 45 - DRAFT
                ? Optional.of(new Chamfer(
                        length,
                        degrees,
                        cone.direction(),
                        cone.onAxis(height),
                        radius,
                        face.feature().error()))
                : Optional.empty();
    }

    private static Optional<Chamfer> ofStrip(PlacedFeature face) {
        Feature strip = face.feature();
        Vec3 normal = strip.geometry().direction();
        List<Feature> sides = face.neighbours().stream()
                .filter(edge -> edge.feature().kind() == FeatureGeometry.Kind.LINE)
                .flatMap(edge -> edge.neighbours().stream())
                .distinct()
                .map(PlacedFeature::feature)
                .filter(side -> side.kind() == FeatureGeometry.Kind.PLANE
                        && Math.abs(side.geometry().direction().dot(normal) - Math.sqrt(0.5)) < COSINE_MARGIN
                        && side.geometry().distanceTo(strip.middle()) < 0)
                .toList();
        if (sides.size() != 2
                || sides.stream().allMatch(side -> side.size() <= strip.size())
                || Math.abs(sides.get(0)
                                .geometry()
                                .direction()
                                .dot(sides.get(1).geometry().direction()))
                        > 2 * COSINE_MARGIN) {
            return Optional.empty();
        }

        FeatureGeometry one = sides.get(0).geometry();
        FeatureGeometry other = sides.get(1).geometry();
        double belowOne = -one.distanceTo(strip.middle());
        double belowOther = -other.distanceTo(strip.middle());
        Vec3 middle =
                strip.middle().plus((belowOne - belowOther) / 2, one.direction().minus(other.direction()));
        return Optional.of(new Chamfer(
                belowOne + belowOther,
                45,
                one.direction().cross(other.direction()).normalized(),
                middle,
                0,
                strip.error()));
    }
}
