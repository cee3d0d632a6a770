package io.github.unhinge.format.instancing;

import io.github.unhinge.document.Body;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.NodeRole;
import io.github.unhinge.document.PartMaterial;
import io.github.unhinge.document.drafting.Drafting;
import io.github.unhinge.document.drafting.InheritedDashes;
import io.github.unhinge.document.drafting.StrokeFont;
import io.github.unhinge.document.pmi.PmiUse;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.NumberChecks;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a tree of references into nodes. Every body is a leaf, and a node with no body below it is left out. */
public final class TreeBuilder {
    /** The letters and hatching of a file may take about this many lines, which is some two million characters. */
    private static final long MAX_DEFERRED_LINES = 25_000_000;

    /** The properties that a reference inherits from its ancestors, combined with its own. */
    private record Inherited(
            String name,
            String partName,
            int colour,
            NodeRole role,
            Transform worldFromPrototype,
            PartMaterial material,
            InheritedDashes dashes) {
        static final Inherited TOP = new Inherited(
                Node.UNNAMED,
                Node.UNNAMED,
                Rgb.NONE,
                NodeRole.MATERIAL,
                Transform.IDENTITY,
                PartMaterial.NONE,
                InheritedDashes.NONE);

        Inherited through(Reference reference) {
            PartMaterial stated = reference.prototype().material();
            return new Inherited(
                    Objects.requireNonNullElse(reference.names().node(), name),
                    Objects.requireNonNullElse(reference.names().part(), partName),
                    Rgb.orElse(reference.colour(), colour),
                    reference.role() == NodeRole.MATERIAL ? role : reference.role(),
                    worldFromPrototype.times(reference.parentFromPrototype()),
                    stated.equals(PartMaterial.NONE) && reference.names().part() == null ? material : stated,
                    reference.dashes().apply(dashes));
        }
    }

    /** A transform, with what releases 1 and 2 had in its place. */
    private record Placement(Transform now, Transform former) {
        static final Placement IDENTITY = new Placement(Transform.IDENTITY, Transform.IDENTITY);

        Placement through(Reference reference) {
            Transform product = now.times(reference.parentFromPrototype());
            boolean same =
                    now.equals(former) && reference.parentFromPrototype().equals(reference.formerParentFromPrototype());
            return new Placement(product, same ? product : former.times(reference.formerParentFromPrototype()));
        }

        Node of(Node node) {
            return node.transformed(now, former);
        }
    }

    private record MergedPart(String name, NodeRole role) {}

    private final ImportResult result;
    private final Set<String> switchedOff;
    private final Map<Prototype, Optional<Body>> bodies = new HashMap<>();
    private final Set<Body> placed = new HashSet<>();
    private final DashedBodies dashed = new DashedBodies();
    private final StrokeFont font = StrokeFont.smooth();
    private long deferredLines;
    private int leaves;

    private TreeBuilder(ImportResult result, Set<String> switchedOff) {
        this.result = result;
        this.switchedOff = switchedOff;
    }

    public static void build(Prototype root, ImportResult result) throws IOException {
        build(root, Set.of(), result);
    }

    /**
     * Adds a prototype's nodes to the result. Bodies whose part names are in {@code switchedOff} are hidden at first.
     */
    public static void build(Prototype root, Set<String> switchedOff, ImportResult result) throws IOException {
        TreeBuilder builder = new TreeBuilder(result, switchedOff);
        Reference model = Reference.to(root, "the model");
        List<Node> nodes = new ArrayList<>();
        if (TreeSize.countNodes(model) > TreeSize.MAX_NODES) {
            builder.addMerged(model, nodes);
        } else {
            builder.expand(model, Inherited.TOP, Placement.IDENTITY, nodes);
        }
        builder.dashed.warning().ifPresent(result::warn);
        result.setNodes(nodes);
    }

    /**
     * Adds a reference's nodes to its siblings. {@code parentFromUser} is the combined transform of any unnamed references between it
     * and its parent node.
     */
    private void expand(Reference reference, Inherited above, Placement parentFromUser, List<Node> siblings)
            throws IOException {
        Inherited own = above.through(reference);
        Placement parentFromPrototype = parentFromUser.through(reference);
        boolean named = reference.names().node() != null;
        List<Node> contents = named ? new ArrayList<>() : siblings;
        Placement inner = named ? Placement.IDENTITY : parentFromPrototype;
        int firstLeaf = leaves;
        Body body = place(reference, own);
        if (body != null) {
            leaves++;
            contents.add(inner.of(new Node(
                    own.name(),
                    own.partName(),
                    Transform.IDENTITY,
                    own.colour(),
                    roleOf(own),
                    dashed.of(body, own.dashes(), own.worldFromPrototype()),
                    List.of(),
                    null,
                    own.material())));
        }
        for (Reference child : reference.prototype().references()) {
            expand(child, own, inner, contents);
        }
        Prototype.Annotated annotated = reference.prototype().annotated().orElse(null);
        if (annotated != null && leaves > firstLeaf) {
            result.addPmi(new PmiUse(
                    annotated.pmi(),
                    own.partName(),
                    own.worldFromPrototype().times(annotated.prototypeFromPmi()),
                    firstLeaf,
                    leaves));
        } else if (annotated != null) {
            result.skip(annotated.pmi().annotations().size(), "PMI annotation");
        }
        if (named && !contents.isEmpty()) {
            Node node = contents.size() == 1 && contents.get(0).formerName().equals(own.name())
                    ? contents.get(0)
                    : new Node(
                            own.name(), own.partName(), Transform.IDENTITY, own.colour(), own.role(), null, contents);
            siblings.add(parentFromPrototype.of(
                    reference.names().use() == null
                            ? node
                            : node.usedAs(reference.names().use())));
        }
    }

