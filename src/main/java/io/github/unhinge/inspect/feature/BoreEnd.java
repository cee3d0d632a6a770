package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.SurfaceFits;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One end of a bore's wall, with the cones and blends that adjoin it. Heights are measured along the axis, away from the
 * wall. Those faces are judged by their triangles about the bore's own axis, since on a mesh a narrow chamfer may have been
 * fitted badly, or not at all.
 */
final class BoreEnd {
    /** A counterbore, a countersink or a groove is at most this many times as wide as its bore. More is a pocket. */
    static final double MAX_WIDENING = 4;

    /** A face slopes if the sine of its angle to the axis, and to the cross-section, is above this. */
    private static final double MIN_SLOPE = 0.01;

    /** A flat is square to the axis within this many radians, which is far less than any draft. */
    private static final double LEVEL = 1e-3;

    /** This fraction of the area of a surface of revolution faces its axis. The rest may be slivers where it is cut. */
    private static final double REVOLVED_FRACTION = 0.9;

    /** A cone's vertices keep to its profile within this fraction of that profile's length. A blend's do not. */
    private static final double STRAIGHT_FRACTION = 0.01;

    /** This fraction of a cone's vertices must do so. Of a fillet's, at most half do. */
    private static final double CONICAL_FRACTION = 0.75;

    /** A drill's point comes within this fraction of the radius of the axis. A chamfer round a flat floor does not. */
    private static final double POINT_FRACTION = 0.3;

    /** The surface round a mouth slants by at most 60°. A steeper one is the outside of a rolled lip. */
    private static final double COS_STEEPEST_SURFACE = 0.5;

    private static final int REFITS = 3;
    private static final int NEWTON_STEPS = 8;
    private static final int SAMPLE = 48;

    /** A cone's profile: its radius is {@code radius} at height 0, and grows by {@code slope}. */
    private record ConeProfile(double radius, double slope, double low, double high) {
        /** The least-squares line through points that are each a radius, an angle and a height. */
        static ConeProfile through(List<Vec3> points, Box extent) {
            Vec3 mean = SurfaceFits.mean(points);
            Vec3 moments = points.stream()
                    .map(point -> point.minus(mean).times(point.z() - mean.z()))
                    .reduce(Vec3.ZERO, Vec3::plus);
            double slope = moments.x() / moments.z();
            return new ConeProfile(
                    mean.x() - slope * mean.z(),
                    slope,
                    extent.min().z(),
                    extent.max().z());
        }

        /** A neighbouring face may have put vertices on the facets' chords. A refit never drops one of two rims. */
        ConeProfile withoutOutliers(List<Vec3> points, Box extent) {
            double[] distances =
                    points.stream().mapToDouble(this::distanceTo).sorted().toArray();
            double limit = distances[(int) (CONICAL_FRACTION * (distances.length - 1))];
            List<Vec3> kept =
                    points.stream().filter(point -> distanceTo(point) <= limit).toList();
            return !kept.isEmpty() && Box.of(kept).size().z() > extent.size().z() / 2 ? through(kept, extent) : this;
        }

        double distanceTo(Vec3 point) {
            return Math.abs(radiusAt(point.z()) - point.x()) / Math.hypot(1, slope);
        }

        double radiusAt(double height) {
            return radius + slope * height;
        }

        double angle() {
            return 2 * Math.toDegrees(Math.atan(Math.abs(slope)));
        }
    }

    private final BodyFeatures body;
    private final TriangleSurface surface;
    private final Axes axes;
    private final double radius;
    private final Set<Integer> slopes = new LinkedHashSet<>();
    private final List<BoreRim.RimPoint> rim;
    private final boolean closed;
    private final double rimHeight;
    private final double reach;

    /** The face in which an open end mostly lies, if there is one. */
    private final OptionalInt opening;

    private final Lazy<Optional<ConeProfile>> drillPoint;

