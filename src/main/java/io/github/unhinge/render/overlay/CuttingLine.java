package io.github.unhinge.render.overlay;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.view.PaneView;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Marks where a plane that is seen edge on cuts the model, with arrows that look the way its section does. */
final class CuttingLine {
    private CuttingLine() {}

    static void draw(Plane plane, String letter, PaneView view, LabelRoom room, DimensionPen pen) {
        Vec3 sight = view.camera().frame().fromWorld(plane.normal().normalized().negated());
        Rectangle2D outline = room.outline();
        Pixel on = view.camtrans().toPixel(plane.point());
        double off = (on.x() - outline.getCenterX()) * sight.x() - (on.y() - outline.getCenterY()) * sight.y();
        Pixel middle =
                LabelSpots.shifted(new Pixel(outline.getCenterX(), outline.getCenterY()), sight.x(), -sight.y(), off);
        List<Pixel> ends = new ArrayList<>();
        for (int side : List.of(1, -1)) {
            double dx = side * sight.y();
            double dy = side * sight.x();
            Pixel end = LabelSpots.shifted(middle, dx, dy, room.exit(middle, dx, dy) + 16);
            Pixel tip = LabelSpots.shifted(end, sight.x(), -sight.y(), 18);
            Rectangle2D box = new LabelSpots(room, 14, 16).about(LabelSpots.shifted(tip, sight.x(), -sight.y(), 9));
            pen.stroke(OverlayBuilder.segment(LabelSpots.shifted(end, dx, dy, -12), end), 3, 0);
            pen.stroke(OverlayBuilder.segment(end, tip), DimensionPen.THIN, 0);
            pen.arrowhead(end, tip);
            room.take(new LabelRoom.Spot(
                    box, List.of(OverlayBuilder.segment(end, tip)), OverlayBuilder.segment(end, tip), 0));
            pen.write(letter, box, 13);
            ends.add(end);
        }
        pen.stroke(OverlayBuilder.segment(ends.get(0), ends.get(1)), DimensionPen.THIN, 14);
        room.avoid(OverlayBuilder.segment(ends.get(0), ends.get(1)));
    }
}
