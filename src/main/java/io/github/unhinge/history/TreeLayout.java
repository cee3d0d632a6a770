package io.github.unhinge.history;

import java.util.List;

/**
 * Lays out a history's tree as rows. An entry's newest child continues its line, and each older child heads a branch
 * that is indented by one level and listed before it. Undo and redo move no row.
 */
public final class TreeLayout {
    private final List<HistoryEntry> entries;
    private final int[] rowOfEntry;
    private final int[] entryOfRow;
    private final int[] levels;

    public TreeLayout(History history) {
        entries = history.entries();
        int count = entries.size();
        rowOfEntry = new int[count];
        entryOfRow = new int[count];
        levels = new int[count];
        // A parent is older than its children, so one pass each way does without recursion.
        int[] descendants = new int[count];
        for (int i = count - 1; i > 0; i--) {
            descendants[history.parentOf(i)] += 1 + descendants[i];
        }
        int[] placed = new int[count];
        for (int i = 1; i < count; i++) {
            int parent = history.parentOf(i);
            rowOfEntry[i] = rowOfEntry[parent] + 1 + placed[parent];
            entryOfRow[rowOfEntry[i]] = i;
            placed[parent] += 1 + descendants[i];
            levels[i] = levels[parent] + (placed[parent] == descendants[parent] ? 0 : 1);
        }
    }

    public int size() {
        return levels.length;
    }

    public HistoryEntry entryAt(int row) {
        return entries.get(entryOfRow[row]);
    }

    public int rowOf(HistoryEntry entry) {
        return rowOfEntry[entry.index()];
    }

    /** The entry's level of indentation, from 0. The lines of all lower levels pass its row. */
    public int levelOf(HistoryEntry entry) {
        return levels[entry.index()];
    }

    /** Whether the entry has any children. */
    public boolean hasChildren(HistoryEntry entry) {
        return entry.newestChild() != null;
    }
}