    BoreEnd(BodyFeatures body, List<Integer> wall, Axes axes, double radius) {
        this.body = body;
        this.axes = axes;
        this.radius = radius;
        surface = body.surface();
        rim = rimOf(wall);
        List<BoreRim.RimPoint> floor = rim.stream()
                .filter(point -> point.beyond() != TriangleAdjacency.NONE
                        && surface.normal(point.beyond()).dot(axes.z()) < -MIN_SLOPE)
                .toList();
        closed = floor.size() > RoundFace.FLOOR_FRACTION * rim.size();
        rimHeight = heights(closed ? floor : rim).getAverage();
        findSlopes(closed ? floor : rim);
        if (closed) {
            opening = OptionalInt.empty();
            // On a mesh, the fillet round a floor may be part of a larger free-form face.
            Stream<Vec3> blends = facesBeyond(floor)
                    .distinct()
                    .filter(face -> body.all().get(face).kind() == FeatureGeometry.Kind.FREEFORM)
                    .boxed()
                    .flatMap(face -> profileOf(face).stream())
                    .filter(point -> point.x() < radius && point.z() < rimHeight + radius);
            reach = Stream.concat(blends, slopes.stream().flatMap(face -> profileOf(face).stream()))
                    .mapToDouble(Vec3::z)
                    .reduce(rimHeight, Math::max);
        } else {
            List<Integer> mouth = Stream.concat(wall.stream(), slopes.stream()).toList();
            List<BoreRim.RimPoint> outer = pastFillet(mouth, slopes.isEmpty() ? rim : rimOf(mouth));
            opening = commonestFace(outer);
            reach = Math.max(surfaceHeight(heights(outer)), highestFlat(outer));
        }
        drillPoint = new Lazy<>(() -> findPoint(body.trianglesOf(wall.get(0))[0]));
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
                .filter(height -> !closed || Math.abs(height - rimHeight) < STRAIGHT_FRACTION * radius)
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
        return slopes;
    }

    boolean opensIntoBore() {
        return opening.stream().anyMatch(this::isBore);
    }

    private boolean isBore(int face) {
        Feature feature = body.all().get(face);
        return feature.kind() == FeatureGeometry.Kind.CYLINDER && feature.concave();
    }

    /** The cones that widen an open end, from the outside in, with their depths from a height. */
    List<Drilling.Recess> countersinks(double mouth) {
        List<Drilling.Recess> found = new ArrayList<>();
        double below = Double.POSITIVE_INFINITY;
        for (ConeProfile cone : cones()) {
            // One cone may be in several faces.
            if (cone.slope() > 0 && (cone.low() + cone.high()) / 2 < below) {
                below = cone.low();
                double top = Math.min(reach, cone.high());
                found.add(new Drilling.Recess(2 * cone.radiusAt(top), mouth - cone.low(), cone.angle()));
            }
        }
        // On a mesh, cones in a row are the facets of a coarse fillet.
        return found.size() > 1 && !body.isExact() ? List.of() : found;
    }

    /** The whole angle of a conical floor, or 0. */
    double pointAngle() {
        return drillPoint.get().map(ConeProfile::angle).orElse(0.0);
    }

