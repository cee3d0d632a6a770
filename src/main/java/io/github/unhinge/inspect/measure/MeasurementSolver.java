package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.task.Cache;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves measurements on an assembly, and caches the results. Any thread may use it; solving may take seconds. */
public final class MeasurementSolver {
    private static final int CACHE_SIZE = 4096;

    /** On a changed model, a face that has moved by less than this fraction of the diagonal is followed. */
    private static final double MAX_FACE_SHIFT = 1e-3;

    /** A plain point goes stale if it is further than this fraction of the diagonal from the changed model. */
    private static final double MAX_POINT_SHIFT = 2e-6;

    private final Assembly assembly;
    private final Features features;
    private final Cache<Measurement, MeasurementResult> results = new Cache<>(CACHE_SIZE, this::solve);

    public MeasurementSolver(Assembly assembly, Features features) {
        this.assembly = assembly;
        this.features = features;
    }

    public MeasurementResult read(Measurement measurement) {
        return isOfPoints(measurement) ? MeasurementResult.ofPoints(measurement) : results.get(measurement.question());
    }

    /** The result, if it needs no work. */
    public Optional<MeasurementResult> readIfReady(Measurement measurement) {
        return isOfPoints(measurement)
                ? Optional.of(MeasurementResult.ofPoints(measurement))
                : results.ifReady(measurement.question());
    }

    public boolean isStale(Measurement measurement) {
        return isOfOtherModel(measurement) && read(measurement).quantity() == MeasurementResult.Quantity.STALE;
    }

    /** The size of a feature that is pointed at. */
    public static MeasurementResult sizeOf(PlacedFeature feature, Vec3 at) {
        return new MeasuredFeature(at, feature, null).size();
    }

    /** The faces and the edges that a measurement is of. A loop is no feature. */
    public List<PlacedFeature> featuresOf(Measurement measurement) {
        return measurement.anchors().stream()
                .filter(anchor -> measurement.kind() != Measurement.Kind.LOOP)
                .flatMap(anchor -> find(anchor, measurement).stream())
                .flatMap(target -> Stream.ofNullable(target.placed()))
                .toList();
    }

    private boolean isOfPoints(Measurement measurement) {
        return !measurement.kind().isOfFeatures() && !isOfOtherModel(measurement);
    }

    private boolean isOfOtherModel(Measurement measurement) {
        return measurement.model() != 0 && measurement.model() != assembly.fingerprint();
    }

    private MeasurementResult solve(Measurement measurement) {
        if (measurement.kind() == Measurement.Kind.LOOP) {
            Anchor anchor = measurement.anchors().get(0);
            double reach = MAX_FACE_SHIFT * assembly.bounds().box().diagonal();
            return SurfacePoint.nearest(anchor.instancesIn(assembly), anchor.point(), reach)
                    .flatMap(at -> MeasuredLoop.at(at, isOfOtherModel(measurement) ? reach : Double.POSITIVE_INFINITY))
                    .orElseGet(() -> MeasurementResult.stale(measurement));
        }
        List<MeasuredFeature> found = measurement.anchors().stream()
                .flatMap(anchor -> find(anchor, measurement).stream())
                .toList();
        if (found.size() < measurement.anchors().size()) {
            return MeasurementResult.stale(measurement);
        }
        return switch (measurement.kind()) {
            case FEATURE -> withStated(found.get(0).size(), found);
            case BETWEEN -> withStated(FeatureRelation.between(found.get(0), found.get(1)), found);
            default -> MeasurementResult.ofPoints(measurement);
        };
    }

    private MeasurementResult withStated(MeasurementResult result, List<MeasuredFeature> found) {
        PlacedFeature first = found.get(0).placed();
        PlacedFeature last = found.get(found.size() - 1).placed();
        if (first == null || last == null || !assembly.pmi().hasAnnotations()) {
            return result;
        }
        MeasurementResult.Quantity quantity = result.quantity();
        boolean isRound =
                quantity == MeasurementResult.Quantity.DIAMETER || quantity == MeasurementResult.Quantity.RADIUS;
        boolean isAngle = quantity == MeasurementResult.Quantity.ANGLE;
        return result.withStated(
                found.size() == 1
                        ? StatedTolerances.of(first, isRound ? Double.valueOf(result.value()) : null, assembly.pmi())
                        : StatedTolerances.between(first, last, result.value(), isAngle, assembly.pmi()));
    }

    private Optional<MeasuredFeature> find(Anchor anchor, Measurement measurement) {
        double diagonal = assembly.bounds().box().diagonal();
        if (anchor.kind() == Anchor.Kind.POINT) {
            boolean stays = !isOfOtherModel(measurement) || isOnModel(anchor.point(), MAX_POINT_SHIFT * diagonal);
            return Optional.of(new MeasuredFeature(anchor.point(), null, null)).filter(any -> stays);
        }
        Optional<LinePoint> onLine = anchor.kind() == Anchor.Kind.EDGE
                ? LinePoint.beforeFaces(anchor.instancesIn(assembly), anchor.point(), MAX_FACE_SHIFT * diagonal)
                : Optional.empty();
        if (onLine.isPresent()) {
            return onLine.map(
                    at -> new MeasuredFeature(at.point(), features.edgeOfLine(at.instance(), at.line()), null));
        }
        return SurfacePoint.nearest(anchor.instancesIn(assembly), anchor.point(), MAX_FACE_SHIFT * diagonal)
                .flatMap(at -> switch (anchor.kind()) {
                    case FACE -> Optional.of(new MeasuredFeature(at.point(), features.faceAt(at), null));
                    case EDGE ->
                        features.edgeAt(at)
                                .filter(edge -> edge.nearest(at.point())
                                                        .nearest(at.point())
                                                        .distanceTo(at.point())
                                                <= MAX_FACE_SHIFT * diagonal
                                        || !isOfOtherModel(measurement))
                                .map(edge -> new MeasuredFeature(at.point(), edge, null));
                    default -> Optional.of(new MeasuredFeature(at.point(), null, at.instance()));
                });
    }

    /** On a face, a drawing's line or a vertex, or at the centre of a circular edge. */
    private boolean isOnModel(Vec3 point, double reach) {
        List<Instance> near = assembly.instances().stream()
                .filter(each -> each.box().distanceTo(point) <= reach)
                .toList();
        return SurfacePoint.nearest(near, point, reach).isPresent()
                || LinePoint.nearest(near, point, reach).isPresent()
                || near.stream()
                        .anyMatch(each -> IntStream.range(0, each.mesh().vertexCount())
                                .anyMatch(vertex -> each.position(vertex).distanceTo(point) <= reach))
                || features.of(near, FeatureGeometry.Kind.CIRCLE).stream()
                        .anyMatch(circle -> circle.feature().geometry().point().distanceTo(point) <= reach)
                || assembly.instances().stream().anyMatch(each -> isOnOtherFacets(each, point, reach));
    }

    /** Whether a point may be on another tessellation of the same faces: a chord's error from a curved one, or from a flat one's rim. */
    private static boolean isOnOtherFacets(Instance instance, Vec3 point, double reach) {
        if (!instance.body().isCurved()
                || instance.box().distanceTo(point)
                        > MAX_FACE_SHIFT * instance.box().diagonal()) {
            return false;
        }
        PlacedSurface surface = PlacedSurface.of(instance);
        return SurfacePoint.nearest(List.of(instance), point, 2 * surface.chordError())
                .filter(at -> Math.abs(point.minus(at.point()).dot(at.corners().unitNormal()))
                        <= reach + 2 * surface.chordError(at.triangle()))
                .isPresent();
    }
}
