package io.github.unhinge.document;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.detail.PointSample;
import io.github.unhinge.mesh.texture.Texture;
import io.github.unhinge.mesh.texture.TextureMap;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trees of the open files, put in one world: each node as a {@link Part}, and each placed body as an {@link Instance}. */
public final class Assembly {
    private static final int FEW_PARTS = 3;

    public static final Assembly EMPTY = new Assembly(List.of());

    /** An assembly with no more edges and points than this is always drawn in full. */
    private static final int MAX_UNSIMPLIFIED = 40_000;

    private record PlacedBody(int number, Part part, Body body, Transform worldFromBody) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Part> tops;
    private final List<Instance> instances;
    private final List<Instance> material;
    private final List<Instance> shownAtFirst;
    private final Pmi pmi;
    private final Bounds shownBounds;
    private final Bounds bounds;
    private final Sphere extent;
    private final boolean hasHugeBody;
    private final boolean hasPoints;
    private final long faceCount;
    private final Lazy<Integer> fingerprint = new Lazy<>(this::hashShape);
    private final Lazy<List<Texture>> textures = new Lazy<>(this::listTextures);
    private final Lazy<PartIndex> index = new Lazy<>(() -> new PartIndex(this));
    private final Lazy<Explosion> explosion = new Lazy<>(() -> new Explosion(instances(), bounds()));

    public Assembly(List<Node> topNodes) {
        this(topNodes, List.of());
    }

    /** {@code annotated} has an entry for each top node, or none. */
    Assembly(List<Node> topNodes, List<Pmi.ModelPmi> annotated) {
        List<PlacedBody> placed = new ArrayList<>();
        tops = addAll(topNodes, null, Transform.IDENTITY, placed);
        instances = List.copyOf(Parallel.map(
                placed,
                1000,
                each -> new Instance(
                        each.number(),
                        each.part(),
                        each.body(),
                        each.worldFromBody(),
                        each.body().mesh().boxAfter(each.worldFromBody()))));
        pmi = new Pmi(annotated, tops, instances);
        material = instances.stream().filter(Instance::isMaterial).toList();
        Bounds all = Instance.boundsOf(instances, any -> Vec3.ZERO).orElse(Bounds.NONE);
        bounds = material.size() == instances.size()
                ? all
                : Instance.boundsOf(material, any -> Vec3.ZERO).orElse(all);
        shownAtFirst = instances.stream().filter(Instance::isShownAtFirst).toList();
        shownBounds = shownAtFirst.size() == material.size()
                ? bounds
                : Instance.boundsOf(shownAtFirst, any -> Vec3.ZERO).orElse(all);
        extent = all.sphere();
        faceCount = facesOf(material);
        hasPoints = instances.stream().anyMatch(each -> each.mesh().points().length > 0);
        hasHugeBody = instances.stream().map(Instance::mesh).anyMatch(PointSample::suits);
    }

    /** One part for each file. */
    public List<Part> tops() {
        return tops;
    }

    /** Every part, each before its children. */
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    public List<Instance> instances() {
        return instances;
    }

    public List<Instance> instancesOf(Part part) {
        return instances.subList(part.firstInstance(), part.endInstance());
    }

    /** The instances that have these numbers. */
    public List<Instance> instances(BitSet numbers) {
        return numbers.stream().mapToObj(instances::get).toList();
    }

    /** The instances that count in sizes, sections and health. */
    public List<Instance> material() {
        return material;
    }

    /** The bounds of the {@link #material}. */
    public Bounds bounds() {
        return bounds;
    }

    /** The material, and a drawing's annotations. */
    public List<Instance> shownAtFirst() {
        return shownAtFirst;
    }

    /** The bounds of what is {@link #shownAtFirst}, which a first view frames. */
    public Bounds framedBounds() {
        return shownBounds;
    }

    /** Whether it is one file of so few parts that they need no tree. */
    public boolean hasFewParts() {
        return instances().size() <= FEW_PARTS && tops().size() <= 1;
    }

