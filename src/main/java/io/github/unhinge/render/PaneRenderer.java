package io.github.unhinge.render;

import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.render.overlay.Grid;
import io.github.unhinge.render.overlay.SectionOverlay;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.raster.HairlineRasteriser;
import io.github.unhinge.render.raster.Rasteriser;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.vector.Linework;
import io.github.unhinge.render.vector.StrokeRenderer;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.Style;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * Draws a pane's content: chooses the level of detail and the back end, then draws grid, faces, lines and section in
 * turn.
 */
final class PaneRenderer {
    /** Up to this many primitives, Java2D strokes a wireframe, or hides lines exactly, within a frame's time. */
    private static final int MAX_STROKED = 5_000;

    private static final int MAX_EXACTLY_HIDDEN = 12_000;

    /** The opacity of what is outside the frustum, where what is inside is lit. */
    private static final double UNLIT_OPACITY = 0.3;

    private final Rasteriser rasteriser = new Rasteriser();
    private final ImagePool images;

    /**
     * A pane's content as an image in device pixels.
     *
     * @param primitives about how many edges and points were drawn
     * @param full whether the model was drawn in full detail
     */
    record RenderedContent(PaneContent content, BufferedImage image, long primitives, boolean full) {}

    PaneRenderer(ImagePool images) {
        this.images = images;
    }

    static boolean usesRaster(Layer layer) {
        Backend chosen = layer.styling().renderer();
        return chosen == Backend.AUTO
                ? layer.mesh().primitiveCount() > (layer.hides() ? MAX_EXACTLY_HIDDEN : MAX_STROKED)
                : chosen == Backend.RASTER;
    }

    RenderedContent draw(PaneContent content, DetailLimit limit) {
        Palette palette = content.palette();
        BufferedImage image = images.take(
                content.projection().view().size(), content.projection().scale());
        long primitives = 0;
        boolean full = true;
        long share = limit.primitives() / content.layers().size();
        for (int i = 0; i < content.layers().size(); i++) {
            Layer wanted = content.layers().get(i);
            Layer layer = limit.isFull() ? wanted : DetailSelector.within(share, wanted);
            boolean lowest = i == 0;
            drawLayer(layer, content, lowest, image, limit);
            Section section = content.section();
            if (section != null && lowest) {
                Graphics2D g = ImagePool.graphics(image, content.projection().scale());
                SectionOverlay.of(section, layer, palette).forEach(figure -> figure.paint(g));
                g.dispose();
            }
            primitives += DetailSelector.inView(layer);
            full &= layer.mesh().equals(wanted.mesh());
        }
        return new RenderedContent(content, image, primitives, full);
    }

    /** Only the lowest layer has faces, since those of another would cover it. */
    private void drawLayer(Layer layer, PaneContent content, boolean lowest, BufferedImage image, DetailLimit limit) {
        Rasteriser.LayerPass pass = rasteriser.start(layer, image, limit.abandoned());
        if (lowest && usesRaster(layer)) {
            pass.setBackgroundPainter(() -> paintBackground(content, image));
        } else if (lowest) {
            paintBackground(content, image);
        }
        Palette palette = content.palette();
        if (layer.hides() && lowest && layer.style() == Style.SHADED) {
            pass.paintFaces(palette.shadow(), palette.highlight());
        } else if (layer.hides() && lowest && !palette.bare()) {
            // Faces hide the grid too.
            pass.paintFaces(palette.background(), palette.background());
        }
        if (!content.lit().isEmpty()) {
            drawLines(layer, pass, List.of(), UNLIT_OPACITY, image);
        }
        drawLines(layer, pass, content.lit(), 1, image);
    }

    private static void paintBackground(PaneContent content, BufferedImage image) {
        Palette palette = content.palette();
        ImagePool.fill(image, palette.background());
        if (!palette.bare()) {
            HairlineRasteriser grid =
                    new HairlineRasteriser(image, content.projection().scale());
            for (Grid.GridLine line : Grid.of(content.projection().view(), content.bounds(), palette)) {
                grid.draw(line.place(), line.colour());
            }
        }
    }

    private static void drawLines(
            Layer layer, Rasteriser.LayerPass pass, List<Plane> cuts, double opacity, BufferedImage image) {
        if (usesRaster(layer)) {
            pass.drawLines(cuts, opacity);
        } else {
            Graphics2D g = ImagePool.graphics(image, 1);
            StrokeRenderer.draw(g, Linework.of(layer, cuts), layer, opacity);
            g.dispose();
        }
    }
}
