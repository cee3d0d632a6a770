package io.github.unhinge.export.mesh;

import io.github.unhinge.document.Body;
import io.github.unhinge.document.Instance;
import io.github.unhinge.document.Node;
import io.github.unhinge.document.Part;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.mesh.CornerNormals;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Sentence;
import io.github.unhinge.view.style.Colouring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shown parts that a format can hold, under the groups that they are in. */
final class ShownTree {
    private final VisibleGeometry visible;
    private final Colouring colouring;
    private final double crease;
    private final Transform turn;
    private final double scale;
    private final MeshFormat format;
    private final Map<Body, BodyPrimitives> primitives = new HashMap<>();
    private final BitSet shown = new BitSet();
    private final List<ShownPart> parts = new ArrayList<>();
    private final List<ShownNode> tops;
    private long lines;
    private long points;

    /** {@code scale} is the number of the file's units in one of the model's. */
    ShownTree(
            VisibleGeometry visible,
            Colouring colouring,
            double crease,
            Transform turn,
            double scale,
            MeshFormat format) {
        this.visible = visible;
        this.colouring = colouring;
        this.crease = crease;
        this.turn = turn;
        this.scale = scale;
        this.format = format;
        visible.instances().forEach(instance -> shown.set(instance.number()));
        List<Part> files = visible.assembly().tops();
        // The new file takes the place of a lone file's top node.
        tops = files.size() == 1 ? contentsOf(files.get(0)) : nodesOf(files);
    }

    List<ShownNode> tops() {
        return tops;
    }

    /** Every part, in the order of the tree. */
    List<ShownPart> parts() {
        return parts;
    }

    double scale() {
        return scale;
    }

    /** The x, y and z of a part's vertices in the file, for a format with no instances. */
    double[] positionsOf(ShownPart part) {
        return Transform.scaling(scale)
                .times(part.worldFromBody())
                .apply(part.mesh().positions());
    }

    /** A warning of the lines and points that the format cannot hold, if there are any. */
    List<String> omissions() {
        String lost = Stream.of(
                        lines > 0 ? NumberText.count(lines, "line") : "",
                        points > 0 ? NumberText.count(points, "point") : "")
                .filter(count -> !count.isEmpty())
                .collect(Collectors.joining(" and "));
        return format.holdsLinesAndPoints() || lost.isEmpty()
                ? List.of()
                : List.of("left out " + lost + ", since " + format.title() + " holds only faces");
    }

    /** A warning of the corner attributes and textures that the format cannot hold, if there are any. */
    Optional<String> lostAttributes() {
        Map<String, Predicate<ShownPart>> kinds = new LinkedHashMap<>();
        kinds.put("normals", part -> part.mesh().attributes().hasNormals());
        kinds.put("UVs", part -> part.mesh().attributes().hasUvs());
        kinds.put("vertex colours", ShownPart::hasCornerColours);
        kinds.put(
                "textures",
                part -> part.ownColours()
                        && !part.mesh().attributes().textureMaps().isEmpty());
        kinds.values()
                .removeIf(kind -> format.holdsAttributes() || parts.stream().noneMatch(kind));
        return kinds.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "left out the " + Sentence.listed(List.copyOf(kinds.keySet())) + "; GLB and OBJ keep them");
    }

    /** A warning of the parts that are too large to be given normals, if the format could hold them. */
    Optional<String> flatParts() {
        return format.holdsAttributes() && parts.stream().anyMatch(part -> WrittenNormals.isTooLarge(part.mesh()))
                ? Optional.of("a part of more than " + NumberText.count(CornerNormals.MAX_FACES, "face")
                        + " is given no normals, so other programs may shade it flat")
                : Optional.empty();
    }

    private List<ShownNode> nodesOf(List<Part> siblings) {
        List<ShownNode> nodes = new ArrayList<>();
        for (Part part : siblings) {
            List<ShownNode> contents = contentsOf(part);
            if (part.children().isEmpty()) {
                nodes.addAll(contents);
            } else if (!contents.isEmpty()) {
                nodes.add(new ShownNode.ShownGroup(part.name(), contents));
            }
        }
        return nodes;
    }

    private static Part ownerOf(Part part) {
        String product = part.node().partName();
        for (Part above = part; above != null; above = above.parent()) {
            // A named use has its product's name as its former one.
            if (above.name().equals(product) || above.node().formerName().equals(product)) {
                return above;
            }
        }
        return part;
    }

    /** A part's own body, and then its children. */
    private List<ShownNode> contentsOf(Part part) {
        Progress.stopIfCancelled();
        List<ShownNode> contents = new ArrayList<>();
        if (part.node().body() != null && shown.get(part.firstInstance())) {
            Instance instance = visible.assembly().instances().get(part.firstInstance());
            BodyPrimitives own = primitives.computeIfAbsent(instance.body(), body -> new BodyPrimitives(body, crease));
            lines += own.lines().length;
            points += own.pointCount();
            if (instance.mesh().faceCount() > 0 || format.holdsLinesAndPoints()) {
                String name = part.name().equals(Node.UNNAMED) ? instance.partName() : part.name();
                Part owner = ownerOf(part);
                ShownPart added = new ShownPart(
                        name,
                        owner.equals(part) && !instance.partName().equals(Node.UNNAMED) ? instance.partName() : name,
                        owner,
                        own,
                        turn.times(visible.shownFromBody(instance)),
                        colouring.colourOf(instance),
                        colouring == Colouring.FILE);
                parts.add(added);
                contents.add(added);
            }
        }
        contents.addAll(nodesOf(part.children()));
        return contents;
    }
}
