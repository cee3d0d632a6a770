package io.github.unhinge.export.sheet;

import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.export.drawing.PageSize;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.export.sheet.view.ViewRole;
import io.github.unhinge.task.Progress;
import io.github.unhinge.view.sheet.DrawingScale;
import io.github.unhinge.view.sheet.ItemPlacement;
import io.github.unhinge.view.sheet.SheetEdits;
import io.github.unhinge.view.sheet.SheetIds;
import io.github.unhinge.view.sheet.SheetPlace;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Shares a drawing's views and tables among its sheets. It tries the principal views at several spacings and the tables at several
 * widths, keeps the best of these layouts, and then lets the other views grow and settle in the room that is left. If an automatic
 * item then lies on one that the user has placed, it plans again round the placed ones.
 */
final class SheetPlanner {
    /** What a layout loses for each sheet, for each view that is not on the first, and for each piece of a table there. */
    private static final double SHEET_COST = 10;

    private static final double LATE_VIEW_COST = 4;
    private static final double PIECE_COST = 0.25;

    /** The penalty for each piece of a table that lies among the views, touching neither the frame nor a piece to its right. */
    private static final double ISLAND_COST = 0.3;

    /** A section that finds no room on the first sheet is worse than any number of further sheets for the tables. */
    private static final double LATE_SECTION_COST = 1e6;

    /** What it loses for each step by which its tables are narrowed. */
    private static final double NARROWING_COST = 0.05;

    /** What it gains for a picture as long as the frame is high, for a whole table on the first sheet, and for an even spread. */
    private static final double PICTURE_GAIN = 3;

    private static final double SPARE_PICTURE_GAIN = 1.5;
    private static final double TABLE_GAIN = 1;
    private static final double SPREAD_GAIN = 1;

    /** How far a section or a detail moves out of its corner before a picture takes the rest, in pixels. */
    private static final double CORNER_MARGIN = 20;

    /** What it loses for each square pixel in which a principal view lies on a placed item, which is worse than a late section. */
    private static final double OVERLAP_COST = 1e7;

    /** What it gains for leaving the principal views where they were before anything was placed. */
    private static final double STAYING_GAIN = 3;

    private record TriedLayout(List<SheetPlan> sheets, double merit) {}

    private final DrawingSpace space;
    private final AlignedViews aligned;
    private final FloatingViews floating;
    private final List<ScaledView> toScale;
    private final List<FloatingViews.PictureSizes> pictures;
    private final List<SheetTable> tables;

    SheetPlanner(ViewScaler scaler, Optional<DrawingScale> scale, DrawingSpace space, List<SheetTable> tables)
            throws ScaleException {
        this.space = space;
        this.tables = tables;
        aligned =
                scale.flatMap(at -> scaler.principalAt(at, space)).orElseGet(() -> new AlignedViews(List.of(), space));
        floating = new FloatingViews(scaler, space, scale);
        toScale = floating.toScale();
        pictures = floating.pictures();
    }

    /** {@code warnings} is told of a picture that finds no room, and of a place that cannot be kept. */
    List<SheetPlan> plan(SheetEdits edits, Consumer<String> warnings) throws ScaleException {
        List<SheetPlan> sheets = bestRound(new PlacedItems(SheetEdits.NONE, space, List.of(), List.of()), List.of());
        List<ScaledView> others = new ArrayList<>(toScale);
        for (FloatingViews.PictureSizes picture : pictures) {
            String id = picture.ample().id();
            double size = edits.place(id).map(SheetPlace::size).orElse(0.0) * PageSize.PIXELS_PER_MM;
            others.add(
                    size > 0
                            ? floating.picture(picture.ample().view(), size)
                            : find(id, sheets).orElse(picture.least()));
        }
        List<PlannedView> principal = sheets.get(0).principal();
        SheetEdits usable = edits;
        for (String id : new DraggedViews(principal, edits, space.frame()).onWrongSide()) {
            usable = usable.withPlacement(id, ItemPlacement.AUTOMATIC);
            warnings.accept(SheetIds.describe(id)
                    + " is placed automatically, because the projection method does not allow the position that"
                    + " you chose");
        }
        PlacedItems placed = new PlacedItems(usable, space, sheets, others);
        sheets = placed.overAutomatic();
        if (placed.overlap(sheets) > 0) {
            sheets = bestRound(placed, principal);
        }
        for (FloatingViews.PictureSizes picture : pictures) {
            if (find(picture.least().id(), sheets).isEmpty()) {
                warnings.accept(SheetIds.describe(picture.least().id())
                        + " is left out, because there is no room for it; a smaller scale makes room");
            }
        }
        List<SheetPlan> used = sheets.stream().filter(sheet -> !sheet.isEmpty()).toList();
        return used.isEmpty() ? List.of(sheets.get(0)) : used;
    }

