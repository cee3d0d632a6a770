package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the holes whose countersinks are as deep as the sheet is thick, so that a sharp edge is all that is left of the bore. */
final class KnifeEdgeFinder {
    /** Countersinks are made from 60° to 120°, and these allow for rounding. A steeper cone is a taper or a draft. */
    private static final double MIN_ANGLE = 59;

    private static final double MAX_ANGLE = 121;

    private KnifeEdgeFinder() {}

    static List<BodyFeatures.DrilledFaces> of(BodyFeatures body) {
        return IntStream.range(0, body.all().size())
                .filter(face -> startsHole(body, face))
                .mapToObj(face -> endsInFlat(body, face, -1)
                        ? Optional.of(new BodyFeatures.DrilledFaces(drillingOf(body, face), List.of(face)))
                        : withOpposite(body, face))
                .flatMap(Optional::stream)
                .filter(found -> found.drilling().mouthDiameter()
                        <= BoreEnd.MAX_WIDENING * found.drilling().diameter())
                .toList();
    }

    /** Whether a face is a countersink in a flat surface. */
    private static boolean startsHole(BodyFeatures body, int face) {
        Feature cone = body.all().get(face);
        return cone.kind() == FeatureGeometry.Kind.CONE
                && cone.concave()
                && cone.sweep() == 360
                && isCountersinkAngle(angleOf(cone.geometry()))
                && endsInFlat(body, face, 1);
    }

    private static boolean isCountersinkAngle(double degrees) {
        return degrees > MIN_ANGLE && degrees < MAX_ANGLE;
    }

    /** The sides round a cone's wide end if {@code sign} is positive, and else round its narrow end. */
    private static int[] rimOf(BodyFeatures body, int face, int sign) {
        FeatureGeometry cone = body.all().get(face).geometry();
        return Arrays.stream(body.boundaryOf(List.of(face)))
                .filter(side ->
                        sign * cone.slant() * cone.heightOf(body.surface().start(side)) > 0)
                .toArray();
    }

    /** Whether a rim lies in a surface that is square to the axis, and faces away from the cone. */
    private static boolean endsInFlat(BodyFeatures body, int face, int sign) {
        FeatureGeometry cone = body.all().get(face).geometry();
        TriangleSurface surface = body.surface();
        Vec3 away = cone.direction().times(sign * Math.signum(cone.slant()));
        int[] sides = rimOf(body, face, sign);
        return sides.length > 0
                && Arrays.stream(sides)
                        .allMatch(side -> surface.beyond(side) != TriangleAdjacency.NONE
                                && surface.normal(surface.beyond(side)).distanceTo(away) < BoreWall.PARALLEL);
    }

    /**
     * Two countersinks that meet from the two sides are one hole. The second is read about the first one's axis, since on a
     * mesh it may not have been fitted.
     */
    private static Optional<BodyFeatures.DrilledFaces> withOpposite(BodyFeatures body, int face) {
        if (body.facesBeyond(rimOf(body, face, -1))
                .anyMatch(other -> body.isBore(other) || (other < face && startsHole(body, other)))) {
            return Optional.empty();
        }
        Drilling own = drillingOf(body, face);
        BoreEnd end = new BoreEnd(
                body, List.of(face), Axes.of(own.mouth(), own.axis().negated(), Vec3.X), own.diameter() / 2);
        double depth = end.reach();
        List<Drilling.Recess> other = end.isClosed() ? List.of() : end.countersinks(depth);
        if (other.size() != 1 || !isCountersinkAngle(other.get(0).angle())) {
            return Optional.empty();
        }
        boolean first = own.mouthDiameter() + own.margin() >= other.get(0).diameter();
        return Optional.of(new BodyFeatures.DrilledFaces(
                new Drilling(
                        first ? own.mouth() : own.mouth().plus(-depth, own.axis()),
                        first ? own.axis() : own.axis().negated().plus(Vec3.ZERO),
                        own.diameter(),
                        depth,
                        true,
                        first ? own.near() : other,
                        first ? other : own.near(),
                        0,
                        Drilling.BoreForm.ROUND,
                        Vec3.ZERO,
                        own.error(),
                        end.caveats()),
                Stream.concat(Stream.of(face), end.faces().stream()).distinct().toList()));
    }

    private static Drilling drillingOf(BodyFeatures body, int face) {
        Feature feature = body.all().get(face);
        FeatureGeometry cone = feature.geometry();
        Vec3 outward = cone.direction().times(Math.signum(cone.slant())).plus(Vec3.ZERO);
        Axes axes = Axes.of(cone.point(), outward, Vec3.X);
        DoubleSummaryStatistics heights = body.heightsOf(List.of(face), axes);
        double slope = Math.abs(Math.tan(cone.slant()));
        double depth = heights.getMax() - heights.getMin();
        return new Drilling(
                axes.point(0, 0, heights.getMax()),
                outward,
                2 * (cone.radius() + slope * heights.getMin()),
                depth,
                true,
                List.of(new Drilling.Recess(2 * (cone.radius() + slope * heights.getMax()), depth, angleOf(cone))),
                List.of(),
                0,
                Drilling.BoreForm.ROUND,
                Vec3.ZERO,
                feature.radiusError(),
                List.of());
    }

    private static double angleOf(FeatureGeometry cone) {
        return 2 * Math.toDegrees(Math.abs(cone.slant()));
    }
}
