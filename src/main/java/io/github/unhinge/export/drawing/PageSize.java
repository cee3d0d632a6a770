package io.github.unhinge.export.drawing;

import io.github.unhinge.text.Keywords;
import java.awt.geom.Rectangle2D;

/** A paper size and its orientation. Pages are laid out in pixels of a quarter of a millimetre, from the top left corner. */
public record PageSize(Paper paper, boolean portrait) {
    public static final double PIXELS_PER_MM = 4;

    public double width() {
        return PIXELS_PER_MM * (portrait ? paper.shortSide : paper.longSide);
    }

    public double height() {
        return PIXELS_PER_MM * (portrait ? paper.longSide : paper.shortSide);
    }

    /** Inside a margin of 10 mm, and of 20 mm on the left for filing, as in ISO 5457. */
    public Rectangle2D frame() {
        double margin = 10 * PIXELS_PER_MM;
        return new Rectangle2D.Double(2 * margin, margin, width() - 3 * margin, height() - 2 * margin);
    }

    /** Such as "A4 landscape". */
    public String title() {
        return Keywords.title(paper) + (portrait ? " portrait" : " landscape");
    }
}
