package io.github.unhinge.ui.widget;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.util.function.IntFunction;
import javax.swing.AbstractListModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A list of plain text rows that costs the same however long it is: only the rows in sight are ever asked for. */
public final class RowList extends JList<Integer> {
    private static final int ROW_HEIGHT = 20;

    private final Rows rows = new Rows();
    private final String whenEmpty;

    /** {@code text} and {@code icon} give a row's contents from its index. */
    public RowList(String name, String whenEmpty, IntFunction<String> text, IntFunction<@Nullable Icon> icon) {
        this.whenEmpty = whenEmpty;
        setModel(rows);
        getAccessibleContext().setAccessibleName(name);
        setToolTipText(name);
        setFixedCellWidth(1);
        setFixedCellHeight(UIScale.scale(ROW_HEIGHT));
        addPropertyChangeListener("UI", event -> setFixedCellHeight(UIScale.scale(ROW_HEIGHT)));
        setCellRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, Object value, int index, boolean selected, boolean focused) {
                PlainText.in(this);
                super.getListCellRendererComponent(list, text.apply(index), index, selected, focused);
                setIcon(icon.apply(index));
                setToolTipText(PlainText.tooltip(getText()));
                return this;
            }
        });
    }

    /** Puts this list in a scroll pane that shows the given number of rows. */
    public JScrollPane showing(int count) {
        setVisibleRowCount(count);
        return new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    }

    /** Shows other rows, with none selected. */
    public void reset(int count) {
        clearSelection();
        rows.resize(count);
        repaint();
    }

    public void onKey(String key, Runnable effect) {
        registerKeyboardAction(event -> effect.run(), KeyStrokes.parse(key), JComponent.WHEN_FOCUSED);
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        if (rows.getSize() == 0) {
            g.setColor(UIManager.getColor("Label.disabledForeground"));
            FlatUIUtils.drawString(this, g, whenEmpty, UIScale.scale(7), UIScale.scale(ROW_HEIGHT - 4));
        }
    }

    private static final class Rows extends AbstractListModel<Integer> {
        private int size;

        void resize(int count) {
            int old = size;
            size = count;
            if (count < old) {
                fireIntervalRemoved(this, count, old - 1);
            } else if (count > old) {
                fireIntervalAdded(this, old, count - 1);
            }
        }

        @Override
        public int getSize() {
            return size;
        }

        @Override
        public Integer getElementAt(int index) {
            return index;
        }
    }
}