    /** A drill that ends in another bore may leave only the mark of its point, in the far wall. */
    private Optional<ConeProfile> findPoint(int ownTriangle) {
        List<ConeProfile> cones = closed ? cones() : List.of();
        if (opensIntoBore()) {
            cones = body
                    .floors()
                    .firstTriangle(axes.around(MIN_SLOPE * radius, 1, reach), axes.z(), ownTriangle)
                    .map(body::faceOf)
                    .filter(this::isSlope)
                    .flatMap(this::coneOf)
                    .filter(cone -> cone.radiusAt(cone.low()) < (1 + STRAIGHT_FRACTION) * radius)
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
        List<Feature> neighbours = body.facesBeyond(body.boundaryOf(List.copyOf(slopes)))
                .mapToObj(body.all()::get)
                .toList();
        return neighbours.stream()
                        .allMatch(face -> face.concave() && face.geometry().hasAxis())
                && neighbours.stream()
                        .anyMatch(face ->
                                face.geometry().direction().cross(axes.z()).length() > BoreWall.PARALLEL);
    }

    private List<BoreRim.RimPoint> rimOf(List<Integer> faces) {
        return BoreRim.of(surface, body.boundaryOf(faces), axes);
    }

    /** The outer rim of a fillet that is no surface of revolution, as on a slant, or that is part of a larger face. */
    private List<BoreRim.RimPoint> pastFillet(List<Integer> mouth, List<BoreRim.RimPoint> inner) {
        List<Integer> blends =
                facesBeyond(inner).distinct().filter(this::isBlend).boxed().toList();
        if (blends.isEmpty()) {
            return inner;
        }
        List<BoreRim.RimPoint> crest = BoreRim.crest(surface, inner, axes, MAX_WIDENING * radius);
        if (crest.isEmpty()) {
            return inner;
        }
        List<BoreRim.RimPoint> outer =
                rimOf(Stream.concat(mouth.stream(), blends.stream()).toList());
        boolean endsInSurface = outer.stream()
                .allMatch(point -> point.beyond() != TriangleAdjacency.NONE
                        && surface.normal(point.beyond()).dot(axes.z()) > COS_STEEPEST_SURFACE);
        boolean narrow = blends.stream()
                .flatMap(face -> profileOf(face).stream())
                .allMatch(point -> point.x() < MAX_WIDENING * radius);
        return endsInSurface && narrow && !outer.isEmpty() ? outer : crest;
    }

    private boolean isBlend(int face) {
        FeatureGeometry.Kind kind = body.all().get(face).kind();
        return kind == FeatureGeometry.Kind.FREEFORM || kind == FeatureGeometry.Kind.TORUS;
    }

    private static DoubleSummaryStatistics heights(List<BoreRim.RimPoint> points) {
        return points.stream().mapToDouble(BoreRim.RimPoint::height).summaryStatistics();
    }

    private IntStream facesBeyond(List<BoreRim.RimPoint> points) {
        return points.stream()
                .mapToInt(BoreRim.RimPoint::beyond)
                .filter(triangle -> triangle != TriangleAdjacency.NONE)
                .map(body::faceOf);
    }

    private OptionalInt commonestFace(List<BoreRim.RimPoint> points) {
        Map<Integer, Integer> counts = new TreeMap<>();
        facesBeyond(points).forEach(face -> counts.merge(face, 1, Integer::sum));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    /** Where the axis meets the face round the mouth, as on a slant or on a shaft; failing that, the rim's mean height. */
    private double surfaceHeight(DoubleSummaryStatistics rimHeights) {
        double height = rimHeights.getAverage();
        double spread = rimHeights.getMax() - rimHeights.getMin();
        if (opening.isEmpty() || spread < MIN_SLOPE * MIN_SLOPE * radius) {
            return height;
        }
        FeatureGeometry face = body.all().get(opening.getAsInt()).geometry();
        for (int step = 0; face.isAnalytic() && step < NEWTON_STEPS; step++) {
            Vec3 point = axes.point(0, 0, height);
            double rate = face.normalAt(point).dot(axes.z());
            if (Math.abs(rate) < MIN_SLOPE) {
                return rimHeights.getAverage();
            }
            height -= face.distanceTo(point) / rate;
        }
        return Math.abs(height - rimHeights.getAverage()) <= spread ? height : rimHeights.getAverage();
    }

    /** A mouth that straddles a step starts at the upper level, however little of its rim lies there. */
    private double highestFlat(List<BoreRim.RimPoint> points) {
        return points.stream()
                .filter(point -> point.beyond() != TriangleAdjacency.NONE && isLevel(point.beyond()))
                .max(Comparator.comparingDouble(BoreRim.RimPoint::height))
                .map(point -> body.faceOf(point.beyond()))
                .filter(face -> face != opening.orElse(face))
                .map(face -> axes.local(body.all().get(face).geometry().nearest(axes.origin()))
                        .z())
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private boolean isLevel(int triangle) {
        return body.all().get(body.faceOf(triangle)).kind() == FeatureGeometry.Kind.PLANE
                && surface.normal(triangle).distanceTo(axes.z()) < LEVEL;
    }

    /** Gathers the sloping faces of revolution that are joined to a rim, if they lie along most of what other bores left of it. */
    private void findSlopes(List<BoreRim.RimPoint> start) {
        List<Integer> open = new ArrayList<>(
                facesBeyond(start).distinct().filter(this::isSlope).boxed().toList());
        long left = start.size() - facesBeyond(start).filter(this::isBore).count();
        if (2 * facesBeyond(start).filter(open::contains).count() <= left) {
            return;
        }
        Set<Integer> seen = new HashSet<>(open);
        for (int i = 0; i < open.size(); i++) {
            slopes.add(open.get(i));
            body.facesBeyond(body.boundaryOf(List.of(open.get(i))))
                    .filter(face -> seen.add(face) && isSlope(face))
                    .forEach(open::add);
        }
    }

    private boolean isSlope(int face) {
        Feature feature = body.all().get(face);
        int[] triangles = body.trianglesOf(face);
        double along = Math.abs(feature.geometry().direction().dot(axes.z()));
        if (feature.kind() == FeatureGeometry.Kind.CYLINDER
                || (feature.kind() == FeatureGeometry.Kind.PLANE && (triangles.length > 2 || along < MIN_SLOPE))) {
            return false;
        }
        double excess = 0;
        for (int triangle : triangles) {
            Vec3 middle = axes.local(surface.centroid(triangle));
            double distance = Math.hypot(middle.x(), middle.y());
            if (distance > MAX_WIDENING * radius) {
                return false;
            }
            Vec3 normal = surface.normal(triangle);
            double tilt = normal.cross(axes.z()).length();
            double inward = -(normal.dot(axes.x()) * middle.x() + normal.dot(axes.y()) * middle.y());
            boolean facing = tilt > MIN_SLOPE && inward > HoleFloors.COS_FACING_AXIS * tilt * distance;
            excess += surface.area(triangle) * ((facing ? 1 : 0) - REVOLVED_FRACTION);
        }
        return excess > 0;
    }

    /** Some of a face's vertices, each as its distance from the axis, its angle and its height. */
    private List<Vec3> profileOf(int face) {
        return Stream.concat(
                        surface.sample(body.trianglesOf(face), SAMPLE).stream(),
                        Arrays.stream(body.boundaryOf(List.of(face))).mapToObj(surface::start))
                .map(axes::cylindrical)
                .toList();
    }

    /** From the highest down. */
    private List<ConeProfile> cones() {
        return slopes.stream()
                .filter(face -> !isBandOfBlend(face))
                .flatMap(face -> coneOf(face).stream())
                .sorted(Comparator.comparingDouble(cone -> -cone.high()))
                .toList();
    }

    /** Each row of a coarse fillet is a cone too. A countersink turns a right angle in two edges, so one of them is sharp. */
    private boolean isBandOfBlend(int face) {
        return !closed
                && !body.isExact()
                && Arrays.stream(body.boundaryOf(List.of(face))).allMatch(surface::isSmooth);
    }

    private Optional<ConeProfile> coneOf(int face) {
        Feature feature = body.all().get(face);
        FeatureGeometry geometry = feature.geometry();
        List<Vec3> points = profileOf(face);
        Box box = Box.of(points);
        if (feature.kind() == FeatureGeometry.Kind.CONE && feature.error() == 0) {
            double slope = Math.tan(geometry.slant())
                    * Math.signum(geometry.direction().dot(axes.z()));
            double height = axes.local(geometry.point()).z();
            return Optional.of(new ConeProfile(
                    geometry.radius() - slope * height,
                    slope,
                    box.min().z(),
                    box.max().z()));
        }
        if (feature.kind() == FeatureGeometry.Kind.TORUS) {
            return Optional.empty();
        }
        ConeProfile cone = ConeProfile.through(points, box);
        for (int round = 0; round < REFITS; round++) {
            cone = cone.withoutOutliers(points, box);
        }
        double limit = STRAIGHT_FRACTION * Math.hypot(box.size().x(), box.size().z());
        long onCone = points.stream()
                .mapToDouble(cone::distanceTo)
                .filter(off -> off < limit)
                .count();
        return Math.abs(cone.slope()) > MIN_SLOPE && onCone >= CONICAL_FRACTION * points.size()
                ? Optional.of(cone)
                : Optional.empty();
    }
}
