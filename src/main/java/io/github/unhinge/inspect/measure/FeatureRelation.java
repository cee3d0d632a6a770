package io.github.unhinge.inspect.measure;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.extent.GreatestDistance;
import io.github.unhinge.inspect.measure.MeasurementSubject.PairEnd;
import io.github.unhinge.inspect.solid.InstanceIndex;
import io.github.unhinge.inspect.solid.LeastDistance;
import io.github.unhinge.inspect.solid.Overlaps;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.List;

/** What a machinist means by the measure between two features: a distance where they are parallel, and else an angle. */
final class FeatureRelation {
    /** Directions are parallel within this many radians, and what their fits allow. */
    private static final double PARALLEL = 1e-5;

    /** The fraction of a length that the rounding of a file's numbers may account for. */
    private static final double ROUNDING = 1e-9;

    /** The fraction of a coordinate that the arithmetic may have lost. */
    private static final double ARITHMETIC = 1e-14;

    /** The two, in the order of {@link MeasuredFeature.Datum}. */
    private final MeasuredFeature first;

    private final MeasuredFeature second;
    private final FeatureGeometry one;
    private final FeatureGeometry other;
    private final double error;
    private final double tilt;

    private FeatureRelation(MeasuredFeature first, MeasuredFeature second) {
        this.first = first;
        this.second = second;
        one = first.geometry();
        other = second.geometry();
        error = first.error() + second.error();
        tilt = first.tilt() + second.tilt();
    }

    static MeasurementResult between(MeasuredFeature one, MeasuredFeature other) {
        return withLeast(one, other).withMaximum(GreatestDistance.between(one.points(), other.points()));
    }

    private static MeasurementResult withLeast(MeasuredFeature one, MeasuredFeature other) {
        FeatureRelation relation = one.datum().compareTo(other.datum()) <= 0
                ? new FeatureRelation(one, other)
                : new FeatureRelation(other, one);
        Triangle.Gap least =
                relation.withoutNoise(LeastDistance.between(relation.first.target(), relation.second.target()));
        if (!areInEachOther(relation.first, relation.second, least)) {
            return relation.result(least)
                    .withMinimum(
                            least.length(),
                            one.isFaceted() || other.isFaceted()
                                    ? MeasurementResult.Clearance.ON_FACETS
                                    : MeasurementResult.Clearance.PLAIN);
        }
        // Two faces are still some way apart, but two parts are not.
        Triangle.Gap gap =
                one.placed() == null && other.placed() == null ? new Triangle.Gap(least.to(), least.to()) : least;
        return relation.result(gap).withMinimum(gap.length(), MeasurementResult.Clearance.INTERFERENCE);
    }

    /** Whether the gap between the features of two parts lies in an overlap of those parts. */
    private static boolean areInEachOther(MeasuredFeature first, MeasuredFeature second, Triangle.Gap gap) {
        Instance one = first.instance();
        Instance other = second.instance();
        if (one == null
                || other == null
                || one.number() == other.number()
                || one.mesh().faceCount() == 0
                || other.mesh().faceCount() == 0
                || !one.box().touches(other.box())) {
            return false;
        }
        // Sorting a large mesh into solids takes memory, and for a mesh a ray rules most pairs out.
        boolean possible = one.body().isExact()
                || other.body().isExact()
                || encloses(one, gap.to())
                || encloses(other, gap.from());
        return possible && Overlaps.overlapAt(one, other, List.of(gap.from(), gap.to()));
    }

    private static boolean encloses(Instance instance, Vec3 point) {
        return new InstanceIndex(PlacedSurface.of(instance)).encloses(point);
    }

    private MeasurementResult result(Triangle.Gap least) {
        if (second.datum() == MeasuredFeature.Datum.NONE) {
            return new MeasurementResult(
                    MeasurementResult.Quantity.LENGTH,
                    MeasurementSubject.OfShape.GAP,
                    least.length(),
                    error,
                    new Dimension.Linear(least.from(), least.to(), Vec3.ZERO));
        }
        if (first.datum() == MeasuredFeature.Datum.POINT) {
            return distance(one.point(), onSecond(one.point()));
        }
        if (first.datum() == MeasuredFeature.Datum.PLANE) {
            return isZero(sine())
                    ? distance(one.nearest(first.point()), onSecond(one.nearest(first.point())))
                    : dihedral();
        }
        Vec3 start = first.isRound() ? one.point() : one.onAxis(one.heightOf(first.point()));
        if (second.datum() == MeasuredFeature.Datum.PLANE) {
            boolean level = isZero(one.direction().dot(other.direction()))
                    || (one.kind() == FeatureGeometry.Kind.CIRCLE && isZero(sine()));
            return level ? distance(start, onSecond(start)) : slope(start);
        }
        if (!isZero(sine())) {
            return first.isRound() || second.isRound()
                    ? crossing(start).withAxisDistance(axisDistance())
                    : crossing(start);
        }
        boolean stacked = one.kind() == FeatureGeometry.Kind.CIRCLE
                && other.kind() == FeatureGeometry.Kind.CIRCLE
                && other.across(start).length() <= PARALLEL * one.radius() + error;
        return distance(start, stacked ? other.point() : onSecond(start));
    }

