package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The features of an assembly. Each body is examined once, when it is first asked about, which is not for the event
 * thread. Any thread may use this.
 */
public final class Features {
    /** The sine of the angle within which an axis is perpendicular to a plane. */
    private static final double MAX_TILT = 1e-4;

    /** Keyed by a body; or by an instance that stretches its body, and so has other features. */
    private final Map<Object, Lazy<BodyFeatures>> found = new ConcurrentHashMap<>();

    /** Examines some instances, on all cores. */
    public void prepare(List<Instance> instances) {
        Parallel.each(instances.stream().map(this::entryOf).distinct().toList(), Lazy::get);
    }

    public boolean isReady(Instance instance) {
        return entryOf(instance).ifReady().isPresent();
    }

    /** An instance's features that pass a test. The test gets them in the body's coordinates. */
    public Stream<PlacedFeature> of(Instance instance, Predicate<Feature> test) {
        List<Feature> all = entryOf(instance).get().all();
        return IntStream.range(0, all.size())
                .filter(number -> test.test(all.get(number)))
                .mapToObj(placer(instance));
    }

    /** The features of one kind in some instances. */
    public List<PlacedFeature> of(List<Instance> instances, FeatureGeometry.Kind kind) {
        prepare(instances);
        return instances.stream()
                .flatMap(each -> of(each, feature -> feature.kind() == kind))
                .toList();
    }

    /** The drillings and the slots of the material instances. */
    public List<PlacedDrilling> drillings(List<Instance> instances) {
        List<Instance> material =
                instances.stream().filter(Instance::isMaterial).toList();
        Parallel.each(
                material.stream().map(this::entryOf).distinct().toList(),
                entry -> entry.get().drillings());
        return material.stream()
                .flatMap(instance -> {
                    IntFunction<PlacedFeature> placer = placer(instance);
                    return entryOf(instance).get().drillings().stream().map(found -> {
                        List<PlacedFeature> faces =
                                found.faces().stream().map(placer::apply).toList();
                        return new PlacedDrilling(faces.get(0).place(found.drilling()), faces);
                    });
                })
                .toList();
    }

    /** The round concave faces of the material instances that are part of no drilling. */
    public List<UnreadFace> unread(List<Instance> instances) {
        List<UnreadFace> faces = new ArrayList<>();
        for (Instance instance : instances) {
            if (instance.isMaterial()) {
                for (UnreadFace face : entryOf(instance).get().unread()) {
                    faces.add(placer(instance).apply(0).place(face));
                }
            }
        }
        return faces;
    }

    /**
     * A circle in which a plane cuts a round face.
     *
     * @param sag how far inside the circle the cut through the face's triangles may lie
     */
    public record CutCircle(PlacedFeature face, Vec3 centre, double radius, double sag) {}

    /** Where a plane cuts the spheres of some instances, and the cylinders and cones that are perpendicular to it. */
    public List<CutCircle> circlesOn(Plane plane, List<Instance> instances) {
        FeatureGeometry cut =
                FeatureGeometry.plane(plane.point(), plane.normal().normalized());
        return Stream.of(FeatureGeometry.Kind.CYLINDER, FeatureGeometry.Kind.CONE, FeatureGeometry.Kind.SPHERE)
                .flatMap(kind -> of(instances, kind).stream())
                .filter(face -> face.feature()
                                .geometry()
                                .direction()
                                .cross(cut.direction())
                                .length()
                        < MAX_TILT)
                .filter(face -> face.triangles()
                        .anyMatch(each -> each.corners().stream()
                                        .map(corner -> plane.beyond(corner) > 0)
                                        .distinct()
                                        .count()
                                > 1))
                .map(face -> {
                    FeatureGeometry geometry = face.feature().geometry();
                    Vec3 centre = cut.nearest(geometry.point());
                    double radius = geometry.kind() == FeatureGeometry.Kind.SPHERE
                            ? Math.sqrt(Math.pow(geometry.radius(), 2) - Math.pow(cut.distanceTo(geometry.point()), 2))
                            : geometry.at(geometry.heightOf(centre)).radius();
                    double steepness = geometry.kind() == FeatureGeometry.Kind.SPHERE
                            ? radius / geometry.radius()
                            : Math.cos(geometry.slant());
                    return new CutCircle(face, centre, radius, 1.4 * face.sag() / steepness);
                })
                .filter(circle -> circle.radius() > circle.sag())
                .toList();
    }

    public PlacedFeature faceAt(SurfacePoint at) {
        return placer(at.instance()).apply(entryOf(at.instance()).get().faceOf(at.triangle()));
    }

    /** Of the edges round the face at a point, the nearest. */
    public Optional<PlacedFeature> edgeAt(SurfacePoint at) {
        return faceAt(at).neighbours().stream()
                .map(edge -> Map.entry(
                        edge, edge.nearest(at.point()).nearest(at.point()).distanceTo(at.point())))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The line or the curve of a drawing that one of an instance's lines belongs to. */
    public PlacedFeature edgeOfLine(Instance instance, int line) {
        return placer(instance).apply(entryOf(instance).get().edgeOfLine(line));
    }

    /** Tells which of the edges of an instance's mesh lie between two faces, or are a drawing's lines. */
    public IntPredicate edgesOf(Instance instance) {
        return entryOf(instance).get()::isOnEdge;
    }

    /** Whether every face of some instances has an exact surface. */
    public static boolean areExact(List<Instance> instances) {
        return instances.stream()
                .filter(each -> each.mesh().faceCount() > 0)
                .allMatch(each -> each.body().isExact());
    }

    private IntFunction<PlacedFeature> placer(Instance instance) {
        BodyFeatures body = entryOf(instance).get();
        OptionalDouble scale = instance.worldFromBody().uniformScale();
        Transform transform = scale.isPresent() ? instance.worldFromBody() : Transform.IDENTITY;
        return number -> new PlacedFeature(instance, body, transform, scale.orElse(1), number);
    }

    private Lazy<BodyFeatures> entryOf(Instance instance) {
        return instance.worldFromBody().uniformScale().isPresent()
                ? found.computeIfAbsent(
                        instance.body(),
                        absent -> new Lazy<>(() -> new BodyFeatures(instance.body(), Transform.IDENTITY)))
                : found.computeIfAbsent(
                        instance,
                        absent -> new Lazy<>(() -> new BodyFeatures(instance.body(), instance.worldFromBody())));
    }
}
