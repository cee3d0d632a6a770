package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.task.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The cones and blends that adjoin one end of a bore's wall. They are judged by their triangles about the bore's own axis,
 * since on a mesh a narrow chamfer may have been fitted badly, or not at all.
 */
final class BoreSlopes {
    /** A face slopes if the sine of its angle to the axis, and to the cross-section, is above this. */
    static final double MIN_SLOPE = 0.01;

    /** This fraction of the area of a surface of revolution faces its axis. The rest may be slivers where it is cut. */
    private static final double REVOLVED_FRACTION = 0.9;

    private static final int SAMPLE = 48;

    private final BodyFeatures body;
    private final TriangleSurface surface;
    private final Axes axes;
    private final double radius;
    private final boolean closed;
    private final Set<Integer> faces = new LinkedHashSet<>();
    private final Lazy<List<SlopeProfile>> cones = new Lazy<>(this::fitCones);

    /** {@code closed} says that the rim is the edge of a floor, and not of a mouth. */
    BoreSlopes(BodyFeatures body, Axes axes, double radius, List<BoreRim.RimPoint> rim, boolean closed) {
        this.body = body;
        this.axes = axes;
        this.radius = radius;
        this.closed = closed;
        surface = body.surface();
        gather(rim);
    }

    Set<Integer> faces() {
        return faces;
    }

    boolean hasFittedCone() {
        return faces.stream().anyMatch(this::isCone);
    }

    double greatestRadius() {
        return faces.stream()
                .flatMap(face -> profileOf(face).stream())
                .mapToDouble(Vec3::x)
                .reduce(radius, Math::max);
    }

    /**
     * Takes the cones that a cross bore cuts above a height, and that narrow to this bore's own diameter. Returns whether
     * there were any. It must precede {@link #cones}.
     */
    boolean takeCountersinkBeyond(int crossBore, double above) {
        return faces.addAll(body.facesBeyond(body.boundaryOf(List.of(crossBore)))
                .filter(this::isCone)
                .filter(face -> asCone(face)
                        .filter(cone -> cone.slope() > 0
                                && cone.low() > above
                                && Math.abs(cone.radiusAt(cone.low()) - radius)
                                        < SlopeProfile.STRAIGHT_FRACTION * radius)
                        .isPresent())
                .boxed()
                .toList());
    }

    private boolean isCone(int face) {
        return body.all().get(face).kind() == FeatureGeometry.Kind.CONE;
    }

    /** The profile of a face that is a cone about the axis, whether or not it adjoins the wall. */
    Optional<SlopeProfile> asCone(int face) {
        return isSlope(face) ? coneOf(face) : Optional.empty();
    }

    /** Gathers the sloping faces of revolution that are joined to a rim, if they lie along most of what other bores left of it. */
    private void gather(List<BoreRim.RimPoint> start) {
        List<Integer> open = new ArrayList<>(BoreRim.facesBeyond(body, start)
                .distinct()
                .filter(this::isSlope)
                .boxed()
                .toList());
        long left = start.size()
                - BoreRim.facesBeyond(body, start).filter(body::isBore).count();
        if (2 * BoreRim.facesBeyond(body, start).filter(open::contains).count() <= left) {
            return;
        }
        Set<Integer> seen = new HashSet<>(open);
        for (int i = 0; i < open.size(); i++) {
            faces.add(open.get(i));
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
            if (distance > BoreEnd.MAX_WIDENING * radius) {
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
    List<Vec3> profileOf(int face) {
        return Stream.concat(
                        surface.sample(body.trianglesOf(face), SAMPLE).stream(),
                        Arrays.stream(body.boundaryOf(List.of(face))).mapToObj(surface::start))
                .map(axes::cylindrical)
                .toList();
    }

    /** From the highest down. */
    List<SlopeProfile> cones() {
        return cones.get();
    }

    private List<SlopeProfile> fitCones() {
        return faces.stream()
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

    private Optional<SlopeProfile> coneOf(int face) {
        Feature feature = body.all().get(face);
        FeatureGeometry geometry = feature.geometry();
        List<Vec3> points = profileOf(face);
        Box box = Box.of(points);
        if (feature.kind() == FeatureGeometry.Kind.CONE && feature.error() == 0) {
            double slope = Math.tan(geometry.slant())
                    * Math.signum(geometry.direction().dot(axes.z()));
            double height = axes.local(geometry.point()).z();
            return Optional.of(new SlopeProfile(
                    geometry.radius() - slope * height,
                    slope,
                    box.min().z(),
                    box.max().z()));
        }
        return feature.kind() == FeatureGeometry.Kind.TORUS ? Optional.empty() : SlopeProfile.fittedTo(points);
    }
}
