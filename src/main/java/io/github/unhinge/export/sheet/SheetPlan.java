package io.github.unhinge.export.sheet;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.export.sheet.view.ViewRole;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is on one sheet, and where. It is filled in as the layout goes. */
final class SheetPlan {
    /**
     * Some rows of a table.
     *
     * @param to the index after the last
     * @param number counts the table's pieces from 1
     */
    record TablePiece(TypesetTable table, int from, int to, int number, Rectangle2D box) {
        String id() {
            return table.table().id() + (number == 1 ? "" : ":" + number);
        }

        TablePiece moved(Pixel by) {
            return new TablePiece(table, from, to, number, Rectangles.moved(box, by));
        }
    }

    private final List<PlannedView> views = new ArrayList<>();
    private final List<PlannedView> placed = new ArrayList<>();
    private final List<TablePiece> tables = new ArrayList<>();

    /** The room that is left by all but the views that can still be moved. */
    private EmptyRectangles fixed;

    SheetPlan(DrawingSpace space, List<PlannedView> aligned) {
        views.addAll(aligned);
        fixed = space.free();
        Stream.concat(aligned.stream().map(PlannedView::need), AlignedViews.corridors(aligned).stream())
                .forEach(taken -> fixed = fixed.without(taken));
    }

    List<PlannedView> views() {
        return List.copyOf(views);
    }

    List<TablePiece> tables() {
        return List.copyOf(tables);
    }

    List<PlannedView> principal() {
        return views.stream()
                .filter(view -> view.view().role() instanceof ViewRole.Aligned)
                .toList();
    }

    /** The views that are in line with no other, and that the user has not placed. */
    List<PlannedView> floating() {
        return views.stream()
                .filter(view -> !(view.view().role() instanceof ViewRole.Aligned) && !placed.contains(view))
                .toList();
    }

    EmptyRectangles free() {
        return freeWithout(null);
    }

    /** The room that there would be without one of the floating views. */
    EmptyRectangles freeWithout(@Nullable PlannedView lifted) {
        EmptyRectangles free = fixed;
        for (PlannedView view : floating()) {
            free = view.equals(lifted) ? free : free.without(view.need());
        }
        return free;
    }

    /** Puts a view in the top left corner of the largest empty rectangle that holds it. Returns whether there was one. */
    boolean add(ScaledView view) {
        Optional<Rectangle2D> room = free().holding(view.need()).findFirst();
        room.ifPresent(found -> views.add(new PlannedView(
                view,
                new Pixel(
                        found.getX() - view.need().getX(),
                        found.getY() - view.need().getY()))));
        return room.isPresent();
    }

    /** Adds a view that stays where it is. */
    void addPlaced(PlannedView view) {
        views.add(view);
        placed.add(view);
        fixed = fixed.without(view.need());
    }

    boolean isEmpty() {
        return views.isEmpty() && tables.isEmpty();
    }

    void add(TablePiece piece) {
        tables.add(piece);
        fixed = fixed.without(Rectangles.grown(piece.box(), DrawingSpace.CLEARANCE / 2));
    }

    void replace(PlannedView old, PlannedView moved) {
        views.set(views.indexOf(old), moved);
    }
}
