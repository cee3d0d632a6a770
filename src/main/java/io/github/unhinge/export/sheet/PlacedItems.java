package io.github.unhinge.export.sheet;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.export.sheet.view.Rectangles;
import io.github.unhinge.view.sheet.SheetEdits;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The views and tables that the user has placed. They stay where they are on the paper, whatever becomes of the automatic layout.
 * That layout only gives a table's pieces their rows and their width.
 */
final class PlacedItems {
    /** The principal views move aside in steps of this many pixels, which is 10 mm. The next constant limits the steps. */
    private static final double STEP = 40;

    private static final int MAX_STEPS = 6;

    private final SheetEdits edits;
    private final DrawingSpace space;
    private final List<SheetPlan> automatic;
    private final List<PlannedView> views = new ArrayList<>();

    /** {@code floating} holds every view but the principal ones. */
    PlacedItems(SheetEdits edits, DrawingSpace space, List<SheetPlan> automatic, List<ScaledView> floating) {
        this.edits = edits;
        this.space = space;
        this.automatic = automatic;
        DraggedViews dragged = new DraggedViews(List.of(), edits, space.frame());
        floating.stream()
                .filter(view -> has(view.id()))
                .forEach(view -> views.add(dragged.moved(new PlannedView(view, new Pixel(0, 0)))));
    }

    boolean has(String id) {
        return edits.place(id).isPresent();
    }

    /** Whether any piece of a table is placed. */
    boolean hasPieceOf(TypesetTable table) {
        return automatic.stream()
                .flatMap(sheet -> sheet.tables().stream())
                .anyMatch(piece -> piece.table().table().equals(table.table()) && has(piece.id()));
    }

    /** Sheets with only the principal views and the placed items on them. */
    List<SheetPlan> start(List<PlannedView> principal) {
        DraggedViews dragged = new DraggedViews(principal, edits, space.frame());
        List<SheetPlan> sheets = new ArrayList<>(List.of(
                new SheetPlan(space, principal.stream().map(dragged::moved).toList())));
        views.forEach(view -> sheetAt(
                        sheets, edits.place(view.id()).orElseThrow().sheet() - 1)
                .addPlaced(view));
        automatic.stream()
                .flatMap(sheet -> sheet.tables().stream())
                .forEach(piece -> edits.place(piece.id()).ifPresent(place -> {
                    Pixel at = DraggedViews.inPixels(place.at());
                    Pixel way = new Pixel(
                            at.x() - piece.box().getX(), at.y() - piece.box().getY());
                    sheetAt(sheets, place.sheet() - 1)
                            .add(piece.moved(DraggedViews.keptIn(space.frame(), piece.box(), way)));
                }));
        return sheets;
    }

    /** The principal views, moved together by the least that takes them clear of the placed items; as they are if nothing does. */
    List<PlannedView> steppedAside(List<PlannedView> principal) {
        return IntStream.rangeClosed(-MAX_STEPS, MAX_STEPS)
                .boxed()
                .flatMap(x -> IntStream.rangeClosed(-MAX_STEPS, MAX_STEPS).mapToObj(y -> new Pixel(STEP * x, STEP * y)))
                .sorted(Comparator.comparingDouble(by -> Math.hypot(by.x(), by.y())))
                .map(by -> principal.stream().map(view -> view.moved(by)).toList())
                .filter(moved -> moved.stream()
                        .allMatch(view -> Rectangles.grown(space.frame(), 1).contains(view.need())))
                .filter(moved -> overlap(start(moved)) == 0)
                .findFirst()
                .orElse(principal);
    }

    /** The automatic layout with the placed items taken to their places, and nothing else changed. */
    List<SheetPlan> overAutomatic() {
        List<SheetPlan> sheets = start(automatic.get(0).principal());
        for (int i = 0; i < automatic.size(); i++) {
            SheetPlan sheet = sheetAt(sheets, i);
            automatic.get(i).floating().stream().filter(view -> !has(view.id())).forEach(sheet::addPlaced);
            automatic.get(i).tables().stream().filter(piece -> !has(piece.id())).forEach(sheet::add);
        }
        return sheets;
    }

    /** Adds the other pieces of the tables that have a placed one, each as near to its automatic place as there is room. */
    void addOtherPieces(List<SheetPlan> sheets) {
        for (int i = 0; i < automatic.size(); i++) {
            for (SheetPlan.TablePiece piece : automatic.get(i).tables()) {
                if (!has(piece.id()) && hasPieceOf(piece.table())) {
                    int index = i;
                    while (!addNear(sheetAt(sheets, index), piece)) {
                        index++;
                    }
                }
            }
        }
    }

    private static boolean addNear(SheetPlan sheet, SheetPlan.TablePiece piece) {
        Optional<Pixel> way = sheet.free()
                .holding(piece.box())
                .map(room -> DraggedViews.keptIn(room, piece.box(), new Pixel(0, 0)))
                .min(Comparator.comparingDouble(by -> Math.hypot(by.x(), by.y())));
        way.ifPresent(by -> sheet.add(piece.moved(by)));
        return way.isPresent();
    }

    /** The area in which automatic items lie on anything else. Overlaps among placed items and the title block are the user's own. */
    double overlap(List<SheetPlan> sheets) {
        double area = 0;
        for (SheetPlan sheet : sheets) {
            Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
            sheet.views()
                    .forEach(view -> boxes.put(view.id(), Rectangles.grown(view.need(), -DrawingSpace.CLEARANCE / 2)));
            sheet.tables().forEach(piece -> boxes.put(piece.id(), Rectangles.grown(piece.box(), -1)));
            List<Rectangle2D> taken = new ArrayList<>(List.of(space.titleBlock()));
            boxes.keySet().stream().filter(this::has).forEach(id -> taken.add(boxes.get(id)));
            for (Map.Entry<String, Rectangle2D> item : boxes.entrySet()) {
                if (!has(item.getKey())) {
                    area += taken.stream()
                            .map(item.getValue()::createIntersection)
                            .filter(shared -> !shared.isEmpty())
                            .mapToDouble(shared -> shared.getWidth() * shared.getHeight())
                            .sum();
                    taken.add(item.getValue());
                }
            }
        }
        return area;
    }

    private SheetPlan sheetAt(List<SheetPlan> sheets, int index) {
        while (sheets.size() <= index) {
            sheets.add(new SheetPlan(space, List.of()));
        }
        return sheets.get(index);
    }
}
