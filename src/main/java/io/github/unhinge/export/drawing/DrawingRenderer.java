package io.github.unhinge.export.drawing;

import io.github.unhinge.render.DetailLimit;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Viewport;

import io.github.unhinge.export.drawing.Drawing.Group;
import io.github.unhinge.inspect.section.Section;
import io.github.unhinge.render.overlay.DimensionOverlay;
import io.github.unhinge.render.overlay.Figure;
import io.github.unhinge.render.overlay.SectionOverlay;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.PaneProjection;
import io.github.unhinge.render.raster.Rasteriser;
import io.github.unhinge.render.scene.Palette;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.render.vector.Linework;
import io.github.unhinge.task.Progress;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.Pane;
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

/** Draws a scene's views on a sheet, black on white. */
public final class DrawingRenderer {
    /** Of the sheet's own pixels to the shading's: 305 to the inch. */
    private static final double SHADING_DENSITY = 3;

    private static final double MOST_SHADING_PIXELS = 12e6;
    private static final double LIGHTER = 0.6;
    private static final int CAPTION_SIZE = 12;

    private final Scene scene;
    private final boolean bare;
    private final Drawing drawing;

    private DrawingRenderer(Scene shown, Sheet sheet) {
        scene = new Scene(
                shown.model(),
                shown.state(),
                DisplaySettings.DEFAULT.withStyling(shown.display().styling()),
                shown.layout(),
                Palette.BARE);
        bare = shown.palette().bare();
        drawing = new Drawing(TitleBlock.legible(shown.model().name()), sheet);
    }

    public static Drawing draw(Scene scene, Sheet sheet, Progress progress) throws ScaleException {
        Arrangement arrangement = new Arrangement(scene, sheet);
        DrawingRenderer draughtsman = new DrawingRenderer(scene, sheet);
        List<Placement> placements = arrangement.placements();
        for (int i = 0; i < placements.size(); i++) {
            progress.reach((double) i / placements.size());
            draughtsman.drawView(placements.get(i), draughtsman.styling(placements.get(i), placements));
        }
        if (!draughtsman.bare) {
            Border.draw(sheet, draughtsman.drawing);
            TitleBlock.draw(scene, sheet, arrangement.scale(), draughtsman.drawing);
        }
        return draughtsman.drawing;
    }

    /** A sheet's pictorial view has no hidden lines, and its two larger flat views give all three overall sizes. */
    private Styling styling(Placement placement, List<Placement> all) {
        Styling styling = scene.display().styling();
        if (all.size() == 1) {
            return styling;
        }
        Placement smallest = all.stream()
                .filter(each -> each.view().pane().isFlat())
                .min(Comparator.comparingDouble(
                        each -> (each.box().getWidth() + 1) * (each.box().getHeight() + 1)))
                .orElseThrow();
        return styling.withDashed(styling.dashed() && placement.view().pane().isFlat())
                .withOverall(styling.overall() && !placement.equals(smallest));
    }

    private void drawView(Placement placement, Styling styling) {
        Scene styled = scene.withDisplay(scene.display().withStyling(styling));
        Layer layer = styled.layer(placement.view(), scene.palette().model());
        Pixel origin = placement.origin();
        if (layer.style() == Style.SHADED && layer.hides()) {
            shade(layer, placement);
        }
        Inking inking = new Inking(layer, Linework.of(layer), placement.box());
        drawing.add(Group.HIDDEN, origin, inking.hidden());
        drawing.add(Group.VISIBLE, origin, inking.visible());
        Section section = scene.visibleGeometry().section();
        if (section != null) {
            drawing.add(Group.SECTION, origin, SectionOverlay.of(section, layer, scene.palette()));
        }
        if (!bare) {
            drawing.add(
                    Group.DIMENSIONS,
                    origin,
                    DimensionOverlay.of(styled, placement.view()).stream()
                            .map(DrawingRenderer::lightened)
                            .toList());
            caption(placement, styling.overall() && placement.view().pane().isFlat());
        }
    }

    /** On paper, a dimension must be finer than the outline that it measures. */
    private static Figure lightened(Figure figure) {
        return figure instanceof Figure.Line line
                ? new Figure.Line(line.shape(), line.colour(), LIGHTER * line.width(), line.dash())
                : figure;
    }

    private void shade(Layer layer, Placement placement) {
        Viewport size = placement.view().size();
        double density = Math.min(SHADING_DENSITY, Math.sqrt(MOST_SHADING_PIXELS / (size.width() * size.height())));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(size.width() * density),
                (int) Math.ceil(size.height() * density),
                BufferedImage.TYPE_INT_RGB);
        Palette palette = scene.palette();
        Arrays.fill(
                ((DataBufferInt) image.getRaster().getDataBuffer()).getData(),
                palette.background().getRGB());
        PaneProjection sight =
                new PaneProjection(placement.view(), layer.sight().cuts(), density);
        new Rasteriser()
                .start(
                        new Layer(layer.mesh(), sight, layer.styling(), layer.colour(), layer.fade(), true),
                        image,
                        DetailLimit.fullUntilInterrupted().abandoned())
                .paintFaces(palette.shadow(), palette.highlight());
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

    private void caption(Placement placement, boolean dimensioned) {
        PaneView view = placement.view();
        String name = view.pane() == Pane.SIDE
                ? "RIGHT SIDE"
                : view.pane().isFlat()
                        ? view.pane().name()
                        : view.camera().projection().name();
        String text = name + (view.pane().isFlat() || scene.layout().alone() != null ? "" : " (NOT TO SCALE)");
        Rectangle2D box = placement.box();
        double x = box.getCenterX() - Figure.Text.width(text, CAPTION_SIZE, false) / 2;
        double y = box.getMaxY() + (dimensioned ? Arrangement.DIMENSION_BELOW : 0) + 2 * CAPTION_SIZE;
        drawing.add(
                Group.CAPTIONS,
                placement.origin(),
                List.of(new Figure.Text(text, x, y, scene.palette().text(), CAPTION_SIZE, false)));
    }
}
