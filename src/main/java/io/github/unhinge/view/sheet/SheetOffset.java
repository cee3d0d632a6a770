package io.github.unhinge.view.sheet;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.text.NumberText;

/** A displacement on paper, in millimetres: x to the right and y down. */
public record SheetOffset(double x, double y) {
    /** Longer than any paper. */
    private static final double LIMIT = 2000;

    public static final SheetOffset ZERO = new SheetOffset(0, 0);

    public SheetOffset {
        x += 0.0;
        y += 0.0;
        if (!(Math.abs(x) <= LIMIT && Math.abs(y) <= LIMIT)) {
            throw new RefusedException("an offset on the sheet must be within ±" + NumberText.brief(LIMIT) + " mm");
        }
    }
}
