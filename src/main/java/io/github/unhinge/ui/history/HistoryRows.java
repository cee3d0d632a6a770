package io.github.unhinge.ui.history;

import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.history.TreeLayout;
import javax.swing.AbstractListModel;

/** The history's outline, as a list's model. */
final class HistoryRows extends AbstractListModel<HistoryEntry> {
    private History history;
    private TreeLayout outline;

    HistoryRows(History history) {
        this.history = history;
        this.outline = new TreeLayout(history);
    }

    /** Catches up with a history, which may be another. Returns whether any row has changed. */
    boolean show(History now) {
        int before = outline.size();
        int size = now.entries().size();
        if (now.equals(history) && size == before) {
            return false;
        }
        history = now;
        outline = new TreeLayout(now);
        if (size > before) {
            fireIntervalAdded(this, before, size - 1);
        } else if (size < before) {
            fireIntervalRemoved(this, size, before - 1);
        }
        fireContentsChanged(this, 0, size - 1);
        return true;
    }

    int currentRow() {
        return outline.rowOf(history.current());
    }

    Twig twigOf(HistoryEntry entry) {
        HistoryEntry parent = entry.parent();
        return new Twig(
                outline.levelOf(entry),
                parent == null ? -1 : outline.levelOf(parent),
                outline.goesOn(entry),
                history.isOnPath(entry),
                entry.equals(history.current()));
    }

    @Override
    public int getSize() {
        return outline.size();
    }

    @Override
    public HistoryEntry getElementAt(int row) {
        return outline.entryAt(row);
    }
}
