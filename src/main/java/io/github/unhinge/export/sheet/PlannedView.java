package io.github.unhinge.export.sheet;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.export.sheet.view.Rectangles;
import java.awt.geom.Rectangle2D;

/** A view with the position of its origin on a sheet. */
record PlannedView(ScaledView view, Pixel origin) {
    static PlannedView centred(ScaledView view, Rectangle2D room) {
        return new PlannedView(
                view,
                new Pixel(
                        room.getCenterX() - view.need().getCenterX(),
                        room.getCenterY() - view.need().getCenterY()));
    }

    String id() {
        return view.id();
    }

    PlannedView moved(Pixel by) {
        return new PlannedView(view, new Pixel(origin.x() + by.x(), origin.y() + by.y()));
    }

    Rectangle2D need() {
        return Rectangles.moved(view.need(), origin);
    }

    Rectangle2D box() {
        return Rectangles.moved(view.box(), origin);
    }
}