    private void addMerged(Reference model, List<Node> nodes) throws IOException {
        MeshBuilder merged = new MeshBuilder();
        Map<MergedPart, Integer> numbers = new LinkedHashMap<>();
        merge(model, Inherited.TOP, merged, numbers);
        Map<Integer, Mesh> meshes = merged.buildParts();
        numbers.forEach((part, number) -> nodes.add(new Node(
                part.name(),
                part.name(),
                Transform.IDENTITY,
                Rgb.NONE,
                part.role(),
                new Body(Objects.requireNonNull(meshes.get(number))),
                List.of())));
        result.warn("the tree has more than " + NumberText.count(TreeSize.MAX_NODES, "node")
                + ", so nodes with the same name are merged into one part");
    }

    private void merge(Reference reference, Inherited above, MeshBuilder merged, Map<MergedPart, Integer> numbers)
            throws IOException {
        Inherited own = above.through(reference);
        Body body = place(reference, own);
        Drafting drafting = body == null ? null : body.drafting();
        if (drafting != null && drafting.isAnnotation()) {
            result.skip(drafting.texts().size(), "text item");
            result.warn("in so large a tree, text, dimensions and hatch patterns are not drawn");
        } else if (body != null) {
            if (drafting != null) {
                result.warn("in so large a tree, lines have no dashes, and can be measured only by their points");
            }
            merged.setPart(
                    numbers.computeIfAbsent(new MergedPart(own.partName(), roleOf(own)), first -> numbers.size()));
            merged.setColour(own.colour());
            merged.addMesh(body.mesh(), own.worldFromPrototype(), false);
        }
        reference
                .prototype()
                .annotated()
                .ifPresent(lost -> result.skip(lost.pmi().annotations().size(), "PMI annotation"));
        for (Reference child : reference.prototype().references()) {
            merge(child, own, merged, numbers);
        }
    }

    private boolean isAffordable(Body body) {
        Drafting drafting = body.drafting();
        if (drafting != null && deferredLines + drafting.deferredLines() > MAX_DEFERRED_LINES) {
            result.skip(drafting.texts().size(), "text item");
            result.warn("some annotations are left out, since text and hatching are limited to "
                    + NumberText.count(MAX_DEFERRED_LINES, "line") + " in a file");
            return false;
        }
        deferredLines += drafting == null ? 0 : drafting.deferredLines();
        return true;
    }

    private NodeRole roleOf(Inherited own) {
        return switchedOff.contains(own.partName()) ? NodeRole.AUXILIARY : own.role();
    }

    /** A reference's body, if it has one. A body that its transform takes out of range is counted as lost. */
    private @Nullable Body place(Reference reference, Inherited own) throws IOException {
        Progress.stopIfCancelled();
        Prototype prototype = reference.prototype();
        if (!bodies.containsKey(prototype)) {
            bodies.put(
                    prototype,
                    prototype.weight() == 0
                            ? Optional.empty()
                            : prototype.build(result, reference.place(), font).filter(this::isAffordable));
        }
        Body body = bodies.getOrDefault(prototype, Optional.empty()).orElse(null);
        if (body == null) {
            return null;
        }
        MeshPrimitives elements = body.mesh().elements();
        Bounds bounds = body.mesh().bounds();
        double reach = own.worldFromPrototype()
                .reach(Math.max(bounds.min().maxAbs(), bounds.max().maxAbs()));
        if (!(reach <= MeshBuilder.LARGEST_COORDINATE)) {
            result.fault(
                    reference.place(), NumberChecks.cause("a coordinate", Double.isFinite(reach) ? reach : Double.NaN));
            result.lose(elements.faces, "face");
            result.lose(elements.lines.length / 2, "line");
            result.lose(elements.points.length, "point");
            return null;
        }
        if (placed.add(body)) {
            result.countElements(elements.count());
        }
        return body;
    }
}
