package io.github.unhinge.ui.widget;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Point;
import javax.swing.JList;

/** A list whose cells have one size, so that it never measures them and costs the same however long it is. */
public class FixedCellList<E> extends JList<E> {
    /** The cells' size is in logical pixels. In a vertical list they fill the width. */
    protected FixedCellList(String name, int cellWidth, int cellHeight) {
        Components.named(this, name);
        Runnable sizeCells = () -> {
            setFixedCellWidth(UIScale.scale(cellWidth));
            setFixedCellHeight(UIScale.scale(cellHeight));
        };
        sizeCells.run();
        addPropertyChangeListener("UI", event -> sizeCells.run());
    }

    /** The row under a point, or −1. */
    public final int rowAt(Point point) {
        int row = locationToIndex(point);
        return row >= 0 && getCellBounds(row, row).contains(point) ? row : -1;
    }
}
