package io.github.unhinge.render;

import io.github.unhinge.model.Mesh;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneView;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** The costly part of a pane, its grid and model, and all that it depends on. Equal backdrops draw equal images. */
record Backdrop(Mesh mesh, PaneView view, Palette palette, double scale) {
    static Backdrop of(Scene scene, Pane pane) {
        return new Backdrop(scene.model().mesh(), scene.view(pane), scene.palette(), scene.scale());
    }

    /** Sets a graphics to draw smooth lines and text at their true places, in logical pixels. */
    static void prepare(Graphics2D g, double scale) {
        g.scale(scale, scale);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    }

    /** An image of at least this many logical pixels. */
    static BufferedImage blank(double width, double height, double scale) {
        return new BufferedImage(devicePixels(width, scale), devicePixels(height, scale), BufferedImage.TYPE_INT_RGB);
    }

    private static int devicePixels(double logical, double scale) {
        return Math.max(1, (int) Math.ceil(logical * scale - 1e-6));
    }

    /** One pixel of the image is one of the device. */
    BufferedImage draw() {
        BufferedImage image = blank(view.size().width(), view.size().height(), scale);
        Graphics2D g = image.createGraphics();
        g.setColor(palette.background());
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        prepare(g, scale);
        if (!palette.bare()) {
            g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
            Grid.of(view, mesh.bounds(), palette).draw(g, view);
        }
        Wireframe.draw(g, mesh, view, palette);
        g.dispose();
        return image;
    }
}