    /** How many faces the material has. */
    public long faceCount() {
        return faceCount;
    }

    /** The bounding box of some instances; for none, a point at the origin. */
    public static Box boxOf(List<Instance> some) {
        return some.stream().map(Instance::box).reduce(Box::union).orElse(Bounds.NONE.box());
    }

    public static long facesOf(List<Instance> some) {
        return some.stream().mapToLong(each -> each.mesh().faceCount()).sum();
    }

    /** Why the material's areas and volumes may not be those of the finished part, a sentence each. */
    public List<String> caveats() {
        return caveatsOf(instances);
    }

    public static List<String> caveatsOf(List<Instance> some) {
        return NodeRole.cutterWarning(some.stream().map(each -> each.part().node())).stream()
                .toList();
    }

    /** A sphere around everything that can be shown at an amount of explosion. The near and far planes follow it. */
    public Sphere extent(double explode) {
        return explode == 0
                ? extent
                : new Sphere(
                        extent.centre(), extent.radius() + explode * explosion().farthest());
    }

    /**
     * Builds the levels of detail that are drawn while the view moves, unless the assembly is light enough without
     * them.
     */
    public void buildLevels() {
        if (instances.stream()
                        .mapToLong(each -> each.body().drawnPrimitiveCount())
                        .sum()
                > MAX_UNSIMPLIFIED) {
            Parallel.each(bodies(), Body::buildLevels);
        }
    }

    /** Whether anything is drawn as dots. */
    public boolean hasPoints() {
        return hasPoints;
    }

    /** Whether any body takes seconds to index. */
    public boolean hasHugeBody() {
        return hasHugeBody;
    }

    /** The distinct bodies. */
    public List<Body> bodies() {
        return instances.stream().map(Instance::body).distinct().toList();
    }

    /** A number, never 0, that changes when the shape does. It is stored in workspaces. */
    public int fingerprint() {
        return fingerprint.get();
    }

    public Pmi pmi() {
        return pmi;
    }

    public PartIndex index() {
        return index.get();
    }

    public Explosion explosion() {
        return explosion.get();
    }

    private int hashShape() {
        int hash = 0;
        List<Instance> shapes =
                instances.stream().filter(each -> !each.body().isAnnotation()).toList();
        for (Mesh mesh : shapes.stream().map(Instance::mesh).distinct().toList()) {
            hash = 31 * hash + Arrays.hashCode(mesh.positions());
        }
        for (Instance each : shapes) {
            Vec3 min = each.box().min();
            Vec3 max = each.box().max();
            hash = 31 * hash + Arrays.hashCode(new double[] {min.x(), min.y(), min.z(), max.x(), max.y(), max.z()});
        }
        return hash == 0 ? 1 : hash;
    }

    private List<Part> addAll(
            List<Node> nodes, @Nullable Part parent, Transform worldFromParent, List<PlacedBody> placed) {
        List<String> steps = PartIndex.steps(nodes);
        List<Part> added = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Part part = new Part(node, parent, steps.get(i), placed.size());
            Transform worldFromNode = worldFromParent.times(node.parentFromNode());
            parts.add(part);
            if (node.body() != null) {
                placed.add(new PlacedBody(placed.size(), part, node.body(), worldFromNode));
            }
            List<Part> children = addAll(node.children(), part, worldFromNode, placed);
            part.finish(children, placed.size());
            added.add(part);
        }
        return List.copyOf(added);
    }

    /** Whether facets stand for curved exact faces in any of some instances. */
    public static boolean anyIsCurved(List<Instance> some) {
        return some.stream().map(Instance::body).anyMatch(Body::isCurved);
    }

    /** The distinct textures of its faces, in the order of their first use. */
    public List<Texture> textures() {
        return textures.get();
    }

    private List<Texture> listTextures() {
        return instances.stream()
                .flatMap(instance -> instance.mesh().attributes().textureMaps().stream())
                .map(TextureMap::texture)
                .distinct()
                .toList();
    }
}
