package io.github.unhinge.ui.sheet;

import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.SheetView;
import io.github.unhinge.export.sheet.annotation.AnnotatedView;
import io.github.unhinge.move.sheet.AddDetail;
import io.github.unhinge.view.sheet.DetailView;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;

/** Draws a detail's circle in a view, from its centre outward. */
final class DetailDrag implements SheetGesture {
    static final String NOT_DRAGGED = "hold the button down, and drag from the detail’s centre to its edge";

    /** A smaller circle, in the canvas's pixels, is a slip of the hand. */
    private static final int LEAST_RADIUS = 5;

    private final SheetSession session;
    private final SheetCanvas canvas;
    private final SheetView view;
    private final Point2D centre;
    private double radius;

    DetailDrag(SheetSession session, SheetCanvas canvas, SheetView view, Point2D press) {
        this.session = session;
        this.canvas = canvas;
        this.view = view;
        centre = canvas.zoom().onSheet(press);
    }

    static boolean canEnlarge(SheetView view) {
        return view.kind() == AnnotatedView.Kind.PRINCIPAL || view.kind() == AnnotatedView.Kind.SECTION;
    }

    @Override
    public void moveTo(Point2D point) {
        radius = centre.distance(canvas.zoom().onSheet(point));
    }

    @Override
    public boolean release() {
        if (radius * canvas.zoom().factor() < UIScale.scale(LEAST_RADIUS)) {
            session.refuse(NOT_DRAGGED);
            return false;
        }
        double inModel = radius / view.pixelsPerUnit();
        session.queue()
                .submit(
                        this::centreInModel,
                        point -> session.perform(() -> new AddDetail(new DetailView(point, inModel, null, view.id()))));
        return true;
    }

    /** On the surface that is seen there; beside the model, at the depth of its middle. */
    private Vec3 centreInModel() {
        Pixel at = new Pixel(centre.getX(), centre.getY());
        return view.pickerAt(at)
                .surface()
                .orElseGet(() -> view.picture()
                        .pointUnder(view.inPicture(at), view.scene().extent().centre()));
    }

    @Override
    public void paint(Graphics2D g) {
        canvas.mark(
                g,
                new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius),
                SheetCanvas.ACCENT);
    }
}
