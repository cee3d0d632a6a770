package io.github.unhinge.move.sheet;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.move.ArgumentValues;
import io.github.unhinge.move.Arguments;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveText;
import io.github.unhinge.view.ViewState;
import io.github.unhinge.view.sheet.ItemPlacement;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.SheetIds;
import io.github.unhinge.view.sheet.SheetOffset;
import io.github.unhinge.view.sheet.SheetPlace;
import java.util.Optional;

/** Places a view, a table or an annotation of the drawing. What the move does not give becomes automatic. */
public record MoveSheetItem(String item, ItemPlacement placement) implements Move {
    public MoveSheetItem {
        SheetEdits.requirePlaceable(item, placement);
    }

    public static MoveSheetItem parse(Arguments arguments) {
        SheetOffset offset =
                arguments.optional("offset").map(MoveSheetItem::onPaper).orElse(SheetOffset.ZERO);
        Optional<SheetOffset> at = arguments.optional("at").map(MoveSheetItem::onPaper);
        Optional<Integer> sheet = arguments.optional("sheet").map(ArgumentValues::count);
        Optional<Double> size = arguments.optional("size").map(ArgumentValues::number);
        if (at.isEmpty() && (sheet.isPresent() || size.isPresent())) {
            throw new RefusedException("-sheet and -size need a position on the paper, with -at");
        }
        return new MoveSheetItem(
                arguments.plain().text(),
                new ItemPlacement(
                        offset,
                        arguments.optional("view").map(ArgumentValues::text).orElse(null),
                        at.map(point -> new SheetPlace(point, sheet.orElse(1), size.orElse(0.0)))
                                .orElse(null)));
    }

    private static SheetOffset onPaper(ArgumentValues values) {
        Pixel by = values.pixel();
        return new SheetOffset(by.x(), by.y());
    }

    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        requirePresent(item, state);
        if (placement.view() != null) {
            requirePresent(placement.view(), state);
        }
        return state.withSheet(state.sheet().withPlacement(item, placement));
    }

    private static void requirePresent(String id, ViewState state) {
        if (SheetIds.measurementOf(id) > 0) {
            state.inspection().indexOf(SheetIds.measurementOf(id));
        } else if (SheetIds.detailOf(id) > 0) {
            state.sheet().requireDetail(SheetIds.detailOf(id));
        }
    }

    @Override
    public String name() {
        return "Move on Sheet";
    }

    @Override
    public String label(Units units, ViewState before) {
        if (placement.equals(ItemPlacement.AUTOMATIC)) {
            return "Place " + SheetIds.describe(item) + " automatically";
        }
        String view = placement.view();
        return "Move " + SheetIds.describe(item)
                + (view == null || !placement.offset().equals(SheetOffset.ZERO)
                        ? " on the sheet"
                        : " to " + SheetIds.describe(view));
    }

    @Override
    public String text() {
        SheetOffset offset = placement.offset();
        SheetPlace place = placement.place();
        if (place != null) {
            return "sheet-move " + item + " -at"
                    + MoveText.numbers(place.at().x(), place.at().y())
                    + (place.sheet() == 1 ? "" : " -sheet " + place.sheet())
                    + (place.size() == 0 ? "" : " -size" + MoveText.numbers(place.size()));
        }
        return "sheet-move " + item
                + (offset.equals(SheetOffset.ZERO) ? "" : " -offset" + MoveText.numbers(offset.x(), offset.y()))
                + (placement.view() == null ? "" : " -view " + placement.view());
    }
}
