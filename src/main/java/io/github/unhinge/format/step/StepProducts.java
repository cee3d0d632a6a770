package io.github.unhinge.format.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file's products: their names, the representations of their shapes, and where they are used in each other. */
final class StepProducts {
    /**
     * One use of a product in an assembly.
     *
     * @param placement the relationship between their shapes, if a relationship and not a mapped item places it
     */
    record Usage(StepEntity entity, long child, @Nullable StepEntity placement) {}

    private final Map<Long, StepEntity> definitions = new LinkedHashMap<>();
    private final Map<Long, List<StepEntity>> shapes = new HashMap<>();
    private final Map<Long, Long> owners = new HashMap<>();
    private final Map<Long, List<Usage>> usages = new HashMap<>();

    StepProducts(StepFile file) {
        file.all("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")
                .forEach(each -> definitions.put(each.number(), each));
        Map<Long, StepEntity> placements = new HashMap<>();
        for (StepEntity placed : file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            placements.put(placed.entity(1).reference(2), placed.entity(0));
        }
        for (StepEntity use : file.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE")) {
            StepEntity ends = use.own("PRODUCT_DEFINITION_RELATIONSHIP", 0);
            usages.computeIfAbsent(ends.entity(3).number(), first -> new ArrayList<>())
                    .add(new Usage(use, ends.entity(4).number(), placements.get(use.number())));
        }
        Map<Long, List<StepEntity>> related = related(
                file, placements.values().stream().map(StepEntity::number).collect(Collectors.toSet()));
        List<StepEntity> stated = file.all("SHAPE_DEFINITION_REPRESENTATION").stream()
                .filter(link -> link.isReference(0) && link.isReference(1) && definesProduct(link.entity(0)))
                .toList();
        stated.forEach(link -> claim(link.entity(0).reference(2), link.entity(1)));
        shapes.forEach((product, own) -> {
            Set<Long> seen = own.stream().map(StepEntity::number).collect(Collectors.toCollection(HashSet::new));
            for (int i = 0; i < own.size(); i++) {
                related.getOrDefault(own.get(i).number(), List.of()).stream()
                        .filter(other -> !owners.containsKey(other.number()) && seen.add(other.number()))
                        .forEach(own::add);
            }
        });
        shapes.forEach((product, own) -> own.forEach(shape -> owners.putIfAbsent(shape.number(), product)));
    }

    Set<Long> all() {
        return definitions.keySet();
    }

    List<StepEntity> shapesOf(long product) {
        return shapes.getOrDefault(product, List.of());
    }

    Optional<Long> ownerOf(long representation) {
        return Optional.ofNullable(owners.get(representation));
    }

    List<Usage> usagesIn(long product) {
        return usages.getOrDefault(product, List.of());
    }

    /** Its name, or else its part number. */
    String nameOf(long product) {
        StepEntity definition = definitions.get(product);
        if (definition == null
                || !definition.isReference(2)
                || !definition.entity(2).isReference(2)) {
            return "Part";
        }
        StepEntity named = definition.entity(2).entity(2);
        return Stream.of(named.text(1), named.text(0))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("Part");
    }

    private boolean definesProduct(StepEntity property) {
        return property.isReference(2)
                && definitions.containsKey(property.reference(2))
                && property.is("PRODUCT_DEFINITION_SHAPE");
    }

    private void claim(long product, StepEntity representation) {
        List<StepEntity> own = shapes.computeIfAbsent(product, first -> new ArrayList<>());
        if (own.stream().noneMatch(known -> known.number() == representation.number())) {
            own.add(representation);
        }
        owners.putIfAbsent(representation.number(), product);
    }

    /** Representations that are parts of one shape. Construction geometry has a relationship of another kind. */
    private static Map<Long, List<StepEntity>> related(StepFile file, Set<Long> placements) {
        Map<Long, List<StepEntity>> related = new HashMap<>();
        for (StepEntity link : file.all("SHAPE_REPRESENTATION_RELATIONSHIP")) {
            StepEntity ends = link.own("REPRESENTATION_RELATIONSHIP", 0);
            if (!placements.contains(link.number()) && ends.isReference(2) && ends.isReference(3)) {
                related.computeIfAbsent(ends.reference(2), first -> new ArrayList<>())
                        .add(ends.entity(3));
                related.computeIfAbsent(ends.reference(3), first -> new ArrayList<>())
                        .add(ends.entity(2));
            }
        }
        return related;
    }
}
