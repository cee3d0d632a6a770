package io.github.unhinge.ui.history;

import static io.github.unhinge.ui.widget.Components.named;
import static io.github.unhinge.ui.widget.Components.onKey;
import static io.github.unhinge.ui.widget.Components.styled;

import io.github.unhinge.ui.widget.FixedCellList;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JPopupMenu;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.text.Position;

/** The common base of the history list and the named-view list: their own keys, and a context menu for each row. */
abstract class MenuList<E> extends FixedCellList<E> {
    MenuList(String name, int cellWidth, int cellHeight) {
        super(cellWidth, cellHeight);
        named(this, name);
        styled(this, "history");
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                offerMenu(event);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                if (!offerMenu(event) && SwingUtilities.isLeftMouseButton(event) && rowAt(event.getPoint()) >= 0) {
                    clicked(rowAt(event.getPoint()));
                }
            }
        });
        onKey(this, "shift F10", this::showMenuAtRow);
        onKey(this, "CONTEXT_MENU", this::showMenuAtRow);
    }

    /** The row that keys and the menu's button act on, or −1. */
    abstract int targetRow();

    abstract void clicked(int row);

    abstract JPopupMenu menuFor(int row);

    /** Turns off the list's search by first letter, since letters move the camera. */
    @Override
    public int getNextMatch(String prefix, int start, Position.Bias bias) {
        return -1;
    }

    private boolean offerMenu(MouseEvent event) {
        int row = rowAt(event.getPoint());
        if (event.isPopupTrigger() && row >= 0) {
            menuFor(row).show(this, event.getX(), event.getY());
        }
        return event.isPopupTrigger();
    }

    private void showMenuAtRow() {
        int row = targetRow();
        if (row >= 0) {
            Rectangle cell = getCellBounds(row, row);
            menuFor(row).show(this, (int) cell.getCenterX(), (int) cell.getCenterY());
        }
    }
}