    private static Optional<ScaledView> find(String id, List<SheetPlan> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.views().stream())
                .map(PlannedView::view)
                .filter(view -> view.id().equals(id))
                .findFirst();
    }

    /** The best layout round some placed items. It prefers the {@code earlier} places of the principal views. */
    private List<SheetPlan> bestRound(PlacedItems placed, List<PlannedView> earlier) {
        List<List<TypesetTable>> settings = TypesetTable.narrowings(tables);
        List<TriedLayout> layouts = new ArrayList<>();
        for (AlignedViews.ViewArrangement arrangement : aligned.arrangements()) {
            Progress.stopIfCancelled();
            List<PlannedView> principal = placed.steppedAside(arrangement.views());
            double own = SPREAD_GAIN * arrangement.evenness()
                    + (principal.equals(earlier) ? STAYING_GAIN : 0)
                    - OVERLAP_COST * placed.overlap(placed.start(principal));
            for (int narrowing = 0; narrowing < settings.size(); narrowing++) {
                for (boolean picturesFirst : tables.isEmpty() ? List.of(true) : List.of(false, true)) {
                    List<SheetPlan> sheets = fill(placed, principal, settings.get(narrowing), picturesFirst);
                    layouts.add(new TriedLayout(sheets, merit(sheets) + own - NARROWING_COST * narrowing));
                }
            }
        }
        List<SheetPlan> best = Collections.max(layouts, Comparator.comparingDouble(TriedLayout::merit))
                .sheets();
        // A spare picture is not worth a sheet of its own, but it takes room on one that is there anyway.
        pictures.stream()
                .map(FloatingViews.PictureSizes::least)
                .filter(picture -> find(picture.id(), best).isEmpty())
                .forEach(picture -> addToAny(best, picture, picture));
        best.forEach(this::settle);
        return best;
    }

    private List<SheetPlan> fill(
            PlacedItems placed, List<PlannedView> principal, List<TypesetTable> settings, boolean picturesFirst) {
        List<SheetPlan> sheets = placed.start(principal);
        List<FloatingViews.PictureSizes> automatic = pictures.stream()
                .filter(picture -> !placed.has(picture.least().id()))
                .toList();
        toScale.stream().filter(view -> !placed.has(view.id())).forEach(view -> add(sheets, view, view));
        placed.addOtherPieces(sheets);
        if (picturesFirst) {
            automatic.stream()
                    .filter(picture -> !picture.spare())
                    .forEach(picture -> add(sheets, picture.ample(), picture.least()));
        }
        settings.stream()
                .filter(table -> !placed.hasPieceOf(table))
                .forEach(table -> new TableFlow(table, space).addTo(sheets));
        for (FloatingViews.PictureSizes picture : automatic) {
            if (picture.spare()) {
                sheets.get(0).add(picture.least());
            } else if (!picturesFirst) {
                add(sheets, picture.ample(), picture.least());
            }
        }
        return sheets;
    }

    /** Adds a view to the first sheet that has room for it at either size, or else to a new one. */
    private void add(List<SheetPlan> sheets, ScaledView ample, ScaledView least) {
        if (!addToAny(sheets, ample, least)) {
            SheetPlan further = new SheetPlan(space, List.of());
            further.add(ample);
            sheets.add(further);
        }
    }

    private static boolean addToAny(List<SheetPlan> sheets, ScaledView ample, ScaledView least) {
        for (SheetPlan sheet : sheets) {
            if (sheet.add(ample) || sheet.add(least)) {
                return true;
            }
        }
        return false;
    }

    private double merit(List<SheetPlan> sheets) {
        double merit = -SHEET_COST * sheets.size();
        for (SheetPlan sheet : sheets) {
            for (PlannedView view : sheet.floating()) {
                if (!sheet.equals(sheets.get(0))) {
                    merit -= view.view().role() instanceof ViewRole.Removed ? LATE_SECTION_COST : LATE_VIEW_COST;
                }
                if (view.view().role() instanceof ViewRole.Fitted picture) {
                    merit += (picture.spare() ? SPARE_PICTURE_GAIN : PICTURE_GAIN)
                            * floating.sizeIn(view.view(), sheet.freeWithout(view))
                            / space.frame().getHeight();
                }
            }
        }
        for (SheetPlan.TablePiece piece : sheets.get(0).tables()) {
            merit += TABLE_GAIN * (piece.to() - piece.from()) / piece.table().rowCount() - PIECE_COST;
            merit -= isIsland(piece, sheets.get(0)) ? ISLAND_COST : 0;
        }
        return merit;
    }

    private boolean isIsland(SheetPlan.TablePiece piece, SheetPlan sheet) {
        Rectangle2D near = Rectangles.grown(piece.box(), DrawingSpace.CLEARANCE, -1);
        return space.frame().contains(near)
                && sheet.tables().stream()
                        .noneMatch(other -> other.box().getX() > piece.box().getMaxX()
                                && other.box().intersects(near));
    }

    /** The floating views leave their corners, each picture grows into the room round it, and then all move to the middle of their room. */
    private void settle(SheetPlan sheet) {
        for (PlannedView view : sheet.floating()) {
            if (!(view.view().role() instanceof ViewRole.Fitted)) {
                roomRound(view, sheet).ifPresent(room -> {
                    Rectangle2D near = room.createIntersection(Rectangles.grown(view.need(), 2 * CORNER_MARGIN));
                    sheet.replace(view, PlannedView.centred(view.view(), near));
                });
            }
        }
        for (PlannedView view : sheet.floating()) {
            if (view.view().role() instanceof ViewRole.Fitted) {
                sheet.replace(view, floating.grown(view.view(), sheet.freeWithout(view)));
            }
        }
        for (int pass = 0; pass < 2; pass++) {
            for (PlannedView view : sheet.floating()) {
                roomRound(view, sheet)
                        .ifPresent(room ->
                                sheet.replace(view, inLine(PlannedView.centred(view.view(), room), sheet, room)));
            }
        }
    }

    /** Of the empty rectangles that a view lies in, the one that leaves it most room on every side. */
    private static Optional<Rectangle2D> roomRound(PlannedView view, SheetPlan sheet) {
        Rectangle2D need = view.need();
        return sheet.freeWithout(view)
                .holding(need)
                .filter(room -> Rectangles.grown(room, EmptyRectangles.ROUNDING).contains(need))
                .max(Comparator.comparingDouble(
                        room -> Math.min(room.getWidth() - need.getWidth(), room.getHeight() - need.getHeight())));
    }

    /** A section stands in line with a principal view that has the same up or the same right, if its room allows. */
    private static PlannedView inLine(PlannedView section, SheetPlan sheet, Rectangle2D room) {
        if (!(section.view().role() instanceof ViewRole.Removed)) {
            return section;
        }
        Frame own = section.view().view().spec().view().camera().frame();
        PlannedView placed = section;
        for (PlannedView principal : sheet.views()) {
            Frame other = principal.view().view().spec().view().camera().frame();
            PlannedView level = new PlannedView(
                    section.view(),
                    new Pixel(placed.origin().x(), principal.origin().y()));
            PlannedView plumb = new PlannedView(
                    section.view(),
                    new Pixel(principal.origin().x(), placed.origin().y()));
            if (principal.view().role() instanceof ViewRole.Aligned) {
                if (own.v().distanceTo(other.v()) < EmptyRectangles.ROUNDING && room.contains(level.need())) {
                    placed = level;
                } else if (own.u().distanceTo(other.u()) < EmptyRectangles.ROUNDING && room.contains(plumb.need())) {
                    placed = plumb;
                }
            }
        }
        return placed;
    }
}
