package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.Lazy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Concave faces of one cylinder that lie side by side. Heights are measured along an axis that coaxial walls share. */
final class BoreWall {
    /** Lengths are equal if they agree to this fraction of the radius, besides the errors of their fits. */
    private static final double EQUAL_FRACTION = 2e-4;

    /** The error of a short arc's fit is overrated, and counts up to this fraction of the radius. */
    private static final double MAX_ERROR = 0.005;

    /** The sine of the angle within which a face runs along the axis, or two faces are parallel. */
    static final double PARALLEL = 0.02;

    /** A keyway ends within this many radii of the axis. The slot of a keyhole is longer. */
    private static final double MAX_KEYWAY = 2;

    private final BodyFeatures body;
    private final Axes axes;
    private final List<Integer> faces;
    private final Feature largest;
    private final DoubleSummaryStatistics heights;
    private final Lazy<BoreEnd> top;
    private final Lazy<BoreEnd> bottom;

    BoreWall(BodyFeatures body, Axes axes, List<Integer> faces) {
        this.body = body;
        this.axes = axes;
        this.faces = faces;
        largest = faces.stream()
                .map(body.all()::get)
                .max(Comparator.comparingDouble(Feature::size))
                .orElseThrow();
        heights = body.heightsOf(faces, axes);
        top = new Lazy<>(() -> new BoreEnd(body, faces, axes, radius()));
        bottom = new Lazy<>(
                () -> new BoreEnd(body, faces, Axes.of(axes.origin(), axes.z().negated(), axes.x()), radius()));
    }

    /** How far a cylinder's radius or axis may be from that of another piece of it. */
    static double toleranceOf(Feature cylinder) {
        double radius = cylinder.geometry().radius();
        return EQUAL_FRACTION * radius + 4 * Math.min(cylinder.radiusError(), MAX_ERROR * radius);
    }

    List<Integer> faces() {
        return faces;
    }

    double radius() {
        return largest.geometry().radius();
    }

    double error() {
        return largest.radiusError();
    }

    double tolerance() {
        return toleranceOf(largest);
    }

    double low() {
        return heights.getMin();
    }

    double high() {
        return heights.getMax();
    }

    double length() {
        return high() - low();
    }

    /** How far it shares its heights with another wall; negative if they are apart. */
    double overlap(BoreWall other) {
        return Math.min(high(), other.high()) - Math.max(low(), other.low());
    }

    boolean isAsWideAs(BoreWall other) {
        return Math.abs(radius() - other.radius()) <= tolerance() + other.tolerance();
    }

    /** Its end along the axis if {@code sign} is positive, and else the other. */
    BoreEnd end(int sign) {
        return (sign > 0 ? top : bottom).get();
    }

    /** Whether it has a floor in one direction, if only beyond a groove or another bore. */
    boolean hasFloor(int sign) {
        Hole hole = largest.hole();
        return end(sign).isClosed()
                || end(sign).pointAngle() > 0
                || (hole != null
                        && !hole.through()
                        && !end(-sign).isClosed()
                        && sign * hole.axis().dot(axes.z()) < 0);
    }

    /** In degrees. */
    double sweep() {
        return faces.size() == 1 ? largest.sweep() : end(1).sweep();
    }

    /** The faces that adjoin it along its length, and run along the axis. */
    List<Integer> flanks() {
        TriangleSurface surface = body.surface();
        int[] lengthwise = Arrays.stream(body.boundaryOf(faces))
                .filter(side -> surface.end(side)
                                .minus(surface.start(side))
                                .cross(axes.z())
                                .length()
                        < PARALLEL * surface.length(side))
                .filter(side -> surface.beyond(side) != TriangleAdjacency.NONE
                        && Math.abs(surface.normal(surface.beyond(side)).dot(axes.z())) < PARALLEL)
                .toArray();
        return body.facesBeyond(lengthwise).boxed().toList();
    }

    Drilling.BoreForm form() {
        List<Integer> flanks = sweep() < 360 ? flanks() : List.of();
        if (flanks.isEmpty()) {
            return Drilling.BoreForm.ROUND;
        }
        List<FeatureGeometry> planes =
                flanks.stream().map(face -> body.all().get(face).geometry()).toList();
        if (planes.size() == 2 && holdsCorner(planes.get(0), planes.get(1))) {
            return Drilling.BoreForm.RELIEF;
        }
        if (!flanks.stream().allMatch(this::isPlaneFacingAxis)) {
            return Drilling.BoreForm.PARTIAL;
        }
        if (planes.stream()
                .allMatch(plane -> Math.abs(plane.distanceTo(axes.origin()) - radius()) < PARALLEL * radius())) {
            return planes.size() == 2 ? Drilling.BoreForm.TEARDROP : Drilling.BoreForm.PARTIAL;
        }
        if (planes.size() == faces.size()) {
            return Drilling.BoreForm.FLATTED;
        }
        return flanks.stream().allMatch(flank -> isSideOfKeyway(flank, flanks))
                ? Drilling.BoreForm.KEYED
                : Drilling.BoreForm.PARTIAL;
    }

    /** Whether two flanks are planes that would have met within the bore. */
    private boolean holdsCorner(FeatureGeometry one, FeatureGeometry other) {
        double cosine = one.direction().dot(other.direction());
        double sine = one.direction().cross(other.direction()).length();
        if (one.kind() != FeatureGeometry.Kind.PLANE || other.kind() != FeatureGeometry.Kind.PLANE || sine < PARALLEL) {
            return false;
        }
        double first = one.distanceTo(axes.origin());
        double second = other.distanceTo(axes.origin());
        return Math.hypot(first, (second - first * cosine) / sine) <= radius() + tolerance();
    }

    private boolean isPlaneFacingAxis(int face) {
        FeatureGeometry plane = body.all().get(face).geometry();
        return plane.kind() == FeatureGeometry.Kind.PLANE && plane.distanceTo(axes.origin()) > 0;
    }

    /** It faces another flank, and ends within the material, where a slit's side would meet the part's outside. */
    private boolean isSideOfKeyway(int flank, List<Integer> flanks) {
        Vec3 normal = body.all().get(flank).geometry().direction();
        TriangleSurface surface = body.surface();
        return flanks.stream()
                        .anyMatch(other ->
                                normal.plus(body.all().get(other).geometry().direction())
                                                .length()
                                        < PARALLEL)
                && Arrays.stream(body.boundaryOf(List.of(flank)))
                        .allMatch(side -> axes.cylindrical(surface.start(side)).x() < MAX_KEYWAY * radius())
                && Arrays.stream(body.boundaryOf(List.of(flank)))
                        .anyMatch(side -> surface.beyond(side) != TriangleAdjacency.NONE
                                && Math.abs(surface.normal(surface.beyond(side)).dot(axes.z())) < PARALLEL
                                && surface.farVertex(side)
                                                .minus(surface.start(side))
                                                .dot(normal)
                                        > tolerance());
    }
}