    /** Along the common normal of two axes that are not parallel; 0 if it is within their errors. */
    private double axisDistance() {
        Vec3 offset = other.point().minus(one.point());
        double apart =
                Math.abs(offset.dot(one.direction().cross(other.direction()).normalized()));
        double noise = error + (tilt + ROUNDING) * (offset.length() + one.radius() + other.radius());
        return apart <= noise ? 0 : apart;
    }

    private double sine() {
        return one.direction().cross(other.direction()).length();
    }

    private boolean isZero(double sine) {
        return Math.abs(sine) <= PARALLEL + 4 * tilt;
    }

    private Vec3 onSecond(Vec3 point) {
        return switch (second.datum()) {
            case PLANE -> other.nearest(point);
            case AXIS -> other.onAxis(other.heightOf(point));
            default -> other.point();
        };
    }

    /** Closes a gap that is only rounding, as between the axes of concentric faces. */
    private Triangle.Gap withoutNoise(Triangle.Gap gap) {
        double noise = ROUNDING * (first.point().distanceTo(second.point()) + one.radius() + other.radius())
                + ARITHMETIC * gap.from().maxAbs();
        return gap.length() <= noise ? new Triangle.Gap(gap.from(), gap.from()) : gap;
    }

    private MeasurementResult distance(Vec3 from, Vec3 end) {
        Vec3 to = withoutNoise(new Triangle.Gap(from, end)).to();
        Vec3 axis = first.datum() == MeasuredFeature.Datum.AXIS
                ? one.direction()
                : second.datum() == MeasuredFeature.Datum.AXIS ? other.direction() : Vec3.ZERO;
        // A tilt within the fits' errors tells more, the further the two lie to the side of each other.
        double aside = Math.min(second.tilt(), PARALLEL) * to.distanceTo(other.point());
        boolean fromAxis = first.isRound() && !second.isRound() && first.datum() == MeasuredFeature.Datum.AXIS;
        return new MeasurementResult(
                MeasurementResult.Quantity.LENGTH,
                new MeasurementSubject.OfPair(fromAxis ? PairEnd.AXIS : first.end(), second.end()),
                from.distanceTo(to),
                error + aside,
                new Dimension.Linear(from, to, first.isRound() || second.isRound() ? axis : Vec3.ZERO));
    }

    /** Between two planes, on the side where the faces are. */
    private MeasurementResult dihedral() {
        Vec3 edge = one.direction().cross(other.direction()).normalized();
        Vec3 inFirst = edge.cross(one.direction());
        Vec3 start = one.nearest(first.point());
        Vec3 corner = start.plus(-other.distanceTo(start) / inFirst.dot(other.direction()), inFirst);
        return angle(
                corner,
                toward(inFirst, one.point().minus(corner)),
                toward(edge.cross(other.direction()), other.point().minus(corner)));
    }

    /** Between an axis and a plane. */
    private MeasurementResult slope(Vec3 start) {
        Vec3 corner = start.plus(-other.distanceTo(start) / one.direction().dot(other.direction()), one.direction());
        Vec3 up = toward(one.direction(), start.minus(corner));
        Vec3 along = isZero(sine())
                ? Axes.of(corner, other.direction(), Vec3.X).x()
                : up.plus(-up.dot(other.direction()), other.direction()).normalized();
        return angle(corner, up, along);
    }

    /** Between two axes, of which the acute angle is meant; or between two straight edges, as they lie. */
    private MeasurementResult crossing(Vec3 start) {
        Vec3 across = other.direction().cross(one.direction().cross(other.direction()));
        Vec3 corner = start.plus(
                other.point().minus(start).dot(across) / one.direction().dot(across), one.direction());
        Vec3 arm = toward(one.direction(), one.point().minus(corner));
        return angle(
                corner,
                arm,
                toward(
                        other.direction(),
                        first.isRound() || second.isRound()
                                ? arm
                                : other.point().minus(corner)));
    }

    private MeasurementResult angle(Vec3 corner, Vec3 arm, Vec3 otherArm) {
        double length =
                Math.max(first.point().distanceTo(corner), second.point().distanceTo(corner));
        double shorter = Math.max(
                length / 4,
                Math.min(first.point().distanceTo(corner), second.point().distanceTo(corner)));
        double reach = Math.max(
                shorter, 1e-3 * Math.max(corner.maxAbs(), one.point().distanceTo(other.point())) + Double.MIN_NORMAL);
        Dimension.Angular angle = new Dimension.Angular(corner.plus(reach, arm), corner, corner.plus(reach, otherArm));
        return new MeasurementResult(
                MeasurementResult.Quantity.ANGLE,
                new MeasurementSubject.OfPair(armOf(first), armOf(second)),
                angle.degrees(),
                Math.toDegrees(tilt),
                angle);
    }

    /** An angle is taken from a round feature's axis, and not from its centre. */
    private static PairEnd armOf(MeasuredFeature feature) {
        return feature.end() == PairEnd.CENTRE ? PairEnd.AXIS : feature.end();
    }

    private static Vec3 toward(Vec3 direction, Vec3 target) {
        return direction.dot(target) < 0 ? direction.negated() : direction;
    }
}
