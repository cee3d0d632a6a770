package io.github.unhinge.export.sheet.view;

import io.github.unhinge.export.drawing.Page;
import io.github.unhinge.export.sheet.annotation.paper.SheetPen;
import io.github.unhinge.render.figure.Figure;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A view as it is printed, without the sheet's annotations. Its figures are in the sheet's pixels, from the view's origin.
 *
 * @param shading null unless the view is shaded
 */
public record ViewInk(double pixelsPerUnit, Map<Page.Group, List<Figure>> figures, Page.@Nullable PlacedImage shading) {
    /** The two widths of ISO 128's line group 0.35, in the sheet's pixels: 0.35 and 0.18 mm. */
    public static final double WIDE = 1.4;

    public static final double NARROW = SheetPen.THIN;
}
