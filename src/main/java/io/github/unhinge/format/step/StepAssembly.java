package io.github.unhinge.format.step;

import io.github.unhinge.document.NodeRole;
import io.github.unhinge.document.pmi.PartPmi;
import io.github.unhinge.format.instancing.Prototype;
import io.github.unhinge.format.instancing.Reference;
import io.github.unhinge.format.instancing.TreeSize;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.step.StepStyles.UseStyle;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Joins one file's products and representations into a tree of prototypes. A part may be placed by a relationship, by a mapped
 * item or by both at once, and then counts once. It uses a queue and not recursion, since {@link TreeBuilder} checks cycles later.
 */
final class StepAssembly {
    /** A definition needs one prototype for each way in which its uses are styled. */
    private record Variant(long number, List<UseStyle> styles, boolean isTop) {}

    private final StepFile file;
    private final StepProducts products;
    private final StepPlacements placements;
    private final StepStyles styles;
    private final StepMaterials materials;
    private final StepBodies bodies;
    private final ImportResult result;
    private final StepDefinitions definitions;
    private final Map<Variant, Prototype> prototypes = new HashMap<>();
    private final Deque<Variant> pending = new ArrayDeque<>();
    private final Map<Long, Matrix4dc> topPlaces = new HashMap<>();
    private final Map<Long, PartPmi> pmi = new HashMap<>();
    private long references;

    /** Reads the file's structure and opens its linked files. The bodies are left to be built. */
    StepAssembly(StepFile file, StepBodies bodies, StepDefinitions.Linker linker, ImportResult result) {
        this.file = file;
        this.bodies = bodies;
        this.result = result;
        products = new StepProducts(file);
        placements = new StepPlacements(file);
        styles = new StepStyles(file, products);
        materials = new StepMaterials(file, products, result);
        StepOmissions omissions = new StepOmissions(file, result);
        definitions =
                new StepDefinitions(file, products, new StepContents(styles, bodies, omissions), omissions, linker);
        omissions.report(products);
    }

    /** The representations that say which units the file is in, the top product's first. */
    List<StepEntity> shapes() {
        return definitions.shapes();
    }

    /** Reads the annotations, which the prototypes then carry. */
    void readPmi(StepReader.AnnotationReader reader) {
        long top = definitions.tops().stream()
                .filter(each -> !definitions.get(each).isEmpty())
                .findFirst()
                .orElse(0L);
        StepUnits units = shapes().stream().findFirst().map(StepUnits::of).orElse(StepUnits.USUAL);
        pmi.putAll(reader.read(
                file,
                number -> products.ownerOf(number)
                        .or(() -> Optional.of(number).filter(products.all()::contains))
                        .filter(product -> !definitions.get(product).isEmpty())
                        .orElse(top),
                units,
                result));
    }

    /** The prototype of a file that is opened by itself. */
    Prototype root() {
        Prototype root = new Prototype();
        definitions.tops().forEach(top -> root.add(referenceTo(top, "#" + top, List.of(), true)));
        drain();
        return root;
    }

    /** Adds this file's top products to the product of another file that stands for them. */
    private void addLinked(Prototype parent, List<UseStyle> above) {
        List<UseStyle> whole = above.stream()
                .filter(style -> style.holds() && style.item() == StepStyles.WHOLE)
                .toList();
        List<Long> tops = definitions.tops().stream()
                .filter(top -> !definitions.get(top).isEmpty())
                .toList();
        for (long top : tops) {
            Reference reference = referenceTo(top, file.placeOf("#" + top), whole, false);
            parent.add(tops.size() == 1 ? reference.named(null) : reference);
        }
        drain();
    }

    private void drain() {
        while (!pending.isEmpty()) {
            Progress.stopIfCancelled();
            Variant variant = pending.remove();
            fill(Objects.requireNonNull(prototypes.get(variant)), variant);
        }
    }

