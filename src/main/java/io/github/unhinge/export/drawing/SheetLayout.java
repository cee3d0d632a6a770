package io.github.unhinge.export.drawing;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.document.Unit;
import io.github.unhinge.render.scene.Scene;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.view.Arrangement;
import io.github.unhinge.view.Pane;
import io.github.unhinge.view.PaneView;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a drawing's scale and lays out its views. In third angle, Top stands above Front and the right side to the
 * right of it, which leaves the upper right corner to the camera's view. Panes that show something else keep those places.
 */
final class SheetLayout {
    /** The room below a view for its dimension. Like the other lengths here, it is in sheet pixels. */
    static final double DIMENSION_BELOW = 34;

    private static final double DIMENSION_RIGHT = 84;
    private static final double CAPTION = 20;
    private static final double GAP = 14;

    /** The least width and height that the camera's view is left. */
    private static final double CORNER = 120;

    private final Scene scene;
    private final Rectangle2D room;

    /** The left column's panes and the right one's, each from the top down. On paper, no view is larger than the rest. */
    private final List<List<Pane>> columns;

    private final Map<Pane, Rectangle2D> extents = new EnumMap<>(Pane.class);
    private final double pixelsPerUnit;
    private final double dimensionRight;
    private final double below;
    private final @Nullable DrawingScale scale;

    SheetLayout(Scene scene, Sheet sheet) throws ScaleException {
        this.scene = scene;
        Arrangement arrangement = scene.layout().arrangement();
        columns = (arrangement.kind() == Arrangement.Kind.TWO ? arrangement : Arrangement.FOUR).columns();
        boolean bare = scene.palette().bare();
        boolean overall = scene.display().styling().overall() && !bare;
        Rectangle2D frame = sheet.frame();
        room = bare
                ? new Rectangle2D.Double(
                        frame.getY(), frame.getY(), sheet.width() - 2 * frame.getY(), frame.getHeight())
                : new Rectangle2D.Double(
                        frame.getX(), frame.getY(), frame.getWidth(), frame.getHeight() - TitleBlock.height(scene));
        dimensionRight = overall ? DIMENSION_RIGHT : 0;
        below = (overall ? DIMENSION_BELOW : 0) + (bare ? 0 : CAPTION);
        pixelsPerUnit = Sheet.PIXELS_PER_MM
                * Objects.requireNonNullElse(scene.document().unit(), Unit.MM).millimetres();
        for (Pane pane : scene.layout().panes()) {
            if (viewOf(pane).isFlat() || (!isSheet() && viewOf(pane).camera().projection() == Projection.PARALLEL)) {
                extents.put(pane, PlacedView.extent(scene, viewOf(pane)));
            }
        }
        scale = choose(sheet);
    }

    /** The chosen scale, or null for a perspective view alone. */
    @Nullable
    DrawingScale scale() {
        return scale;
    }

    List<PlacedView> placements() {
        double pixels = scale == null ? 0 : scale.ratio() * pixelsPerUnit;
        List<PlacedView> placements = new ArrayList<>();
        for (Pane pane : scene.layout().panes()) {
            Rectangle2D cell = isSheet() ? cell(pane, pixels) : room;
            Rectangle2D extent = extents.get(pane);
            if (extent == null) {
                Rectangle2D inner = PlacedView.grown(cell, -GAP);
                inner.setRect(inner.getX(), inner.getY(), inner.getWidth(), inner.getHeight() - CAPTION);
                placements.add(PlacedView.fitted(scene, viewOf(pane), inner));
            } else {
                Pixel middle = new Pixel(cell.getCenterX() - dimensionRight / 2, cell.getCenterY() - below / 2);
                placements.add(PlacedView.toScale(scene, viewOf(pane), extent, pixels, middle));
            }
        }
        return placements;
    }

    private @Nullable DrawingScale choose(Sheet sheet) throws ScaleException {
        DrawingScale stated = sheet.scale();
        if (extents.isEmpty()) {
            if (stated != null) {
                throw new ScaleException(
                        "a perspective view has no scale; choose a flat view or the parallel projection");
            }
            return null;
        }
        double most = maxPixelsPerUnit() / pixelsPerUnit;
        if (stated != null && stated.ratio() > most) {
            throw new ScaleException("at " + stated + " the drawing does not fit on " + Keywords.title(sheet.paper())
                    + (sheet.portrait() ? " portrait" : " landscape") + "; the largest standard scale that does is "
                    + DrawingScale.standardWithin(most));
        }
        return stated == null ? DrawingScale.standardWithin(most) : stated;
    }

    /** The largest scale at which everything fits, in pixels per model unit. */
    private double maxPixelsPerUnit() {
        double width = room.getWidth() - widthFor(0);
        double height = room.getHeight() - heightFor(0);
        if (!isSheet()) {
            Rectangle2D only = extents.values().iterator().next();
            return Math.min(width / only.getWidth(), height / only.getHeight());
        }
        double across = mostFor(width, widthFor(0), columnWidth(0), columnWidth(1));
        return Math.min(
                across,
                hasTwoRows() ? mostFor(height, heightFor(0), rowHeight(1), rowHeight(0)) : height / rowHeight(0));
    }

    /** The largest scale at which two lengths fit in some room, each with its surround, and each leaving the other a corner. */
    private static double mostFor(double roomAfterFirstSurround, double surround, double first, double second) {
        return Math.min(
                (roomAfterFirstSurround - surround) / (first + second),
                (roomAfterFirstSurround - CORNER) / (first > 0 ? first : second));
    }

    /** The columns share what width is left over, and the rows what height. */
    private Rectangle2D cell(Pane pane, double pixels) {
        double left = share(room.getWidth(), widthFor(columnWidth(0) * pixels), widthFor(columnWidth(1) * pixels));
        double lower = hasTwoRows()
                ? share(room.getHeight(), heightFor(rowHeight(1) * pixels), heightFor(rowHeight(0) * pixels))
                : 0;
        boolean isLeft = columns.get(0).contains(pane);
        boolean isLower = columns.get(isLeft ? 0 : 1).indexOf(pane) == 1;
        return new Rectangle2D.Double(
                room.getX() + (isLeft ? 0 : left),
                isLower ? room.getMaxY() - lower : room.getY(),
                isLeft ? left : room.getWidth() - left,
                isLower ? lower : room.getHeight() - lower);
    }

    private boolean hasTwoRows() {
        return columns.get(0).size() == 2;
    }

    /** That of the widest view in it that is to scale, in the model's unit. */
    private double columnWidth(int column) {
        return columns.get(column).stream()
                .map(extents::get)
                .filter(Objects::nonNull)
                .mapToDouble(Rectangle2D::getWidth)
                .max()
                .orElse(0);
    }

    private double rowHeight(int row) {
        return columns.stream()
                .map(column -> extents.get(column.get(row)))
                .filter(Objects::nonNull)
                .mapToDouble(Rectangle2D::getHeight)
                .max()
                .orElse(0);
    }

    /** Front's part of a length: half, or as near to half as both sides' needs allow. */
    private static double share(double whole, double frontNeeds, double otherNeeds) {
        return Math.max(frontNeeds, Math.min(whole / 2, whole - otherNeeds));
    }

    private double widthFor(double model) {
        return model + 2 * GAP + dimensionRight;
    }

    private double heightFor(double model) {
        return model + 2 * GAP + below;
    }

    private boolean isSheet() {
        return scene.layout().alone() == null;
    }

    private PaneView viewOf(Pane pane) {
        return PaneView.of(pane, scene.state(), scene.extent(), scene.layout());
    }
}
