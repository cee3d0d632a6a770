package io.github.unhinge.ui.pane;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.view.PaneLayout;
import java.awt.Cursor;

/** The part of the cross-shaped divider that is under the pointer: one line, or both where they meet. */
record Divider(boolean vertical, boolean horizontal) {
    static final Divider NONE = new Divider(false, false);

    private static final double REACH = 4;

    static Divider at(Pixel position, PaneLayout layout) {
        double dx = Math.abs(position.x() - layout.cross().x());
        double dy = layout.isGrid() ? Math.abs(position.y() - layout.cross().y()) : Double.POSITIVE_INFINITY;
        if (layout.alone() != null || Math.min(dx, dy) > REACH) {
            return NONE;
        }
        return new Divider(dx <= 2 * REACH, dy <= 2 * REACH);
    }

    boolean isHit() {
        return vertical || horizontal;
    }

    PaneLayout draggedTo(Pixel position, PaneLayout layout) {
        return layout.withSplit(
                vertical ? position.x() / layout.whole().width() : layout.splitX(),
                horizontal ? position.y() / layout.whole().height() : layout.splitY());
    }

    int cursor() {
        if (vertical) {
            return horizontal ? Cursor.MOVE_CURSOR : Cursor.E_RESIZE_CURSOR;
        }
        return horizontal ? Cursor.N_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR;
    }
}
