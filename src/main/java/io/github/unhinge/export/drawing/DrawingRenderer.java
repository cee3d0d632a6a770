package io.github.unhinge.export.drawing;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.export.drawing.Drawing.Group;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.render.DetailLimit;
import io.github.unhinge.render.overlay.DimensionOverlay;
import io.github.unhinge.render.overlay.Figure;
import io.github.unhinge.render.overlay.SectionOverlay;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.PaneProjection;
import io.github.unhinge.render.pipeline.Placement;
import io.github.unhinge.render.raster.Rasteriser;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.vector.Linework;
import io.github.unhinge.task.Progress;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws a scene's views on a sheet, black on white. */
public final class DrawingRenderer {
    /** Pixels of shading per sheet pixel, which gives 305 to the inch. */
    private static final double SHADING_DENSITY = 3;

    private static final double MAX_SHADING_PIXELS = 12e6;
    private static final double DIMENSION_WIDTH_RATIO = 0.6;
    private static final int CAPTION_SIZE = 12;

    private final Scene scene;
    private final boolean bare;
    private final Drawing drawing;

    private DrawingRenderer(Scene shown, Sheet sheet) {
        scene = new Scene(
                shown.inspector(),
                shown.state(),
                DisplaySettings.DEFAULT
                        .withStyling(shown.display().styling())
                        .withUnit(shown.display().unit()),
                shown.layout(),
                Palette.BARE);
        bare = shown.palette().bare();
        drawing = new Drawing(TitleBlock.legible(shown.document().name()), sheet);
    }

    public static Drawing draw(Scene scene, Sheet sheet, Progress progress) throws ScaleException {
        SheetLayout arrangement = new SheetLayout(scene, sheet);
        DrawingRenderer renderer = new DrawingRenderer(scene, sheet);
        List<PlacedView> placements = arrangement.placements();
        for (int i = 0; i < placements.size(); i++) {
            progress.reach((double) i / placements.size());
            renderer.drawView(placements.get(i), renderer.styling(placements.get(i), placements));
        }
        if (!renderer.bare) {
            SheetBorder.draw(sheet, renderer.drawing);
            TitleBlock.draw(scene, sheet, arrangement.scale(), renderer.drawing);
        }
        return renderer.drawing;
    }

    /**
     * Adapts the styling to one view. The camera's view has no dashed lines, and only the two larger flat views have
     * dimensions, since they give all three sizes.
     */
    private Styling styling(PlacedView placement, List<PlacedView> all) {
        Styling styling = scene.display().styling();
        if (all.size() == 1) {
            return styling;
        }
        long flatViews = all.stream().filter(each -> each.view().isFlat()).count();
        PlacedView smallest = all.stream()
                .filter(each -> each.view().isFlat())
                .min(Comparator.comparingDouble(
                        each -> (each.box().getWidth() + 1) * (each.box().getHeight() + 1)))
                .filter(least -> flatViews > 2)
                .orElse(null);
        return styling.withDashed(styling.dashed() && placement.view().isFlat())
                .withOverall(styling.overall() && !placement.equals(smallest));
    }

    private void drawView(PlacedView placement, Styling styling) {
        Scene styled = scene.withDisplay(scene.display().withStyling(styling));
        Layer layer = styled.layer(placement.view(), scene.palette().model());
        Pixel origin = placement.origin();
        if (layer.style() == Style.SHADED && layer.hides()) {
            shade(layer, placement);
        }
        LineWeights weights = new LineWeights(layer, Linework.of(layer), placement.box());
        drawing.add(Group.HIDDEN, origin, weights.hidden());
        drawing.add(Group.VISIBLE, origin, weights.visible());
        Section section = scene.visibleGeometry().section();
        if (section != null) {
            drawing.add(Group.SECTION, origin, SectionOverlay.of(section, layer, scene.palette()));
        }
        if (!bare) {
            List<Figure> dimensions = DimensionOverlay.of(styled, placement.view());
            drawing.add(
                    Group.DIMENSIONS,
                    origin,
                    dimensions.stream().map(DrawingRenderer::lightened).toList());
            caption(placement, styling.overall() && placement.view().isFlat());
        }
    }

    /** On paper, a dimension must be finer than the outline that it measures. */
    private static Figure lightened(Figure figure) {
        return figure instanceof Figure.Stroke line
                ? new Figure.Stroke(line.shape(), line.colour(), DIMENSION_WIDTH_RATIO * line.width(), line.dash())
                : figure;
    }

    private void shade(Layer layer, PlacedView placement) {
        Viewport size = placement.view().size();
        double density = Math.min(SHADING_DENSITY, Math.sqrt(MAX_SHADING_PIXELS / (size.width() * size.height())));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(size.width() * density),
                (int) Math.ceil(size.height() * density),
                BufferedImage.TYPE_INT_RGB);
        Palette palette = scene.palette();
        Arrays.fill(
                ((DataBufferInt) image.getRaster().getDataBuffer()).getData(),
                palette.background().getRGB());
        PaneProjection projection =
                new PaneProjection(placement.view(), layer.projection().cuts(), density);
        new Rasteriser()
                .start(
                        layer.with(projection),
                        Placement.opaque(layer.placements()),
                        image,
                        DetailLimit.fullUntilInterrupted().abandoned())
                .paintFaces();
        Rectangle used = AffineTransform.getScaleInstance(density, density)
                .createTransformedShape(placement.box())
                .getBounds()
                .intersection(image.getRaster().getBounds());
        if (!used.isEmpty()) {
            drawing.shade(
                    image.getSubimage(used.x, used.y, used.width, used.height),
                    new Rectangle2D.Double(
                            placement.origin().x() + used.x / density,
                            placement.origin().y() + used.y / density,
                            used.width / density,
                            used.height / density));
        }
    }

    private void caption(PlacedView placement, boolean dimensioned) {
        PaneView view = placement.view();
        String title = TitleBlock.legible(view.title()).toUpperCase(Locale.ROOT);
        String name = view.isFlat() && (title.equals("RIGHT") || title.equals("LEFT")) ? title + " SIDE" : title;
        String text = name + (view.isFlat() || scene.layout().alone() != null ? "" : " (NOT TO SCALE)");
        Rectangle2D box = placement.box();

        double y = box.getMaxY() + (dimensioned ? SheetLayout.DIMENSION_BELOW : 0) + 2 * CAPTION_SIZE;
        Figure caption = Figure.Text.centred(text, box.getCenterX(), y, Palette.BARE.text(), CAPTION_SIZE, false);
        drawing.add(Group.CAPTIONS, placement.origin(), List.of(caption));
    }
}
