package io.github.unhinge.render;

import io.github.unhinge.camera.Sphere;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.view.PaneView;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** Draws a mesh's edges and points. */
final class Wireframe {
    /** The opacity of the farthest lines in the Perspective pane. */
    private static final double FARTHEST = 0.22;

    /** Above this density, lines are drawn fainter, so that a fine mesh shows as a shape and not as a blot. */
    private static final double DENSE = 0.4;

    private static final double FAINTEST = 0.04;
    private static final double DOT = 2;

    private Wireframe() {}

    static void draw(Graphics2D g, Mesh mesh, PaneView view, Palette palette) {
        Sphere sphere = mesh.bounds().sphere();
        double middle = view.camera().depthOf(sphere.centre());
        double nearest =
                Math.max(middle - sphere.radius(), view.camtrans().depth().near());
        ScreenLines lines = new ScreenLines(nearest, middle + sphere.radius());
        ScreenLines dots = new ScreenLines(nearest, middle + sphere.radius());
        Pipeline pipeline = new Pipeline(view.camtrans(), mesh.positions());
        pipeline.edges(mesh.edges(), lines);
        pipeline.points(mesh.points(), dots);

        double strength = palette.bare() ? 1 : Math.max(FAINTEST, Math.min(1, DENSE / lines.density()));
        boolean fades = !palette.bare() && !view.pane().isFlat();
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        Line2D line = new Line2D.Float();
        Rectangle2D dot = new Rectangle2D.Double();
        for (int band = ScreenLines.BANDS - 1; band >= 0; band--) {
            double opacity = fades ? opacityAt((band + 0.5) / ScreenLines.BANDS) : 1;
            g.setColor(Palette.faded(palette.model(), opacity * strength));
            float[] ends = lines.ends(band);
            for (int at = 0; at < 4 * lines.count(band); at += 4) {
                line.setLine(ends[at], ends[at + 1], ends[at + 2], ends[at + 3]);
                g.draw(line);
            }
            g.setColor(Palette.faded(palette.model(), opacity));
            float[] places = dots.ends(band);
            for (int at = 0; at < 4 * dots.count(band); at += 4) {
                dot.setRect(places[at] - DOT / 2, places[at + 1] - DOT / 2, DOT, DOT);
                g.fill(dot);
            }
        }
    }

    /** From 1 in the nearest quarter of the model's depth down to {@link #FARTHEST}. */
    private static double opacityAt(double share) {
        double t = Math.max(0, Math.min(1, (share - 0.25) / 0.6));
        return 1 - (1 - FARTHEST) * t;
    }
}
