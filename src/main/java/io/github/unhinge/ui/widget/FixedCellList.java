package io.github.unhinge.ui.widget;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Point;
import javax.swing.JList;

/** A list whose cells have one size, so that it never measures them and costs the same however long it is. */
public class FixedCellList<E> extends JList<E> {
    private final int cellWidth;
    private final int cellHeight;

    /** The cells' size is in logical pixels. In a vertical list they fill the width. */
    protected FixedCellList(int cellWidth, int cellHeight) {
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
    }

    @Override
    public final int getFixedCellWidth() {
        return UIScale.scale(cellWidth);
    }

    @Override
    public final int getFixedCellHeight() {
        return UIScale.scale(cellHeight);
    }

    /** The row under a point, or −1. */
    public final int rowAt(Point point) {
        int row = locationToIndex(point);
        return row >= 0 && getCellBounds(row, row).contains(point) ? row : -1;
    }
}
