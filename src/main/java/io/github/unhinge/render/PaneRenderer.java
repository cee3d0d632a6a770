package io.github.unhinge.render;

import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.mesh.Plane;
import io.github.unhinge.render.overlay.Figure;
import io.github.unhinge.render.overlay.Grid;
import io.github.unhinge.render.overlay.SectionOverlay;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.raster.Hairlines;
import io.github.unhinge.render.raster.Rasteriser;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.vector.Linework;
import io.github.unhinge.render.vector.Strokes;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.Style;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Draws backdrops: chooses the detail and the back end, and lays grid, faces, lines and section in order. */
final class PaneRenderer {
    /** Up to these, Java2D strokes a wireframe, and hides lines exactly, within a frame's time. */
    private static final int MOST_STROKED = 5_000;

    private static final int MOST_EXACTLY_HIDDEN = 12_000;

    /** The opacity of what is outside the frustum, where what is inside is lit. */
    private static final double UNLIT = 0.3;

    private final Rasteriser raster = new Rasteriser();
    private final ImagePool images;

    /**
     * A backdrop in device pixels.
     *
     * @param strokes about how many edges and points it took
     * @param full whether it has every one of the model's
     */
    record Drawn(PaneContent backdrop, BufferedImage image, long strokes, boolean full) {}

    PaneRenderer(ImagePool images) {
        this.images = images;
    }

    static boolean usesRaster(Layer layer) {
        Backend chosen = layer.styling().renderer();
        return chosen == Backend.AUTO
                ? layer.mesh().strokeCount() > (layer.hides() ? MOST_EXACTLY_HIDDEN : MOST_STROKED)
                : chosen == Backend.RASTER;
    }

    Drawn draw(PaneContent backdrop, DetailLimit effort) {
        Palette palette = backdrop.palette();
        BufferedImage image =
                images.take(backdrop.sight().view().size(), backdrop.sight().scale());
        long strokes = 0;
        boolean full = true;
        for (int i = 0; i < backdrop.layers().size(); i++) {
            Layer wanted = backdrop.layers().get(i);
            Layer layer = effort.isFull()
                    ? wanted
                    : DetailSelector.within(effort.strokes() / backdrop.layers().size(), wanted);
            boolean lowest = i == 0;
            drawLayer(layer, backdrop, lowest, image, effort);
            Section section = backdrop.section();
            if (section != null && lowest) {
                paint(image, backdrop, SectionOverlay.of(section, layer, palette));
            }
            strokes += DetailSelector.inSight(layer);
            full &= layer.mesh().equals(wanted.mesh());
        }
        return new Drawn(backdrop, image, strokes, full);
    }

    /** Only the lowest layer has faces, since those of another would cover it. */
    private void drawLayer(Layer layer, PaneContent backdrop, boolean lowest, BufferedImage image, DetailLimit effort) {
        Rasteriser.Job job = raster.start(layer, image, effort.abandoned());
        if (lowest && usesRaster(layer)) {
            job.paintUnder(() -> paintGround(backdrop, image));
        } else if (lowest) {
            paintGround(backdrop, image);
        }
        Palette palette = backdrop.palette();
        if (layer.hides() && lowest && layer.style() == Style.SHADED) {
            job.paintFaces(palette.shadow(), palette.highlight());
        } else if (layer.hides() && lowest && !palette.bare()) {
            // Faces hide the grid too.
            job.paintFaces(palette.background(), palette.background());
        }
        if (!backdrop.lit().isEmpty()) {
            drawLines(layer, job, List.of(), UNLIT, image);
        }
        drawLines(layer, job, backdrop.lit(), 1, image);
    }

    private static void paintGround(PaneContent backdrop, BufferedImage image) {
        Palette palette = backdrop.palette();
        ImagePool.fill(image, palette.background());
        if (!palette.bare()) {
            Hairlines grid = new Hairlines(image, backdrop.sight().scale());
            for (Grid.Line line : Grid.of(backdrop.sight().view(), backdrop.bounds(), palette)) {
                grid.draw(line.place(), line.colour());
            }
        }
    }

    private static void drawLines(
            Layer layer, Rasteriser.Job job, List<Plane> cuts, double opacity, BufferedImage image) {
        if (usesRaster(layer)) {
            job.drawLines(cuts, opacity);
        } else {
            Graphics2D g = ImagePool.graphics(image, 1);
            Strokes.draw(g, Linework.of(layer, cuts), layer, opacity);
            g.dispose();
        }
    }

    private static void paint(BufferedImage image, PaneContent backdrop, List<Figure> figures) {
        Graphics2D g = ImagePool.graphics(image, backdrop.sight().scale());
        figures.forEach(figure -> figure.paint(g));
        g.dispose();
    }
}
