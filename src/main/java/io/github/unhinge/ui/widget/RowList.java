package io.github.unhinge.ui.widget;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.swing.AbstractListModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** A list of plain text rows. Only the rows in sight are ever asked for. */
public final class RowList extends FixedCellList<Integer> {
    private static final int ROW_HEIGHT = 20;

    private static final int LEAST_ROWS = 3;
    private static final int MOST_ROWS = 10;

    private final String whenEmpty;

    /** {@code text} and {@code icon} give a row's contents from its index. */
    public RowList(String name, String whenEmpty, IntFunction<String> text, IntFunction<@Nullable Icon> icon) {
        super(1, ROW_HEIGHT);
        Components.named(this, name);
        this.whenEmpty = whenEmpty;
        setToolTipText(name);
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

    /** Puts this list in a scroll pane, which asks for more room as the list grows. */
    public JScrollPane showing() {
        setVisibleRowCount(LEAST_ROWS);
        return new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    }

    /** Shows other rows, with none selected. */
    public void reset(int count) {
        setVisibleRowCount(Math.max(LEAST_ROWS, Math.min(MOST_ROWS, count)));
        Optional.ofNullable(SwingUtilities.getAncestorOfClass(JPanel.class, this))
                .ifPresent(Component::revalidate);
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

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        if (getModel().getSize() == 0) {
            g.setColor(UIManager.getColor("Label.disabledForeground"));
            FlatUIUtils.drawString(this, g, whenEmpty, UIScale.scale(7), UIScale.scale(ROW_HEIGHT - 4));
        }
    }
}
