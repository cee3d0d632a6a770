package io.github.unhinge.ui.widget;

import java.awt.Component;
import java.util.function.IntFunction;
import javax.swing.AbstractListModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;

/** A list of plain text rows. Only the rows in sight are ever asked for. */
final class RowList extends FixedCellList<Integer> {
    private static final int ROW_HEIGHT = 20;

    private static final int LEAST_ROWS = 3;
    private static final int MOST_ROWS = 10;

    /** {@code text} gives a row's text from its index. */
    RowList(String name, IntFunction<String> text) {
        super(1, ROW_HEIGHT);
        Components.named(this, name);

        setToolTipText(name);
        setCellRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, Object value, int index, boolean selected, boolean focused) {
                PlainText.in(this);
                super.getListCellRendererComponent(list, text.apply(index), index, selected, focused);

                setToolTipText(PlainText.tooltip(getText()));
                return this;
            }
        });
    }

    /** Puts this list in a scroll pane, which asks for more room as the list grows. */
    public JScrollPane showing() {
        setVisibleRowCount(LEAST_ROWS);
        return new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    }

    /** Shows other rows, with none selected. */
    public void reset(int count) {
        setVisibleRowCount(Math.max(LEAST_ROWS, Math.min(MOST_ROWS, count)));

        setModel(new AbstractListModel<>() {
            @Override
            public int getSize() {
                return count;
            }

            @Override
            public Integer getElementAt(int index) {
                return index;
            }
        });
    }
}
