package io.github.unhinge.render;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Clipper;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.view.PaneView;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;

/** Draws the camera: its pivot in every pane, and its eye and frustum in the flat ones. */
final class CameraOverlay {
    private static final double EYE_RADIUS = 4.5;
    private static final double PIVOT_RADIUS = 3.5;
    private static final double BORDER_INSET = 10;
    private static final double NEAR_OPACITY = 0.42;
    private static final double SIDE_OPACITY = 0.3;
    private static final double FAR_OPACITY = 0.18;

    private CameraOverlay() {}

    /** Draws the frustum and the line of sight of the camera whose pipeline is {@code seen}. */
    static void drawLines(Graphics2D g, PaneView view, Camtrans seen, Palette palette) {
        Camera camera = seen.camera();
        if (view.pane().isFlat()) {
            g.setStroke(new BasicStroke(1));
            frustum(seen, palette.accent()).draw(g, view);
            g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 4}, 0));
            Sketch lineOfSight = new Sketch();
            lineOfSight.add(camera.pivot(), camera.eye(), Palette.faded(palette.accent(), 0.7));
            lineOfSight.draw(g, view);
        }
    }

    /** Marks the eye and the pivot. */
    static void drawMarks(Graphics2D g, PaneView view, Camera camera, Palette palette) {
        if (view.pane().isFlat()) {
            drawEye(g, view.camtrans().toPixel(camera.eye()), view.size(), palette);
        }
        Vec4 pivot = view.camtrans().toClip(camera.pivot());
        // Marked whatever its depth, even where the planes cut it away.
        if (Clipper.contains(new Vec4(pivot.x(), pivot.y(), 0, pivot.w()))) {
            drawPivot(g, view.size().pixel(pivot.divided()), palette);
        }
    }

    /** The volume that the clipper keeps, and in perspective the lines on to the eye. */
    static Sketch frustum(Camtrans seen, Color accent) {
        double width = seen.viewport().width();
        double height = seen.viewport().height();
        List<Ray> corners =
                List.of(new Pixel(0, 0), new Pixel(width, 0), new Pixel(width, height), new Pixel(0, height)).stream()
                        .map(corner -> seen.camera().ray(corner, seen.viewport()))
                        .toList();
        double near = seen.depth().near();
        double far = seen.depth().far();
        Sketch sketch = new Sketch();
        for (int i = 0; i < 4; i++) {
            Ray ray = corners.get(i);
            Ray next = corners.get((i + 1) % 4);
            sketch.add(ray.at(near), next.at(near), Palette.faded(accent, NEAR_OPACITY));
            sketch.add(ray.at(far), next.at(far), Palette.faded(accent, FAR_OPACITY));
            sketch.add(ray.at(near), ray.at(far), Palette.faded(accent, SIDE_OPACITY));
            if (seen.camera().projection() == Projection.PERSPECTIVE) {
                sketch.add(ray.origin(), ray.at(near), Palette.faded(accent, NEAR_OPACITY));
            }
        }
        return sketch;
    }

    private static void drawEye(Graphics2D g, Pixel eye, Viewport pane, Palette palette) {
        double dx = eye.x() - pane.width() / 2;
        double dy = eye.y() - pane.height() / 2;
        if (Math.abs(dx) <= pane.width() / 2 && Math.abs(dy) <= pane.height() / 2) {
            fillWithHalo(g, circle(eye, EYE_RADIUS), palette);
            return;
        }
        // An arrowhead on the border, where the way from the middle to the eye leaves the pane.
        double inset = BORDER_INSET + (dy < 0 ? Annotations.TITLE_HEIGHT : 0);
        double share =
                Math.min(Math.abs((pane.width() / 2 - BORDER_INSET) / dx), Math.abs((pane.height() / 2 - inset) / dy));
        AffineTransform place =
                AffineTransform.getTranslateInstance(pane.width() / 2 + share * dx, pane.height() / 2 + share * dy);
        place.rotate(Math.atan2(dy, dx));
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(7, 0);
        arrow.lineTo(-5, 5.5);
        arrow.lineTo(-2.5, 0);
        arrow.lineTo(-5, -5.5);
        arrow.closePath();
        fillWithHalo(g, place.createTransformedShape(arrow), palette);
    }

    private static void drawPivot(Graphics2D g, Pixel at, Palette palette) {
        Path2D mark = new Path2D.Double(circle(at, PIVOT_RADIUS));
        for (int side = -1; side <= 1; side += 2) {
            double inner = side * PIVOT_RADIUS;
            mark.append(new Line2D.Double(at.x() + inner, at.y(), at.x() + 2 * inner, at.y()), false);
            mark.append(new Line2D.Double(at.x(), at.y() + inner, at.x(), at.y() + 2 * inner), false);
        }
        drawHalo(g, mark, palette);
        g.setStroke(new BasicStroke(1.5f));
        g.draw(mark);
    }

    private static void fillWithHalo(Graphics2D g, Shape shape, Palette palette) {
        drawHalo(g, shape, palette);
        g.fill(shape);
    }

    /** Keeps a mark legible on top of dense wires, and leaves the accent as the colour. */
    private static void drawHalo(Graphics2D g, Shape shape, Palette palette) {
        g.setStroke(new BasicStroke(3.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.setColor(Palette.faded(palette.background(), 0.8));
        g.draw(shape);
        g.setColor(palette.accent());
    }

    private static Shape circle(Pixel centre, double radius) {
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }
}
