package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One end of a bore's wall: a floor or a mouth. Heights are measured along the axis, away from the wall. */
final class BoreEnd {
    /** A counterbore, a countersink or a groove is at most this many times as wide as its bore. More is a pocket. */
    static final double MAX_WIDENING = 4;

    /** A drill's point comes within this fraction of the radius of the axis. A chamfer round a flat floor does not. */
    private static final double POINT_FRACTION = 0.3;

    /** A rim whose heights differ by less than this fraction of the radius is as good as level. */
    private static final double UNEVEN_FRACTION = 0.05;

    private final BodyFeatures body;
    private final Axes axes;
    private final double radius;
    private final List<BoreRim.RimPoint> rim;
    private final boolean closed;
    private final double rimHeight;
    private final BoreSlopes slopes;
    private final Optional<BoreMouth> mouth;
    private final double reach;
    private final Lazy<Optional<SlopeProfile>> drillPoint;

    BoreEnd(BodyFeatures body, List<Integer> wall, Axes axes, double radius) {
        this.body = body;
        this.axes = axes;
        this.radius = radius;
        TriangleSurface surface = body.surface();
        rim = BoreRim.of(surface, body.boundaryOf(wall), axes);
        List<BoreRim.RimPoint> floor = rim.stream()
                .filter(point -> point.beyond() != TriangleAdjacency.NONE
                        && surface.normal(point.beyond()).dot(axes.z()) < -BoreSlopes.MIN_SLOPE)
                .toList();
        closed = floor.size() > RoundFace.FLOOR_FRACTION * rim.size();
        rimHeight = BoreRim.heights(closed ? floor : rim).getAverage();
        slopes = new BoreSlopes(body, axes, radius, closed ? floor : rim, closed);
        mouth = closed ? Optional.empty() : Optional.of(mouthOf(wall));
        reach = closed ? deepestOf(floor) : mouth.orElseThrow().height();
        drillPoint = new Lazy<>(() -> findPoint(body.trianglesOf(wall.get(0))[0]));
    }

    /** A cross bore may have taken the rest of the wall, and left the countersink beyond it. */
    private BoreMouth mouthOf(List<Integer> wall) {
        BoreMouth near = new BoreMouth(body, wall, axes, radius, rim, slopes);
        return near.bore().isPresent()
                        && slopes.takeCountersinkBeyond(near.bore().getAsInt(), near.height())
                ? new BoreMouth(body, wall, axes, radius, rim, slopes)
                : near;
    }

    /** On a mesh, the fillet round a floor may be part of a larger free-form face. */
    private double deepestOf(List<BoreRim.RimPoint> floor) {
        Stream<Vec3> blends = BoreRim.facesBeyond(body, floor)
                .distinct()
                .filter(face -> body.all().get(face).kind() == FeatureGeometry.Kind.FREEFORM)
                .boxed()
                .flatMap(face -> slopes.profileOf(face).stream())
                .filter(point -> point.x() < radius && point.z() < rimHeight + radius);
        return Stream.concat(blends, faces().stream().flatMap(face -> slopes.profileOf(face).stream()))
                .mapToDouble(Vec3::z)
                .reduce(rimHeight, Math::max);
    }

    /** Whether a floor or a shoulder adjoins it. */
    boolean isClosed() {
        return closed;
    }

    /** The height at which the full diameter ends. */
    double wallEnd() {
        return drillPoint
                .get()
                .map(cone -> (radius - cone.radius()) / cone.slope())
                .filter(height -> !closed || Math.abs(height - rimHeight) < SlopeProfile.STRAIGHT_FRACTION * radius)
                .orElse(rimHeight);
    }

    /** The height of the surface into which it opens, or of the deepest point of its floor. */
    double reach() {
        return reach;
    }

    /** How far round the wall goes, in degrees. */
    double sweep() {
        return BoreRim.sweep(rim);
    }

    /** The cones and blends. */
    Set<Integer> faces() {
        return slopes.faces();
    }

    boolean opensIntoBore() {
        return mouth.filter(open -> open.bore().isPresent()).isPresent();
    }

    /** The cones that widen an open end, from the outside in, with their depths from a height. */
    List<Drilling.Recess> countersinks(double from) {
        List<Drilling.Recess> found = new ArrayList<>();
        double below = Double.POSITIVE_INFINITY;
        for (SlopeProfile cone : slopes.cones()) {
            // One cone may be in several faces.
            if (cone.slope() > 0 && (cone.low() + cone.high()) / 2 < below) {
                below = cone.low();
                double top = Math.min(reach, cone.high());
                found.add(new Drilling.Recess(2 * cone.radiusAt(top), from - cone.low(), cone.angle()));
            }
        }
        // On a mesh, cones in a row are the facets of a coarse fillet.
        return found.size() > 1 && !body.isExact() ? List.of() : found;
    }

    /** What is uncertain about it as a hole's mouth. */
    List<Drilling.Caveat> caveats() {
        List<Drilling.Caveat> caveats = new ArrayList<>();
        if (mouth.isPresent() && mouth.get().doubt() > UNEVEN_FRACTION * radius) {
            caveats.add(new Drilling.Caveat(
                    Drilling.Caveat.Kind.UNEVEN_RIM, mouth.get().doubt()));
        }
        if (!closed
                && !body.isExact()
                && slopes.hasFittedCone()
                && countersinks(reach).isEmpty()) {
            caveats.add(new Drilling.Caveat(Drilling.Caveat.Kind.UNREAD_CONES, 2 * slopes.greatestRadius()));
        }
        return caveats;
    }

    /** The whole angle of a conical floor, or 0. */
    double pointAngle() {
        return drillPoint.get().map(SlopeProfile::angle).orElse(0.0);
    }

    /** A drill that ends in another bore may leave only the mark of its point, in the far wall. */
    private Optional<SlopeProfile> findPoint(int ownTriangle) {
        List<SlopeProfile> cones = closed ? slopes.cones() : List.of();
        if (opensIntoBore()) {
            cones = body
                    .floors()
                    .firstTriangle(axes.around(BoreSlopes.MIN_SLOPE * radius, 1, reach), axes.z(), ownTriangle)
                    .map(body::faceOf)
                    .flatMap(slopes::asCone)
                    .filter(cone -> cone.radiusAt(cone.low()) < (1 + SlopeProfile.STRAIGHT_FRACTION) * radius)
                    .stream()
                    .toList();
        }
        return cones.stream()
                .filter(cone -> cone.slope() < 0
                        && (cone.radiusAt(cone.high()) < POINT_FRACTION * radius || isTipDrilledAway()))
                .findFirst();
    }

    /** Whether another bore crosses a sloping floor, and no flat or blend lies inside the slope. */
    private boolean isTipDrilledAway() {
        List<Feature> neighbours = body.facesBeyond(body.boundaryOf(List.copyOf(faces())))
                .mapToObj(body.all()::get)
                .toList();
        return neighbours.stream()
                        .allMatch(face -> face.concave() && face.geometry().hasAxis())
                && neighbours.stream()
                        .anyMatch(face ->
                                face.geometry().direction().cross(axes.z()).length() > BoreWall.PARALLEL);
    }
}
