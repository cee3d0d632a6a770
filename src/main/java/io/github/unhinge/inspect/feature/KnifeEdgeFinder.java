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

/** Finds the holes whose countersinks are as deep as the sheet is thick, so that a sharp edge is all that is left of the bore. */
final class KnifeEdgeFinder {
    /** Countersinks are made from 60° to 120°, and these allow for rounding. A steeper cone is a taper or a draft. */
    private static final double MIN_ANGLE = 59;

    private static final double MAX_ANGLE = 121;

    private KnifeEdgeFinder() {}

    static List<BodyFeatures.DrilledFaces> of(BodyFeatures body) {
        return IntStream.range(0, body.all().size())
                .filter(face -> isCountersink(body.all().get(face)) && endsInFlat(body, face, 1))
                .mapToObj(face -> endsInFlat(body, face, -1)
                        ? Optional.of(new BodyFeatures.DrilledFaces(drillingOf(body, face), List.of(face)))
                        : withOpposite(body, face))
                .flatMap(Optional::stream)
                .filter(found -> found.drilling().mouthDiameter()
                        <= BoreEnd.MAX_WIDENING * found.drilling().diameter())
                .toList();
    }

    private static boolean isCountersink(Feature face) {
        return face.kind() == FeatureGeometry.Kind.CONE
                && face.concave()
                && face.sweep() == 360
                && angleOf(face.geometry()) > MIN_ANGLE
                && angleOf(face.geometry()) < MAX_ANGLE;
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

    /** Two countersinks that meet from the two sides are one hole, which is found from the wider. */
    private static Optional<BodyFeatures.DrilledFaces> withOpposite(BodyFeatures body, int face) {
        int[] beyond = body.facesBeyond(rimOf(body, face, -1)).toArray();
        if (beyond.length != 1 || !isCountersink(body.all().get(beyond[0])) || !endsInFlat(body, beyond[0], 1)) {
            return Optional.empty();
        }
        Drilling near = drillingOf(body, face);
        Drilling far = drillingOf(body, beyond[0]);
        double lead = near.mouthDiameter() - far.mouthDiameter();
        boolean first = Math.abs(lead) > Math.max(near.margin(), far.margin()) ? lead > 0 : face < beyond[0];
        if (!first || near.axis().plus(far.axis()).length() > BoreWall.PARALLEL) {
            return Optional.empty();
        }
        return Optional.of(new BodyFeatures.DrilledFaces(
                new Drilling(
                        near.mouth(),
                        near.axis(),
                        near.diameter(),
                        near.depth() + far.depth(),
                        true,
                        near.near(),
                        far.near(),
                        0,
                        Drilling.BoreForm.ROUND,
                        Vec3.ZERO,
                        Math.max(near.error(), far.error()),
                        List.of()),
                List.of(face, beyond[0])));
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
