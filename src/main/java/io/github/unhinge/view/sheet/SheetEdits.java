package io.github.unhinge.view.sheet;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has changed on the drawing. Whatever is not here is laid out automatically.
 *
 * @param placements by {@link SheetIds id}, in order; none is {@link ItemPlacement#AUTOMATIC}
 * @param origin that of the hole table, in the world; null for the automatic one
 */
public record SheetEdits(
        List<DetailView> details,
        Map<String, ItemPlacement> placements,
        Map<TitleField, String> texts,
        @Nullable Vec3 origin) {
    public static final SheetEdits NONE = new SheetEdits(List.of(), Map.of(), Map.of(), null);

    public SheetEdits {
        details = List.copyOf(details);
        Map<String, ItemPlacement> moved = new TreeMap<>(placements);
        moved.forEach(SheetEdits::requirePlaceable);
        moved.values().removeIf(ItemPlacement.AUTOMATIC::equals);
        placements = Collections.unmodifiableMap(moved);
        texts = Collections.unmodifiableMap(new TreeMap<>(texts));
        if (texts.values().stream().anyMatch(text -> text.contains("\n") || text.contains("\r"))) {
            throw new RefusedException("a field of the title block takes one line of text");
        }
        if (origin != null && !(origin.maxAbs() <= MeshBuilder.LARGEST_COORDINATE)) {
            throw new RefusedException("the hole table’s origin must be within ±1e100");
        }
    }

    /** Refuses an id that names no kind of item, or one that cannot be placed like this. */
    public static void requirePlaceable(String id, ItemPlacement placement) {
        if (!SheetIds.isItem(id)) {
            throw new RefusedException(
                    Quote.of(id) + " is not an item of the sheet, such as front, table:holes, measure:1 or overall:x");
        }
        if (placement.view() != null && !SheetIds.isAnnotation(id)) {
            throw new RefusedException(SheetIds.describe(id) + " cannot be put in a view; only an annotation can");
        }
        if (!placement.offset().equals(SheetOffset.ZERO) && !SheetIds.isAnnotation(id)) {
            throw new RefusedException(
                    SheetIds.describe(id) + " takes a position on the paper, with -at, and not an offset");
        }
        if (placement.place() != null && SheetIds.isAnnotation(id)) {
            throw new RefusedException(SheetIds.describe(id)
                    + " moves with its view, so it takes -offset, and not a position on" + " the paper");
        }
    }

    public ItemPlacement placement(String id) {
        return placements.getOrDefault(id, ItemPlacement.AUTOMATIC);
    }

    /** How far an annotation has been moved from its automatic place. */
    public SheetOffset offset(String id) {
        return placement(id).offset();
    }

    /** Where a view or a table has been put. */
    public Optional<SheetPlace> place(String id) {
        return Optional.ofNullable(placement(id).place());
    }

    /** The id of the view that was chosen for an annotation. */
    public Optional<String> viewOf(String annotationId) {
        return Optional.ofNullable(placement(annotationId).view());
    }

    /** What was typed in a field, which may be nothing at all. */
    public Optional<String> text(TitleField field) {
        return Optional.ofNullable(texts.get(field));
    }

    public Optional<Vec3> holeOrigin() {
        return Optional.ofNullable(origin);
    }

    public SheetEdits withPlacement(String id, ItemPlacement placement) {
        Map<String, ItemPlacement> changed = new HashMap<>(placements);
        changed.put(id, placement);
        return withPlacements(changed);
    }

    public SheetEdits withPlacements(Map<String, ItemPlacement> changed) {
        return new SheetEdits(details, changed, texts, origin);
    }

    /** Null gives the field its automatic text. */
    public SheetEdits withText(TitleField field, @Nullable String text) {
        Map<TitleField, String> changed = new HashMap<>(texts);
        changed.compute(field, (key, old) -> text);
        return new SheetEdits(details, placements, changed, origin);
    }

    public SheetEdits withHoleOrigin(@Nullable Vec3 point) {
        return new SheetEdits(details, placements, texts, point);
    }

    public SheetEdits withDetail(DetailView added) {
        return new SheetEdits(Stream.concat(details.stream(), Stream.of(added)).toList(), placements, texts, origin);
    }

    /** The later details move up, with their edits. Annotations in this one return to their automatic places. */
    public SheetEdits withoutDetail(int number) {
        requireDetail(number);
        List<DetailView> left = new ArrayList<>(details);
        left.remove(number - 1);
        return withDetails(left, closingGapAt(number));
    }

    /** Refuses a number that no detail has. */
    public void requireDetail(int number) {
        if (number < 1 || number > details.size()) {
            throw new RefusedException("there is no detail " + number + "; the drawing has " + details.size());
        }
    }

    /** Takes other details. {@code newNumber} gives a present one's number among them, or 0 if it has gone. */
    public SheetEdits withDetails(List<DetailView> changed, IntUnaryOperator newNumber) {
        return new SheetEdits(changed, renumbered(SheetIds.DETAIL, newNumber), texts, origin);
    }

    /** The edits once a measurement has been deleted, and the later ones have moved up. */
    public SheetEdits withoutMeasurement(int number) {
        return withMeasurementsRenumbered(closingGapAt(number));
    }

    /** {@code newNumber} gives a measurement's new number, or 0 if it has gone. */
    public SheetEdits withMeasurementsRenumbered(IntUnaryOperator newNumber) {
        return withPlacements(renumbered(SheetIds.MEASUREMENT, newNumber));
    }

    private static IntUnaryOperator closingGapAt(int removed) {
        return number -> number == removed ? 0 : number > removed ? number - 1 : number;
    }

    private Map<String, ItemPlacement> renumbered(String prefix, IntUnaryOperator newNumber) {
        Map<String, ItemPlacement> changed = new HashMap<>();
        placements.forEach((id, placement) -> {
            String view = placement.view();
            Optional<ItemPlacement> kept = view == null
                    ? Optional.of(placement)
                    : renumbered(view, prefix, newNumber).map(now -> new ItemPlacement(placement.offset(), now));
            kept.ifPresent(each -> renumbered(id, prefix, newNumber).ifPresent(now -> changed.put(now, each)));
        });
        return changed;
    }

    private static Optional<String> renumbered(String id, String prefix, IntUnaryOperator newNumber) {
        int number = SheetIds.numberAfter(prefix, id);
        if (number == 0) {
            return Optional.of(id);
        }
        int now = newNumber.applyAsInt(number);
        return now == 0 ? Optional.empty() : Optional.of(prefix + now);
    }
}
