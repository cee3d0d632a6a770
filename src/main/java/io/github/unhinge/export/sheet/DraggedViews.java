package io.github.unhinge.export.sheet;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.export.drawing.PageSize;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.export.sheet.view.ViewRole;
import io.github.unhinge.view.sheet.ItemPlacement;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.SheetOffset;
import io.github.unhinge.view.sheet.SheetPlace;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Keeps the principal views in line while the user places them. A placed view fixes its column and its row. The others follow the
 * leading view, which is the front, and each can be dragged only toward it or away from it.
 */
final class DraggedViews {
    private final List<PlannedView> aligned;
    private final SheetEdits edits;
    private final Rectangle2D frame;

    /** The leading view comes first. */
    DraggedViews(List<PlannedView> views, SheetEdits edits, Rectangle2D frame) {
        List<PlannedView> principal = views.stream()
                .filter(view -> view.view().role() instanceof ViewRole.Aligned)
                .toList();
        aligned = principal.stream()
                .sorted(Comparator.comparing((PlannedView view) -> !view.id().equals("front"))
                        .thenComparingLong(view -> -principal.stream()
                                .filter(other -> inColumn(view, other) || inRow(view, other))
                                .count()))
                .toList();
        this.edits = edits;
        this.frame = Rectangles.grown(frame, DrawingSpace.CLEARANCE / 2);
    }

    static Pixel inPixels(SheetOffset offset) {
        return new Pixel(offset.x() * PageSize.PIXELS_PER_MM, offset.y() * PageSize.PIXELS_PER_MM);
    }

    /** As much of an offset as keeps a box within a frame. */
    static Pixel keptIn(Rectangle2D frame, Rectangle2D box, Pixel offset) {
        return new Pixel(
                Math.max(frame.getX() - box.getX(), Math.min(frame.getMaxX() - box.getMaxX(), offset.x())),
                Math.max(frame.getY() - box.getY(), Math.min(frame.getMaxY() - box.getMaxY(), offset.y())));
    }

    /** A view where the user has put it, though not out of the frame. */
    PlannedView moved(PlannedView view) {
        Pixel offset = aligned.contains(view)
                ? new Pixel(shift(view, true).x(), shift(view, false).y())
                : keptIn(frame, view.need(), wayToPlace(view).orElse(new Pixel(0, 0)));
        return view.moved(offset);
    }

    /**
     * The placed principal views that are on the wrong side of the leading one, as after a change of projection. They would be read as
     * views from the opposite side.
     */
    List<String> onWrongSide() {
        return aligned.stream()
                .skip(1)
                .filter(this::isOnWrongSide)
                .map(PlannedView::id)
                .toList();
    }

    private boolean isOnWrongSide(PlannedView view) {
        ViewRole.Aligned own = AlignedViews.cellOf(view.view());
        ViewRole.Aligned leading = AlignedViews.cellOf(aligned.get(0).view());
        Rectangle2D box = moved(view).box();
        Rectangle2D leader = moved(aligned.get(0)).box();
        double across = (own.column() - leading.column()) * (box.getCenterX() - leader.getCenterX());
        double down = (own.row() - leading.row()) * (box.getCenterY() - leader.getCenterY());
        return edits.place(view.id()).isPresent()
                && ((own.column() != leading.column() && across < leader.getWidth() / 2)
                        || (own.row() != leading.row() && down < leader.getHeight() / 2));
    }

    /** For a view in its final position. Sheets are numbered from 1. */
    SheetItem.Travel travelOf(PlannedView view, int sheet) {
        List<String> followers = followersOf(view);
        List<PlannedView> moving = Stream.concat(
                        Stream.of(view), aligned.stream().filter(other -> followers.contains(other.id())))
                .toList();
        Rectangle2D box = Rectangles.scaled(view.box(), 1.0 / PageSize.PIXELS_PER_MM);
        double size = view.view().role() instanceof ViewRole.Fitted ? Math.max(box.getWidth(), box.getHeight()) : 0;
        SheetPlace place = new SheetPlace(new SheetOffset(box.getCenterX(), box.getCenterY()), sheet, size);
        return SheetItem.Travel.of(ItemPlacement.at(place), union(moving), frame);
    }

    SheetItem.Freedom freedomOf(PlannedView view) {
        if (!aligned.contains(view)) {
            return SheetItem.Freedom.FREE;
        }
        boolean across = line(view, true).get(0).equals(view);
        boolean down = line(view, false).get(0).equals(view);
        if (across == down) {
            return across ? SheetItem.Freedom.FREE : SheetItem.Freedom.FIXED;
        }
        return across ? SheetItem.Freedom.ALONG_X : SheetItem.Freedom.ALONG_Y;
    }

    /** The ids of the other views that move with one. */
    List<String> followersOf(PlannedView view) {
        SheetItem.Freedom freedom = freedomOf(view);
        if (!aligned.contains(view) || freedom == SheetItem.Freedom.FIXED) {
            return List.of();
        }
        List<PlannedView> moving = view.equals(aligned.get(0))
                ? aligned
                : freedom == SheetItem.Freedom.FREE ? List.of() : line(view, freedom == SheetItem.Freedom.ALONG_X);
        return moving.stream()
                .filter(other -> !other.equals(view) && edits.place(other.id()).isEmpty())
                .map(PlannedView::id)
                .toList();
    }

    /** How far a view's column or row moves: to the place of its first placed view, or else as far as the leading view's. */
    private Pixel shift(PlannedView view, boolean column) {
        List<PlannedView> line = line(view, column);
        PlannedView leader = aligned.get(0);
        Pixel wanted = line.stream()
                .flatMap(each -> wayToPlace(each).stream())
                .findFirst()
                .orElseGet(() -> line.contains(leader) ? new Pixel(0, 0) : shift(leader, column));
        return keptIn(frame, union(line), wanted);
    }

    private Optional<Pixel> wayToPlace(PlannedView view) {
        return edits.place(view.id())
                .map(place -> inPixels(place.at()))
                .map(at -> new Pixel(
                        at.x() - view.box().getCenterX(), at.y() - view.box().getCenterY()));
    }

    private List<PlannedView> line(PlannedView view, boolean column) {
        return aligned.stream()
                .filter(other -> column ? inColumn(view, other) : inRow(view, other))
                .toList();
    }

    private static boolean inColumn(PlannedView one, PlannedView other) {
        return AlignedViews.cellOf(one.view()).column()
                == AlignedViews.cellOf(other.view()).column();
    }

    private static boolean inRow(PlannedView one, PlannedView other) {
        return AlignedViews.cellOf(one.view()).row()
                == AlignedViews.cellOf(other.view()).row();
    }

    private static Rectangle2D union(List<PlannedView> views) {
        return views.stream()
                .map(PlannedView::need)
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    }
}
