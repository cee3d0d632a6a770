package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.Locus;
import io.github.unhinge.inspect.feature.PlacedFeature;
import io.github.unhinge.inspect.feature.SurfacePoint;
import io.github.unhinge.mesh.Box;
import io.github.unhinge.task.Cache;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads measurements off an assembly, and keeps the answers. Any thread may use it; reading may take seconds. */
public final class Gauge {
    private static final int KEPT = 4096;

    /** On a changed model, a face that has moved by less than this share of the diagonal is followed. */
    private static final double FOLLOWED = 1e-3;

    /** A bare point must be nearer than this share to the changed model. */
    private static final double UNMOVED = 2e-6;

    private final Assembly assembly;
    private final Features features;
    private final Cache<Measurement, Reading> readings = new Cache<>(KEPT, this::take);

    public Gauge(Assembly assembly, Features features) {
        this.assembly = assembly;
        this.features = features;
    }

    public Reading read(Measurement measurement) {
        return isOfPoints(measurement) ? Reading.ofPoints(measurement) : readings.get(measurement.question());
    }

    /** The reading if it can be had at once. */
    public Optional<Reading> readIfReady(Measurement measurement) {
        return isOfPoints(measurement)
                ? Optional.of(Reading.ofPoints(measurement))
                : readings.ifReady(measurement.question());
    }

    public boolean isStale(Measurement measurement) {
        return isOfOtherModel(measurement) && read(measurement).quantity() == Reading.Quantity.STALE;
    }

    /** The size of a feature that is pointed at. */
    public static Reading sizeOf(PlacedFeature feature, Vec3 at) {
        return new Measurand(at, feature, null).size();
    }

    /** The faces and the edges that a measurement is of. */
    public List<PlacedFeature> featuresOf(Measurement measurement) {
        return measurement.anchors().stream()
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

    private Reading take(Measurement measurement) {
        List<Measurand> found = measurement.anchors().stream()
                .flatMap(anchor -> find(anchor, measurement).stream())
                .toList();
        if (found.size() < measurement.anchors().size()) {
            return Reading.stale(measurement);
        }
        return switch (measurement.kind()) {
            case FEATURE -> found.get(0).size();
            case BETWEEN -> Relation.between(found.get(0), found.get(1));
            default -> Reading.ofPoints(measurement);
        };
    }

    private Optional<Measurand> find(Anchor anchor, Measurement measurement) {
        double diagonal = assembly.bounds().box().diagonal();
        if (anchor.kind() == Anchor.Kind.POINT) {
            boolean stays = !isOfOtherModel(measurement) || isOnModel(anchor.point(), UNMOVED * diagonal);
            return Optional.of(new Measurand(anchor.point(), null, null)).filter(any -> stays);
        }
        return SurfacePoint.nearest(anchor.instancesIn(assembly), anchor.point(), FOLLOWED * diagonal)
                .flatMap(at -> switch (anchor.kind()) {
                    case FACE -> Optional.of(new Measurand(at.point(), features.faceAt(at), null));
                    case EDGE ->
                        features.edgeAt(at)
                                .filter(edge -> edge.nearest(at.point())
                                                        .nearest(at.point())
                                                        .distanceTo(at.point())
                                                <= FOLLOWED * diagonal
                                        || !isOfOtherModel(measurement))
                                .map(edge -> new Measurand(at.point(), edge, null));
                    default -> Optional.of(new Measurand(at.point(), null, at.instance()));
                });
    }

    /** On a face or a vertex, or at the centre of a circular edge. */
    private boolean isOnModel(Vec3 point, double reach) {
        List<Instance> near = assembly.instances().stream()
                .filter(each -> each.box().distanceTo(new Box(point, point)) <= reach)
                .toList();
        return SurfacePoint.nearest(near, point, reach).isPresent()
                || near.stream()
                        .anyMatch(each -> IntStream.range(0, each.mesh().vertexCount())
                                .anyMatch(vertex -> each.position(vertex).distanceTo(point) <= reach))
                || features.of(near, Locus.Kind.CIRCLE).stream()
                        .anyMatch(circle -> circle.feature().locus().point().distanceTo(point) <= reach);
    }
}