    private Reference referenceTo(long number, String place, List<UseStyle> below, boolean isTop) {
        if (++references > TreeSize.MAX_INSTANCES) {
            throw new StepException(
                    place,
                    "the model's instances expand past the limit of "
                            + NumberText.count(TreeSize.MAX_INSTANCES, "instance"));
        }
        Prototype prototype = prototypes.computeIfAbsent(new Variant(number, below, isTop), variant -> {
            pending.add(variant);
            return new Prototype();
        });
        Optional<StepEntity> stated =
                products.shapesOf(number).stream().findFirst().map(StepProducts.ProductShape::entity);
        boolean hidden = stated.filter(shape -> styles.hides(shape.number())).isPresent()
                || below.stream().anyMatch(style -> style.holds() && style.hides() && style.item() == StepStyles.WHOLE);
        return Reference.to(prototype, place)
                .named(products.all().contains(number) ? products.nameOf(number) : null)
                .coloured(stated.map(styles.colours()::of).orElse(Rgb.NONE))
                .as(roleOf(hidden));
    }

    private void fill(Prototype parent, Variant variant) {
        StepDefinitions.Definition definition = definitions.get(variant.number());
        parent.setMaterial(materials.of(variant.number()));
        Map<Long, List<StepProducts.Usage>> usages =
                definition.usages().stream().collect(Collectors.groupingBy(StepProducts.Usage::child));
        Map<Long, Long> mapped = definition.shown().mappings().stream()
                .collect(Collectors.groupingBy(this::childOf, Collectors.counting()));
        Map<Long, Long> related = definition.usages().stream()
                .filter(usage -> usage.placement() != null)
                .collect(Collectors.groupingBy(StepProducts.Usage::child, Collectors.counting()));
        List<Reference> besideRelated = new ArrayList<>();
        for (StepContents.Mapping mapping : definition.shown().mappings()) {
            long child = childOf(mapping);
            List<StepProducts.Usage> own = usages.getOrDefault(child, List.of());
            long placed = related.getOrDefault(child, 0L);
            // Beside relationships, mapped items repeat them, unless there is one for each use that has none.
            if (placed == 0) {
                parent.add(map(mapping, own, variant));
            } else if (mapped.getOrDefault(child, 0L) == own.size() - placed) {
                besideRelated.add(map(mapping, own, variant));
            }
        }
        addBodies(parent, definition.shown().pieces(), variant);
        for (StepProducts.Usage usage : definition.usages()) {
            if (usage.placement() != null || !mapped.containsKey(usage.child())) {
                parent.add(place(usage, variant));
            }
        }
        besideRelated.forEach(parent::add);
        PartPmi annotations = pmi.get(variant.number());
        if (annotations != null) {
            // Annotations share the coordinates of the representation that has the bodies.
            Matrix4d place = Stream.concat(
                            definition.shown().pieces().stream().map(StepContents.ListedBody::shape),
                            products.shapesOf(variant.number()).stream())
                    .findFirst()
                    .map(shape -> placeOf(shape, variant))
                    .orElseGet(Matrix4d::new);
            parent.annotate(annotations, Transform.of(place));
        }
        definition.linked().forEach(other -> other.addLinked(parent, variant.styles()));
    }

    private void addBodies(Prototype parent, List<StepContents.ListedBody> pieces, Variant variant) {
        for (int i = 0; i < pieces.size(); i++) {
            StepContents.ListedBody piece = pieces.get(i);
            String name = piece.entity().text(0);
            String label = name.isEmpty() || name.equalsIgnoreCase("none") ? "Body " + (i + 1) : name;
            parent.add(referenceTo(piece, variant.styles())
                    .labelled(pieces.size() == 1 ? null : label)
                    .at(placeOf(piece.shape(), variant).mul(piece.shapeFromItem()))
                    .formerlyAt(piece.shapeFromItem()));
        }
    }

    /** Where a representation lies in its product. Releases 1 and 2 had every one at the origin. */
    private Matrix4d placeOf(StepProducts.ProductShape shape, Variant variant) {
        Matrix4d place = new Matrix4d(shape.productFromShape());
        return variant.isTop() && products.all().contains(variant.number()) && !shape.isAspect()
                ? place.mul(topPlaces.computeIfAbsent(
                        shape.entity().number(), first -> placements.worldFromTop(shape.entity())))
                : place;
    }

