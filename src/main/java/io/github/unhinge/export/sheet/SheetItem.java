package io.github.unhinge.export.sheet;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.export.drawing.PageSize;
import io.github.unhinge.render.figure.Figure;
import io.github.unhinge.view.sheet.ItemPlacement;
import io.github.unhinge.view.sheet.SheetOffset;
import io.github.unhinge.view.sheet.SheetPlace;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something on a sheet that the user can point at. Its shapes are in the sheet's pixels.
 *
 * @param id what the sheet's edits call it; for a field of the title block, the field's keyword
 * @param viewId the view that an annotation belongs to
 * @param figures what to show while it is dragged
 * @param followers the ids of the views that move with a view
 */
public record SheetItem(
        String id,
        Kind kind,
        Shape hit,
        @Nullable String viewId,
        Freedom freedom,
        Travel travel,
        List<Figure> figures,
        List<String> followers) {
    public enum Kind {
        VIEW,
        TABLE,
        ANNOTATION,
        TITLE_FIELD
    }

    /**
     * Where an item is, and how much further it can go.
     *
     * @param now the placement that keeps it where it is
     * @param room holds each further displacement that keeps it in the frame
     */
    public record Travel(ItemPlacement now, Rectangle2D room) {
        static final Travel NONE = new Travel(ItemPlacement.AUTOMATIC, new Rectangle2D.Double());

        /** Positions are rounded to a tenth of a millimetre, which is finer than anyone can see. */
        private static final double STEPS_PER_MM = 10;

        /** That of something which now fills a box. */
        static Travel of(ItemPlacement now, Rectangle2D box, Rectangle2D frame) {
            Rectangle2D room = new Rectangle2D.Double(
                    frame.getX() - box.getX(),
                    frame.getY() - box.getY(),
                    Math.max(0, frame.getWidth() - box.getWidth()),
                    Math.max(0, frame.getHeight() - box.getHeight()));
            return new Travel(now, room);
        }

        /** The placement after a further displacement. A picture's size is rounded up, so that one that is to scale stays so. */
        public ItemPlacement after(Pixel by) {
            SheetPlace place = now.place();
            if (place == null) {
                return new ItemPlacement(moved(now.offset(), by), now.view());
            }
            double size = Math.ceil(STEPS_PER_MM * place.size() - EmptyRectangles.ROUNDING) / STEPS_PER_MM;
            return ItemPlacement.at(new SheetPlace(moved(place.at(), by), place.sheet(), size));
        }

        private static SheetOffset moved(SheetOffset from, Pixel by) {
            return new SheetOffset(
                    Math.rint(STEPS_PER_MM * (from.x() + by.x() / PageSize.PIXELS_PER_MM)) / STEPS_PER_MM,
                    Math.rint(STEPS_PER_MM * (from.y() + by.y() / PageSize.PIXELS_PER_MM)) / STEPS_PER_MM);
        }

        /** As much of a further displacement as there is room for. */
        public Pixel limited(Pixel by) {
            return new Pixel(
                    Math.max(Math.min(0, room.getX()), Math.min(Math.max(0, room.getMaxX()), by.x())),
                    Math.max(Math.min(0, room.getY()), Math.min(Math.max(0, room.getMaxY()), by.y())));
        }
    }

    /** How an item may be dragged. A view that is projected from another stays in line with it. */
    public enum Freedom {
        FREE,
        ALONG_X,
        ALONG_Y,
        FIXED
    }
}
