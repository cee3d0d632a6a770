package io.github.unhinge.export.sheet;

import io.github.unhinge.camera.Pixel;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Puts a table in the free room of a drawing's sheets: whole if it can, and else in pieces that run on to further sheets. */
final class TableFlow {
    /** A table is not broken to fill room for fewer rows than this. */
    private static final int MIN_ROWS = 5;

    private final TypesetTable table;
    private final DrawingSpace space;
    private int next;
    private int pieces;

    TableFlow(TypesetTable table, DrawingSpace space) {
        this.table = table;
        this.space = space;
    }

    /** Adds sheets as it needs them. */
    void addTo(List<SheetPlan> sheets) {
        for (int index = 0; next < table.rowCount(); index++) {
            boolean empty = index == sheets.size();
            if (empty) {
                sheets.add(new SheetPlan(space, List.of()));
            }
            SheetPlan sheet = sheets.get(index);
            if (pieces == 0 && !sheet.views().isEmpty() && addWhole(sheet)) {
                return;
            }
            if (empty && !addPiece(sheet, 1)) {
                throw new IllegalStateException("a row of " + table.table().id() + " is larger than a sheet");
            }
            boolean added = true;
            while (added && next < table.rowCount()) {
                added = addPiece(sheet, MIN_ROWS);
            }
        }
    }

    /** As near as it goes to the title block or to the upper right corner. */
    private boolean addWhole(SheetPlan sheet) {
        double height = table.height(0, table.rowCount());
        boolean low = table.table().onTitleBlock();
        double wantedY =
                low ? space.titleBlock().getY() - height : space.frame().getY();
        Optional<Rectangle2D> box = sheet.free()
                .holding(table.width(), height)
                .map(room -> inCorner(room, height, low))
                .min(Comparator.comparingDouble(
                        at -> space.frame().getMaxX() - at.getMaxX() + Math.abs(at.getY() - wantedY)));
        box.ifPresent(at -> add(sheet, table.rowCount(), at));
        return box.isPresent();
    }

    /** Pieces are read from left to right, and then down. On a sheet with no views they start at the top left, like the columns of a page. */
    private boolean addPiece(SheetPlan sheet, int leastRows) {
        double least = table.height(next, Math.min(table.rowCount(), next + leastRows));
        List<Rectangle2D> rooms = sheet.free()
                .holding(table.width(), least)
                .filter(room -> followsPieces(room, sheet))
                .toList();
        int most = rooms.stream().mapToInt(this::rowsIn).max().orElse(0);
        Optional<Rectangle2D> found = rooms.stream()
                .filter(room -> next + most == table.rowCount() ? rowsIn(room) == most : 2 * rowsIn(room) >= most)
                .min(Comparator.comparingDouble(Rectangle2D::getX).thenComparingInt(room -> -rowsIn(room)));
        found.ifPresent(room -> {
            int end = next + rowsIn(room);
            double height = table.height(next, end);
            Rectangle2D corner = inCorner(room, height, false);
            boolean several = end < table.rowCount() && room.getWidth() >= 2 * table.width() + DrawingSpace.CLEARANCE;
            Pixel at = sheet.views().isEmpty()
                    ? new Pixel(room.getX(), room.getY())
                    : new Pixel(several ? firstOfSeveral(room, end) : corner.getX(), corner.getY());
            add(sheet, end, new Rectangle2D.Double(at.x(), at.y(), table.width(), height));
        });
        return found.isPresent();
    }

    private int rowsIn(Rectangle2D room) {
        return table.endWithin(next, room.getHeight() + 2 * EmptyRectangles.ROUNDING) - next;
    }

    /** Whether some room is to the right of, or below, each piece of this table that a sheet has. */
    private boolean followsPieces(Rectangle2D room, SheetPlan sheet) {
        return sheet.tables().stream()
                .filter(piece -> piece.table().equals(table))
                .allMatch(piece -> room.getX() >= piece.box().getMaxX()
                        || room.getY() >= piece.box().getMaxY());
    }

    /** The left side of the first of several pieces that stand side by side, against the frame. */
    private double firstOfSeveral(Rectangle2D room, int end) {
        double pitch = table.width() + DrawingSpace.CLEARANCE / 2;
        double count = Math.min(
                Math.floor(room.getWidth() / pitch), Math.ceil((double) (table.rowCount() - next) / (end - next)));
        return isRight(room) ? room.getMaxX() - count * pitch + DrawingSpace.CLEARANCE / 2 : room.getX();
    }

    /** In the corner of some room that is nearest to the frame, so that the room that is left lies among the views. */
    private Rectangle2D inCorner(Rectangle2D room, double height, boolean low) {
        boolean atTop = room.getY() <= space.frame().getY() + EmptyRectangles.ROUNDING;
        boolean atBottom = room.getMaxY() >= space.titleBlock().getY() - EmptyRectangles.ROUNDING;
        return new Rectangle2D.Double(
                isRight(room) ? room.getMaxX() - table.width() : room.getX(),
                atBottom && (low || !atTop) ? room.getMaxY() - height : room.getY(),
                table.width(),
                height);
    }

    private boolean isRight(Rectangle2D room) {
        return space.frame().getMaxX() - room.getMaxX()
                <= room.getX() - space.frame().getX() + EmptyRectangles.ROUNDING;
    }

    private void add(SheetPlan sheet, int end, Rectangle2D box) {
        pieces++;
        sheet.add(new SheetPlan.TablePiece(table, next, end, pieces, box));
        next = end;
    }
}
