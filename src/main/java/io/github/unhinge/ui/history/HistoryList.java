package io.github.unhinge.ui.history;

import static io.github.unhinge.ui.widget.Components.menuItem;
import static io.github.unhinge.ui.widget.Components.onFocusLost;
import static io.github.unhinge.ui.widget.Components.onKey;

import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Restore;
import io.github.unhinge.ui.action.ActionId;
import io.github.unhinge.ui.lecture.Lecture;
import io.github.unhinge.ui.pane.Thumbnails;
import io.github.unhinge.ui.state.PathState;
import io.github.unhinge.ui.state.Toolbox;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.ui.widget.PlainText;
import io.github.unhinge.workspace.Workspace;
import java.awt.Component;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.HierarchyBoundsAdapter;
import java.awt.event.HierarchyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The history's tree. Choosing an entry goes to its state; pointing at one shows it first. */
final class HistoryList extends MenuList<HistoryEntry> {
    private final Workbench workbench;
    private final Toolbox toolbox;
    private final ViewNamer namer;
    private final ScriptClipboard scripts;
    private final EntryPreview preview;
    private final PathState path;
    private final Runnable onDone;
    private final HistoryRows rows;
    private boolean refreshing;

    /** The row that the mouse or Shift+arrows point at, or −1. */
    private int pointed = -1;

    /** The row whose menu is open, or −1. */
    private int offered = -1;

    /** {@code onDone} runs after a click. */
    HistoryList(WindowState state, Thumbnails thumbnails, ViewNamer namer, ScriptClipboard scripts, Runnable onDone) {
        super("History", 1, TreeRowIcon.ROW_HEIGHT);
        this.workbench = state.workbench();
        this.toolbox = state.toolbox();
        this.scripts = scripts;
        this.namer = namer;
        this.onDone = onDone;
        preview = new EntryPreview(thumbnails);
        path = state.panes().path();
        rows = new HistoryRows(history());
        setModel(rows);
        setCellRenderer(new RowRenderer());
        setToolTipText("Every state so far. Click one to go there; right-click for more");
        addListSelectionListener(event -> goToSelection());
        addHierarchyBoundsListener(new HierarchyBoundsAdapter() {
            @Override
            public void ancestorResized(HierarchyEvent event) {
                ensureIndexIsVisible(rows.currentRow());
            }
        });
        listenToPointing();
        state.changes().watch(this::refresh);
    }

    /** A row has no tooltip, since its preview says more. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return rowAt(event.getPoint()) < 0 ? getToolTipText() : null;
    }

    @Override
    int targetRow() {
        return pointed < 0 ? rows.currentRow() : pointed;
    }

    @Override
    void clicked(int row) {
        onDone.run();
    }

    @Override
    JPopupMenu menuFor(int row) {
        HistoryEntry entry = rows.getElementAt(row);
        JPopupMenu menu = new JPopupMenu();
        menu.addPropertyChangeListener("visible", event -> {
            offered = Boolean.TRUE.equals(event.getNewValue()) ? row : -1;
            repaint();
        });
        menu.add(menuItem("Go to This State", () -> workbench.goTo(entry)))
                .setEnabled(!entry.equals(history().current()));
        Restore restore = new Restore(entry.state(), null);
        JMenuItem item = menu.add(menuItem("Restore This View", () -> workbench.perform(restore)));
        item.setToolTipText(
                "Restores only the view, as a new move. The section, measurements and hidden parts" + " do not change");
        item.setEnabled(!restore.equals(new Restore(workbench.state(), null)));
        menu.add(menuItem("Name This View…", () -> namer.name(entry.state())));
        menu.add(menuItem("Explain This Move", () -> toolbox.explain(entry))).setEnabled(Lecture.canExplain(entry));

        menu.addSeparator();
        menu.add(menuItem(ActionId.COPY_STATE.label(), () -> scripts.copyState(entry)));
        menu.add(menuItem(ActionId.COPY_PATH.label(), () -> scripts.copyPath(entry)));
        return menu;
    }

    private static String labelOf(HistoryEntry entry, Workspace workspace) {
        Move move = entry.move();
        HistoryEntry parent = entry.parent();
        return move == null || parent == null
                ? ("Open " + workspace.document().name()).strip()
                : move.label(workspace.units(), parent.state());
    }

    private void listenToPointing() {
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                point(rowAt(event.getPoint()));
            }

            @Override
            public void mouseExited(MouseEvent event) {
                point(-1);
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentMoved(ComponentEvent scrolled) {
                Point pointer = getMousePosition();
                if (pointer != null && !isFocusOwner()) {
                    point(rowAt(pointer));
                }
            }
        });
        onFocusLost(this, event -> point(-1));
        onKey(this, "shift UP", () -> pointByKey(-1));
        onKey(this, "shift DOWN", () -> pointByKey(1));
        onKey(this, "ENTER", () -> setSelectedIndex(targetRow()));
    }

    private void pointByKey(int step) {
        int row = Math.max(0, Math.min(rows.getSize() - 1, targetRow() + step));
        ensureIndexIsVisible(row);
        point(row);
    }

    private void point(int row) {
        if (row == pointed) {
            return;
        }
        pointed = row;
        path.point(row < 0 ? null : rows.getElementAt(row));
        if (row < 0 || row == rows.currentRow()) {
            preview.dismiss();
        } else {
            preview.show(rows.getElementAt(row), this, getCellBounds(row, row));
        }
        repaint();
    }

    private History history() {
        return workbench.workspace().history();
    }

    private void goToSelection() {
        HistoryEntry chosen = refreshing ? null : getSelectedValue();
        if (chosen != null && !chosen.equals(history().current())) {
            point(-1);
            workbench.goTo(chosen);
            repaint();
        } else if (!refreshing) {
            refresh();
        }
    }

    private void refresh() {
        refreshing = true;
        if (rows.show(history()) || getSelectedIndex() != rows.currentRow()) {
            point(-1);
            setSelectedIndex(rows.currentRow());
            // The list may not have its new size until the next event.
            SwingUtilities.invokeLater(() -> ensureIndexIsVisible(rows.currentRow()));
            repaint();
        }
        refreshing = false;
    }

    private final class RowRenderer extends DefaultListCellRenderer {
        RowRenderer() {
            PlainText.in(this);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<?> owner, Object value, int row, boolean selected, boolean focused) {
            HistoryEntry entry = (HistoryEntry) value;
            String label = labelOf(entry, workbench.workspace());

            super.getListCellRendererComponent(owner, label, row, selected, false);
            TreeRowIcon icon = rows.iconOf(entry);
            setIcon(icon);
            if (!icon.onPath()) {
                setForeground(UIManager.getColor("Label.disabledForeground"));
            }
            if ((row == pointed || row == offered) && !selected) {
                setBackground(UIManager.getColor("History.hoverBackground"));
            }
            return this;
        }
    }
}
