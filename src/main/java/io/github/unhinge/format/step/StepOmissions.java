package io.github.unhinge.format.step;

import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.text.NumberText;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Counts what a file holds and is not shown. An item is counted unless it is known to be drawn, or to have no shape. */
final class StepOmissions {
    private static final int MAX_KIND = 60;

    /** Frames, values, texts and styles. Annotations have a reader of their own. */
    private static final Pattern SHAPELESS = Pattern.compile(
            "AXIS[12]_PLACEMENT.*|CARTESIAN_TRANSFORMATION.*|DIRECTION|VECTOR|(.*_)?REPRESENTATION_ITEM|.*STYLED_ITEM"
                    + "|.*_WITH_UNIT|CAMERA_MODEL.*|.*ANNOTATION_.*|DRAUGHTING_CALLOUT|TEXT_LITERAL.*|COMPOSITE_TEXT.*"
                    + "|TESSELLATED_(CONNECTING_)?EDGE|TESSELLATED_VERTEX|COORDINATES_LIST");

    private final StepFile file;
    private final ImportResult result;
    private final Set<Long> reached = new HashSet<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private long shownAnyway;

    StepOmissions(StepFile file, ImportResult result) {
        this.file = file;
        this.result = result;
    }

    /** Notes a representation or an item that belongs to a product. */
    void reach(StepEntity entity) {
        reached.add(entity.number());
    }

    /** Counts an item of a kind that is not drawn, or the members of one that are not. */
    void countUnread(StepEntity item) {
        boolean tessellated = item.isAny("TESSELLATED_SOLID", "TESSELLATED_SHELL");
        for (StepEntity each :
                StepItem.isSet(item) || tessellated ? item.findAll(1).toList() : List.of(item)) {
            if (StepItem.kindOf(each).isEmpty() && !isShapeless(each)) {
                String kind = each.kind();
                count(
                        1,
                        each.isAny("PLANE", "LINE")
                                ? "construction item"
                                : kind.substring(0, Math.min(kind.length(), MAX_KIND)) + " item");
            }
        }
    }

    void countConstruction(StepItem item) {
        count(item.members().size(), item.kind() == StepItem.Kind.POINTS ? "construction point" : "construction curve");
    }

    /** Counts faces that the file hides within a body that it shows. */
    void countShownAnyway(long faces) {
        shownAnyway += faces;
    }

    void count(long count, String noun) {
        counts.merge(noun, count, Long::sum);
    }

    /** Drops the counts so far, before the file is read in another way. */
    void clear() {
        counts.clear();
    }

    /** Adds the counts to the result, with those of what no product leads to. */
    void report(StepProducts products) {
        for (StepEntity construction : file.all("CONSTRUCTIVE_GEOMETRY_REPRESENTATION")) {
            List<Long> items = construction.own("REPRESENTATION", 0).list(1).references();
            count(items.size(), "construction item");
            reached.addAll(items);
        }
        count(strayItems(), "stray shape");
        count(
                file.sound("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION").stream()
                        .filter(link -> link.is("SHAPE_REPRESENTATION_RELATIONSHIP") && !products.follows(link))
                        .count(),
                "stray placement");
        count(file.externalReferences(), "external reference");
        count(
                file.sound("SURFACE_STYLE_TRANSPARENT").stream()
                        .filter(StepOmissions::isTransparent)
                        .count(),
                "transparency setting");
        count(file.count("IMAGE_TEXTURE") + file.count("SINGLE_TEXTURE_STYLE_TESSELLATION_SPECIFICATION"), "texture");
        counts.forEach((noun, count) -> result.skip(count, noun));
        if (shownAnyway > 0) {
            result.warn("only whole bodies can be hidden, so the model still shows "
                    + NumberText.count(shownAnyway, "hidden face"));
        }
    }

    /** Solids, and the items of shape representations, that belong to no product. */
    private long strayItems() {
        Stream<StepEntity> listed = file
                .sound(file.types().stream()
                        .filter(type -> type.endsWith("SHAPE_REPRESENTATION") && !type.startsWith("CONTEXT_DEPENDENT"))
                        .toArray(String[]::new))
                .stream()
                .filter(shape -> !reached.contains(shape.number()))
                .flatMap(shape -> shape.findAll(1))
                .filter(item -> !isShapeless(item)
                        && !item.isAny("MAPPED_ITEM", "CARTESIAN_POINT", "ADVANCED_FACE", "EDGE_CURVE"));
        return Stream.concat(file.sound(StepItem.SOLIDS).stream(), listed)
                .map(StepEntity::number)
                .filter(number -> !reached.contains(number))
                .distinct()
                .count();
    }

    /** Every part of a complex entity inherits from REPRESENTATION_ITEM, so its longest name alone does not tell. */
    private static boolean isShapeless(StepEntity item) {
        return item.parts().isEmpty()
                ? SHAPELESS.matcher(item.type()).matches()
                : !item.isAny("GEOMETRIC_REPRESENTATION_ITEM", "TOPOLOGICAL_REPRESENTATION_ITEM")
                        || item.is("ANNOTATION_OCCURRENCE");
    }

    private static boolean isTransparent(StepEntity style) {
        return style.size() > 0 && style.values().get(0) instanceof Double amount && amount > 0;
    }
}
