package io.github.unhinge.inspect.measure;

import io.github.unhinge.brep.ExactShape;
import io.github.unhinge.brep.SurfaceIntegral;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.extent.GreatestDistance;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.Feature;
import io.github.unhinge.inspect.feature.Hole;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.measure.MeasurementSubject.OfShape;
import io.github.unhinge.inspect.measure.MeasurementSubject.PairEnd;
import io.github.unhinge.inspect.solid.LeastDistance;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.mesh.search.Bvh;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an anchor resolves to: a face or an edge, a whole part, or a plain point if both are null.
 *
 * @param point where it was clicked
 */
record MeasuredFeature(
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
        if (isDraftedArc()) {
            // In the plane of a drawing, an axis is only ever seen as a centre.
            return Datum.POINT;
        }
        return switch (geometry().kind()) {
            case PLANE -> Datum.PLANE;
            case SPHERE -> Datum.POINT;
            default -> geometry().hasAxis() ? Datum.AXIS : Datum.NONE;
        };
    }

    /** What its datum is taken from. */
    FeatureGeometry geometry() {
        return placed == null
                ? new FeatureGeometry(FeatureGeometry.Kind.FREEFORM, point, Vec3.ZERO, 0, 0)
                : datumFeature(placed).geometry();
    }

    /** A rim that is no circle stands for its cylinder. */
    private static Feature datumFeature(PlacedFeature placed) {
        return placed.encircledWall().orElse(placed).feature();
    }

    /** The part that it is, or is on; null for a bare point. */
    @Nullable
    Instance instance() {
        return placed == null ? part : placed.instance();
    }

    private boolean isDraftedArc() {
        return placed != null && placed.isDrafted() && geometry().kind() == FeatureGeometry.Kind.CIRCLE;
    }

    boolean isRound() {
        return geometry().radius() > 0;
    }

    /** How far its datum may be off. */
    double error() {
        return placed == null ? 0 : datumFeature(placed).radiusError();
    }

    /** How far its direction may be off, in radians. */
    double tilt() {
        if (placed == null) {
            return 0;
        }
        Feature datum = datumFeature(placed);
        return datum.radiusError() / (datum.geometry().isEdge() ? datum.size() : Math.sqrt(datum.size()));
    }

    /** What its datum is called. */
    PairEnd end() {
        if (placed == null) {
            return part == null ? PairEnd.POINT : PairEnd.PART;
        }
        return isRound() ? PairEnd.CENTRE : geometry().isEdge() ? PairEnd.EDGE : PairEnd.FACE;
    }

    /** Whether a distance to it is that to a mesh's facets, and not to an exact or a fitted surface. */
    boolean isFaceted() {
        if (placed != null && placed.isDrafted()) {
            return geometry().kind() == FeatureGeometry.Kind.CURVE;
        }
        Instance owner = instance();
        // A stretched instance's faces are no longer those of its body.
        boolean exact = owner == null
                || (owner.body().isExact()
                        && (!owner.body().isCurved()
                                || owner.worldFromBody().uniformScale().isPresent()));
        return !exact && (placed == null || !placed.feature().geometry().isAnalytic());
    }

    /** What its greatest distance is measured to. */
    GreatestDistance.PointSet points() {
        if (placed == null) {
            return part == null ? GreatestDistance.PointSet.of(point) : GreatestDistance.PointSet.of(part);
        }
        if (placed.feature().kind() == FeatureGeometry.Kind.CIRCLE) {
            Feature arc = placed.feature();
            return GreatestDistance.PointSet.ofCurve(
                    placed.outline(),
                    far -> arc.farthestAlong(arc.geometry().point().minus(far)));
        }
        return GreatestDistance.PointSet.of(
                placed.instance(),
                placed.triangles().flatMap(each -> Stream.of(each.a(), each.b(), each.c())),
                !placed.feature().geometry().isEdge());
    }

    /** What its least distance is measured to. */
    LeastDistance.DistanceTarget target() {
        if (placed == null) {
            return part != null
                    ? LeastDistance.DistanceTarget.of(PlacedSurface.of(part))
                    : new LeastDistance.DistanceTarget(
                            Bvh.of(List.of(new Triangle(point, point, point))), Transform.IDENTITY, 0, any -> point);
        }
        return FeatureTarget.of(placed);
    }

    /** Its diameter, radius, length or area. */
    MeasurementResult size() {
        if (placed == null) {
            PlacedSurface surface = PlacedSurface.of(Objects.requireNonNull(part));
            Optional<SurfaceIntegral> integral = surface.body()
                    .shape()
                    .filter(ExactShape::hasSurfaces)
                    .map(ExactShape::integral)
                    .filter(SurfaceIntegral::exact);
            double area = integral.isPresent()
                    ? integral.get().area() * Math.pow(surface.scale(), 2)
                    : IntStream.range(0, surface.bvh().size())
                            .mapToDouble(each -> surface.triangle(each).area())
                            .sum();
            return new MeasurementResult(
                    MeasurementResult.Quantity.AREA,
                    integral.isPresent() ? OfShape.PART : OfShape.PART_MESH,
                    area,
                    0,
                    new Dimension.Pointer(point, Vec3.ZERO));
        }
        Feature feature = placed.feature();
        FeatureGeometry geometry = feature.geometry();
        Dimension.Pointer pointer = new Dimension.Pointer(
                point, geometry.kind() == FeatureGeometry.Kind.PLANE ? geometry.direction() : Vec3.ZERO);
        return switch (geometry.kind()) {
            case PLANE -> area(OfShape.FLAT_FACE, placed, 4 * feature.error() * Math.sqrt(feature.size()), pointer);
            // A mesh falls short of a curved surface by a few parts in a thousand.
            case FREEFORM -> area(OfShape.FREEFORM_FACE, placed, 1e-3 * feature.size(), pointer);
            case CURVE ->
                placed.encircledWall()
                        .map(wall -> rim(wall.feature()))
                        .orElseGet(() -> new MeasurementResult(
                                MeasurementResult.Quantity.LENGTH,
                                OfShape.CURVED_EDGE,
                                feature.size(),
                                feature.error(),
                                pointer));
            case LINE ->
                new MeasurementResult(
                        MeasurementResult.Quantity.LENGTH,
                        OfShape.STRAIGHT_EDGE,
                        feature.size(),
                        2 * feature.error(),
                        new Dimension.Linear(
                                geometry.onAxis(-feature.size() / 2), geometry.onAxis(feature.size() / 2), Vec3.ZERO));
            case CONE ->
                new MeasurementResult(
                        MeasurementResult.Quantity.ANGLE,
                        OfShape.CONE,
                        2 * Math.toDegrees(Math.abs(geometry.slant())),
                        Math.toDegrees(4 * tilt()),
                        pointer);
            case TORUS ->
                new MeasurementResult(
                        MeasurementResult.Quantity.RADIUS, OfShape.ROUND_FILLET, 2 * geometry.radius(), 0, pointer);
            case CYLINDER, CIRCLE, SPHERE -> round(placed);
        };
    }

    /** The diameter of a cylinder, drawn at the height where its rim was clicked. */
    private MeasurementResult rim(Feature wall) {
        FeatureGeometry cylinder = wall.geometry();
        return new MeasurementResult(
                MeasurementResult.Quantity.DIAMETER,
                OfShape.RIM,
                2 * cylinder.radius(),
                2 * wall.radiusError(),
                new Dimension.Radial(
                        cylinder.onAxis(cylinder.heightOf(point)), cylinder.direction(), cylinder.nearest(point), 360));
    }

    private static MeasurementResult round(PlacedFeature placed) {
        Feature feature = placed.feature();
        FeatureGeometry geometry = feature.geometry();
        Optional<Drilling> drilling = geometry.kind() == FeatureGeometry.Kind.CYLINDER && feature.concave()
                ? placed.drilling().filter(found -> !found.isSlot())
                : Optional.empty();
        Hole bore = drilling.flatMap(found -> found.bores().stream()
                        .filter(each -> Math.abs(each.diameter() - 2 * geometry.radius()) <= found.margin())
                        .min(Comparator.comparingDouble(each -> each.centre().distanceTo(geometry.point()))))
                .orElse(null);
        Drilling hole = bore == null ? null : drilling.orElseThrow();
        Vec3 centre = bore == null ? geometry.point() : bore.mouth();
        Vec3 rim =
                centre.plus(geometry.radius(), geometry.across(feature.middle()).unitOrZero());
        OfShape subject = drilling.isPresent()
                ? (hole == null ? OfShape.GROOVE : OfShape.HOLE)
                : switch (geometry.kind()) {
                    case CYLINDER -> feature.hasDiameter() ? OfShape.CYLINDER : OfShape.FILLET;
                    case SPHERE -> OfShape.SPHERE;
                    default -> OfShape.CIRCULAR_EDGE;
                };
        // A rim on a slight slant is an ellipse, which is only nearly a circle. Its cylinder has the true size.
        Feature sized = placed.rimmedWall()
                .map(PlacedFeature::feature)
                .filter(wall -> feature.error() > 0 && wall.error() == 0)
                .orElseGet(() -> datumFeature(placed));
        return new MeasurementResult(
                hole != null || feature.hasDiameter()
                        ? MeasurementResult.Quantity.DIAMETER
                        : MeasurementResult.Quantity.RADIUS,
                sized.kind() == feature.kind() ? subject : OfShape.RIM,
                2 * sized.geometry().radius(),
                2 * sized.radiusError(),
                new Dimension.Radial(centre, bore == null ? geometry.direction() : bore.axis(), rim, feature.sweep()),
                null,
                hole,
                MeasurementResult.Clearance.PLAIN);
    }

    private static MeasurementResult area(OfShape of, PlacedFeature face, double meshError, Dimension.Pointer pointer) {
        Optional<Double> exact = face.exactArea();
        return new MeasurementResult(
                MeasurementResult.Quantity.AREA,
                of,
                exact.orElse(face.feature().size()),
                exact.isPresent() ? 0 : meshError,
                pointer);
    }
}
