package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Where an open end of a bore meets the surface, beyond its countersinks and fillets. Heights are along the axis. */
final class BoreMouth {
    /** A flat is square to the axis within this many radians, which is far less than any draft. */
    private static final double LEVEL = 1e-3;

    /** The surface round a mouth slants by at most 60°. A steeper one is the outside of a rolled lip. */
    private static final double COS_STEEPEST_SURFACE = 0.5;

    private static final int NEWTON_STEPS = 8;

    private final BodyFeatures body;
    private final TriangleSurface surface;
    private final Axes axes;
    private final double radius;
    private final BoreSlopes slopes;

    /** The face in which it mostly lies, if there is one. */
    private final OptionalInt opening;

    private final double height;
    private final double doubt;

    /** {@code rim} is the wall's own. */
    BoreMouth(
            BodyFeatures body,
            List<Integer> wall,
            Axes axes,
            double radius,
            List<BoreRim.RimPoint> rim,
            BoreSlopes slopes) {
        this.body = body;
        this.axes = axes;
        this.radius = radius;
        this.slopes = slopes;
        surface = body.surface();
        List<Integer> mouth =
                Stream.concat(wall.stream(), slopes.faces().stream()).toList();
        List<BoreRim.RimPoint> outer = pastFillet(mouth, slopes.faces().isEmpty() ? rim : rimOf(mouth));
        opening = commonestFace(outer);
        DoubleSummaryStatistics heights = BoreRim.heights(outer);
        OptionalDouble onSurface = surfaceHeight(heights);
        double flat = highestFlat(outer);
        height = Math.max(onSurface.orElse(heights.getAverage()), flat);
        doubt = onSurface.isPresent() || flat >= height ? 0 : heights.getMax() - heights.getMin();
    }

    /** The range of its rim's heights, if its own height is only their mean; otherwise 0. */
    double doubt() {
        return doubt;
    }

    /** The bore that it opens into, if any. */
    OptionalInt bore() {
        return opening.stream().filter(body::isBore).findFirst();
    }

    double height() {
        return height;
    }

    private List<BoreRim.RimPoint> rimOf(List<Integer> faces) {
        return BoreRim.of(surface, body.boundaryOf(faces), axes);
    }

    /** The outer rim of a fillet that is no surface of revolution, as on a slant, or that is part of a larger face. */
    private List<BoreRim.RimPoint> pastFillet(List<Integer> mouth, List<BoreRim.RimPoint> inner) {
        List<Integer> blends = BoreRim.facesBeyond(body, inner)
                .distinct()
                .filter(this::isBlend)
                .boxed()
                .toList();
        if (blends.isEmpty()) {
            return inner;
        }
        List<BoreRim.RimPoint> crest = BoreRim.crest(surface, inner, axes, BoreEnd.MAX_WIDENING * radius);
        if (crest.isEmpty()) {
            return inner;
        }
        List<BoreRim.RimPoint> outer =
                rimOf(Stream.concat(mouth.stream(), blends.stream()).toList());
        boolean endsInSurface = outer.stream()
                .allMatch(point -> point.beyond() != TriangleAdjacency.NONE
                        && surface.normal(point.beyond()).dot(axes.z()) > COS_STEEPEST_SURFACE);
        boolean narrow = blends.stream()
                .flatMap(face -> slopes.profileOf(face).stream())
                .allMatch(point -> point.x() < BoreEnd.MAX_WIDENING * radius);
        return endsInSurface && narrow && !outer.isEmpty() ? outer : crest;
    }

    private boolean isBlend(int face) {
        FeatureGeometry.Kind kind = body.all().get(face).kind();
        return kind == FeatureGeometry.Kind.FREEFORM || kind == FeatureGeometry.Kind.TORUS;
    }

    private OptionalInt commonestFace(List<BoreRim.RimPoint> points) {
        Map<Integer, Integer> counts = new TreeMap<>();
        BoreRim.facesBeyond(body, points).forEach(face -> counts.merge(face, 1, Integer::sum));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    /** Where the axis meets the face round the mouth, as on a slant or on a shaft. Empty if that is unknown, or the rim is level. */
    private OptionalDouble surfaceHeight(DoubleSummaryStatistics rimHeights) {
        double level = rimHeights.getAverage();
        double spread = rimHeights.getMax() - rimHeights.getMin();
        if (opening.isEmpty() || spread < BoreSlopes.MIN_SLOPE * BoreSlopes.MIN_SLOPE * radius) {
            return OptionalDouble.empty();
        }
        FeatureGeometry face = body.all().get(opening.getAsInt()).geometry();
        if (!face.isAnalytic()) {
            return OptionalDouble.empty();
        }
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Vec3 point = axes.point(0, 0, level);
            double rate = face.normalAt(point).dot(axes.z());
            if (Math.abs(rate) < BoreSlopes.MIN_SLOPE) {
                return OptionalDouble.empty();
            }
            level -= face.distanceTo(point) / rate;
        }
        return Math.abs(level - rimHeights.getAverage()) <= spread ? OptionalDouble.of(level) : OptionalDouble.empty();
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
}
