package io.github.unhinge.ui.history;

import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.history.TreeLayout;
import javax.swing.AbstractListModel;

/** The history's tree as a list's model. It shows the history as it was at the last call of {@link #show}. */
final class HistoryRows extends AbstractListModel<HistoryEntry> {
    private History history;
    private TreeLayout tree;
    private HistoryEntry current;

    HistoryRows(History history) {
        this.history = history;
        this.current = history.current();
        this.tree = new TreeLayout(history);
    }

    /** Brings the rows up to date with a history, which may be another workspace's. Returns whether any row has changed. */
    boolean show(History now) {
        current = now.current();
        int before = tree.size();
        int size = now.entries().size();
        if (now.equals(history) && size == before) {
            return false;
        }
        history = now;
        tree = new TreeLayout(now);
        if (size > before) {
            fireIntervalAdded(this, before, size - 1);
        } else if (size < before) {
            fireIntervalRemoved(this, size, before - 1);
        }
        fireContentsChanged(this, 0, size - 1);
        return true;
    }

    int currentRow() {
        return tree.rowOf(current);
    }

    TreeRowIcon iconOf(HistoryEntry entry) {
        HistoryEntry parent = entry.parent();
        return new TreeRowIcon(
                tree.levelOf(entry),
                parent == null ? -1 : tree.levelOf(parent),
                tree.hasChildren(entry),
                history.isOnPath(entry),
                entry.equals(current));
    }

    @Override
    public int getSize() {
        return tree.size();
    }

    @Override
    public HistoryEntry getElementAt(int row) {
        return tree.entryAt(row);
    }
}
