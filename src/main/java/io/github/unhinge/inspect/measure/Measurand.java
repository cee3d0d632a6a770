package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.Hole;
import io.github.unhinge.inspect.feature.Locus;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.Triangle;
import io.github.unhinge.text.Keywords;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an anchor has been found to be on: a face or an edge, a whole part, or with neither a bare point.
 *
 * @param point where it was clicked
 */
record Measurand(
        Vec3 point,
        @Nullable PlacedFeature placed,
        @Nullable Instance part) {
    /** What it is measured from. */
    enum Datum {
        POINT,
        AXIS,
        PLANE,
        NONE
    }

    Datum datum() {
        if (placed == null) {
            return part == null ? Datum.POINT : Datum.NONE;
        }
        return switch (locus().kind()) {
            case PLANE -> Datum.PLANE;
            case SPHERE -> Datum.POINT;
            default -> locus().hasAxis() ? Datum.AXIS : Datum.NONE;
        };
    }

    Locus locus() {
        return placed == null
                ? new Locus(Locus.Kind.FREEFORM, point, Vec3.ZERO, 0, 0)
                : placed.feature().locus();
    }

    boolean isRound() {
        return locus().radius() > 0;
    }

    /** How far its datum may be off. */
    double error() {
        return placed == null ? 0 : placed.feature().radiusError();
    }

    /** How far its direction may be off, in radians. */
    double tilt() {
        return placed == null
                ? 0
                : error()
                        / (locus().isEdge()
                                ? placed.feature().size()
                                : Math.sqrt(placed.feature().size()));
    }

    /** Its datum in a word. */
    String word() {
        if (placed == null) {
            return part == null ? "point" : "part";
        }
        return isRound() ? "centre" : locus().isEdge() ? "edge" : "face";
    }

    List<Triangle> triangles() {
        return placed != null
                ? placed.triangles().toList()
                : part != null ? SurfacePoint.trianglesOf(part) : List.of(new Triangle(point, point, point));
    }

    /** Its diameter, radius, length or area. */
    Reading size() {
        if (placed == null) {
            double area = triangles().stream()
                    .mapToDouble(each -> Polygons.areaNormal(each.corners()).length() / 2)
                    .sum();
            return new Reading(Reading.Quantity.AREA, "part's mesh", area, 0, new Dimension.Pointer(point, Vec3.ZERO));
        }
        Feature feature = placed.feature();
        Locus locus = feature.locus();
        Dimension.Pointer pointer =
                new Dimension.Pointer(point, locus.kind() == Locus.Kind.PLANE ? locus.direction() : Vec3.ZERO);
        return switch (locus.kind()) {
            case PLANE ->
                new Reading(
                        Reading.Quantity.AREA,
                        "flat face",
                        feature.size(),
                        4 * feature.error() * Math.sqrt(feature.size()),
                        pointer);
            // A mesh falls short of a curved surface by a few parts in a thousand.
            case FREEFORM ->
                new Reading(Reading.Quantity.AREA, "free-form face", feature.size(), 1e-3 * feature.size(), pointer);
            case CURVE -> new Reading(Reading.Quantity.LENGTH, "curved edge", feature.size(), feature.error(), pointer);
            case LINE ->
                new Reading(
                        Reading.Quantity.LENGTH,
                        "straight edge",
                        feature.size(),
                        2 * feature.error(),
                        new Dimension.Linear(
                                locus.onAxis(-feature.size() / 2), locus.onAxis(feature.size() / 2), Vec3.ZERO));
            case CONE ->
                new Reading(
                        Reading.Quantity.ANGLE,
                        "cone",
                        2 * Math.toDegrees(Math.abs(locus.slant())),
                        Math.toDegrees(4 * tilt()),
                        pointer);
            case TORUS -> new Reading(Reading.Quantity.RADIUS, "round fillet", 2 * locus.radius(), 0, pointer);
            case CYLINDER, CIRCLE, SPHERE -> round(feature);
        };
    }

    private static Reading round(Feature feature) {
        Locus locus = feature.locus();
        Hole hole = feature.hole();
        Vec3 centre = hole == null ? locus.point() : hole.mouth();
        Vec3 rim = centre.plus(locus.radius(), Locus.unit(locus.across(feature.middle())));
        String subject = hole != null
                ? "hole"
                : locus.kind() == Locus.Kind.CYLINDER && !feature.hasDiameter()
                        ? "fillet"
                        : locus.isEdge() ? "circular edge" : Keywords.of(locus.kind());
        return new Reading(
                feature.hasDiameter() ? Reading.Quantity.DIAMETER : Reading.Quantity.RADIUS,
                subject,
                2 * locus.radius(),
                2 * feature.radiusError(),
                new Dimension.Radial(centre, hole == null ? locus.direction() : hole.axis(), rim, feature.sweep()),
                null,
                hole);
    }
}