    private long childOf(StepContents.Mapping mapping) {
        long source = mapping.source().number();
        return products.ownerOf(source).orElse(source);
    }

    private Reference place(StepProducts.Usage usage, Variant parent) {
        StepEntity use = usage.entity();
        StepEntity placement = usage.placement();
        Reference reference = referenceTo(
                        usage.child(),
                        file.placeOf("#" + use.number()),
                        styles.below(use.number(), parent.styles()),
                        false)
                .usedAs(products.nameOfUse(use).orElse(null));
        return placement == null
                ? reference
                : reference.at(StepPlacements.parentFromChild(
                        placement,
                        end -> products.shapesOf(usage.child()).stream()
                                .anyMatch(shape ->
                                        !shape.isAspect() && shape.entity().number() == end)));
    }

    /** {@code usages} are those of the same child, of which a single one must be this item's. */
    private Reference map(StepContents.Mapping mapping, List<StepProducts.Usage> usages, Variant parent) {
        long child = childOf(mapping);
        StepEntity item = mapping.item();
        Optional<StepEntity> stated = products.useOf(item.number());
        Optional<StepEntity> named = stated.or(() -> usages.stream()
                .filter(any -> usages.size() == 1)
                .map(StepProducts.Usage::entity)
                .findFirst());
        List<UseStyle> below = styles.below(stated.orElse(item).number(), parent.styles());
        Reference reference = referenceTo(child, file.placeOf("#" + item.number()), below, false);
        if (!products.all().contains(child)) {
            String name = mapping.source().text(0);
            reference = reference.labelled(name.isEmpty() ? null : name);
        }
        Matrix4d shapeFromChild = StepPlacements.parentFromMapped(
                item, StepUnits.of(mapping.shape().entity()));
        boolean hidden = styles.hides(item.number())
                || styles.hides(mapping.shape().entity().number());
        return reference
                .usedAs(named.flatMap(products::nameOfUse).orElse(null))
                .coloured(Rgb.orElse(styles.colours().of(item), reference.colour()))
                .as(hidden ? NodeRole.AUXILIARY : reference.role())
                .at(placeOf(mapping.shape(), parent).mul(shapeFromChild))
                .formerlyAt(shapeFromChild);
    }

    private Reference referenceTo(StepContents.ListedBody piece, List<UseStyle> above) {
        StepColours colours = styles.colours();
        StepItem item = piece.item();
        List<Integer> ofCurves = StepContents.coloursOfCurves(item, colours);
        int colour = IntStream.of(
                        colours.of(piece.entity()),
                        colours.of(item.entity()),
                        colours.of(piece.shape().entity()),
                        ofCurves.size() == 1 ? ofCurves.get(0) : Rgb.NONE)
                .reduce(Rgb.NONE, Rgb::orElse);
        boolean hidden = piece.hidden();
        Map<Long, Integer> recoloured = new HashMap<>();
        Set<Long> faces = above.isEmpty() ? Set.of() : item.pieces();
        for (UseStyle style : above.stream().filter(UseStyle::holds).toList()) {
            if (style.item() == StepStyles.WHOLE
                    || style.item() == piece.entity().number()) {
                colour = Rgb.orElse(style.colour(), colour);
                hidden |= style.hides();
            } else if (faces.contains(style.item())) {
                if (style.hides()) {
                    result.warn("only whole bodies can be hidden, so faces that the file hides in one instance"
                            + " of a part are shown");
                } else {
                    recoloured.put(style.item(), style.colour());
                }
            }
        }
        return Reference.to(
                        bodies.prototypeOf(item, colours, recoloured),
                        file.placeOf("#" + piece.entity().number()))
                .coloured(colour)
                .as(roleOf(hidden));
    }

    private static NodeRole roleOf(boolean hidden) {
        return hidden ? NodeRole.AUXILIARY : NodeRole.MATERIAL;
    }
}
