package io.github.unhinge.history;

import io.github.unhinge.model.Mesh;
import io.github.unhinge.move.Command;
import io.github.unhinge.move.HistoryStep;
import io.github.unhinge.move.Move;
import io.github.unhinge.view.ViewState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every state that has been, as a tree without a limit. A move after an undo begins a branch and discards nothing.
 * Entries keep their states, so an undo needs no inverse and is exact.
 */
public final class History {
    private final List<Entry> entries = new ArrayList<>();
    /** From the first entry to the current one. */
    private final List<Entry> path = new ArrayList<>();

    public History(ViewState start) {
        append(null, null, start);
    }

    public Entry current() {
        return path.get(path.size() - 1);
    }

    public ViewState state() {
        return current().state();
    }

    /** The entries of every branch, oldest first. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Whether an entry is the current one or leads to it. */
    public boolean isOnPath(Entry entry) {
        return entry.depth() < path.size() && path.get(entry.depth()).equals(entry);
    }

    /** Where a redo would go: along the branch that was last visited. */
    public @Nullable Entry next() {
        return current().lastVisited();
    }

    /**
     * Records a move, or walks the history as far as it goes.
     *
     * @throws IllegalArgumentException if the move is impossible, which changes nothing
     */
    public void run(Command command, Mesh mesh) {
        if (command instanceof Move move) {
            append(current(), move, move.apply(state(), mesh));
        } else if (command instanceof HistoryStep step) {
            for (int i = 0; i < step.count(); i++) {
                Entry neighbour = step.back() ? current().parent() : next();
                if (neighbour == null) {
                    return;
                }
                goTo(neighbour);
            }
        }
    }

    /** Goes to an entry of this history, on any branch. */
    public void goTo(Entry target) {
        Deque<Entry> descent = new ArrayDeque<>();
        for (Entry at = target; at != null && !isOnPath(at); at = at.parent()) {
            descent.push(at);
        }
        path.subList(target.depth() + 1 - descent.size(), path.size()).clear();
        for (Entry entry : descent) {
            entry.markVisited();
            path.add(entry);
        }
    }

    private void append(@Nullable Entry parent, @Nullable Move move, ViewState state) {
        Entry entry = new Entry(entries.size(), parent, move, state);
        entries.add(entry);
        goTo(entry);
    }
}
