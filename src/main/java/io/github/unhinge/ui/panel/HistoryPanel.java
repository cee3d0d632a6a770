package io.github.unhinge.ui.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.github.unhinge.history.Entry;
import io.github.unhinge.history.History;
import io.github.unhinge.move.Move;
import io.github.unhinge.ui.action.Icons;
import io.github.unhinge.ui.tool.Workbench;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.AbstractListModel;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.Icon;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;

/**
 * Every entry of the history, oldest first; choosing one goes to its state. Entries that do not lead to the present
 * state are dimmed, and one that begins a branch is marked.
 */
public final class HistoryPanel extends JPanel {
    private static final int ROW_HEIGHT = 22;
    private static final int LONGEST_TIP = 120;

    private final Workbench workbench;
    private final Rows rows = new Rows();
    private final JList<Entry> list = new JList<>(rows);
    private boolean refreshing;

    /** {@code onDone} runs after a click. */
    public HistoryPanel(Workbench workbench, Runnable onDone) {
        super(new MigLayout("insets 0, gap 0, wrap", "[0:0,grow,fill]", "[][0:0,grow,fill]"));
        this.workbench = workbench;
        list.getAccessibleContext().setAccessibleName("History");
        list.putClientProperty(FlatClientProperties.STYLE_CLASS, "history");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setCellRenderer(new RowRenderer());
        // With fixed cells, the list never measures its rows, however many there are.
        list.setFixedCellWidth(1);
        list.addPropertyChangeListener("UI", event -> list.setFixedCellHeight(UIScale.scale(ROW_HEIGHT)));
        list.setFixedCellHeight(UIScale.scale(ROW_HEIGHT));
        list.addListSelectionListener(event -> goToSelection());
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                onDone.run();
            }
        });
        JScrollPane scroller = new JScrollPane(list);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        add(PlainText.label("History", "heading"), "gap 12 12 8 6");
        add(scroller);
        workbench.watch(this::refresh);
    }

    private History history() {
        return workbench.workspace().history();
    }

    private void goToSelection() {
        if (refreshing) {
            return;
        }
        Entry chosen = list.getSelectedValue();
        if (chosen == null) {
            refresh();
        } else if (!chosen.equals(history().current())) {
            workbench.goTo(chosen);
        }
        list.repaint();
    }

    private void refresh() {
        refreshing = true;
        rows.show(history().entries());
        int current = history().current().index();
        if (list.getSelectedIndex() != current) {
            list.setSelectedIndex(current);
            list.ensureIndexIsVisible(current);
            list.repaint();
        }
        refreshing = false;
    }

    /** The entries that the list has been told of. A history only ever grows. */
    private static final class Rows extends AbstractListModel<Entry> {
        private List<Entry> entries = List.of();
        private int size;

        void show(List<Entry> now) {
            if (size > 0 && !now.get(0).equals(entries.get(0))) {
                int last = size - 1;
                size = 0;
                fireIntervalRemoved(this, 0, last);
            }
            entries = now;
            if (size < now.size()) {
                int first = size;
                size = now.size();
                fireIntervalAdded(this, first, size - 1);
            }
        }

        @Override
        public int getSize() {
            return size;
        }

        @Override
        public Entry getElementAt(int index) {
            return entries.get(index);
        }
    }

    private final class RowRenderer extends DefaultListCellRenderer {
        private final Icon step = Icons.of("step");
        private final Icon branch = Icons.of("branch");

        @Override
        public Component getListCellRendererComponent(
                JList<?> owner, Object value, int index, boolean selected, boolean focused) {
            Entry entry = (Entry) value;
            Entry parent = entry.parent();
            Move move = entry.move();
            String label = move == null
                    ? ("Open " + workbench.workspace().model().name()).strip()
                    : move.label(workbench.workspace().model().unit());
            PlainText.in(this);
            super.getListCellRendererComponent(owner, label, index, selected, false);
            setIcon(parent != null && parent.index() != index - 1 ? branch : step);
            String text = move == null ? label : move.text();
            setToolTipText(text.length() > LONGEST_TIP ? text.substring(0, LONGEST_TIP) + "…" : text);
            if (!history().isOnPath(entry)) {
                setForeground(UIManager.getColor("Label.disabledForeground"));
            }
            return this;
        }
    }
}
