package io.github.unhinge.workspace;

import io.github.unhinge.document.Unit;
import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.view.DisplaySettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is saved of a workspace, at one moment. It is quick to take, and another thread can write it while the workspace
 * goes on changing.
 *
 * @param unit the one that the user has stated
 * @param redo see {@link History#preferredForRedo}
 */
public record Snapshot(
        Origin origin,
        @Nullable Unit unit,
        DisplaySettings display,
        List<Restore> views,
        List<HistoryEntry> entries,
        List<HistoryEntry> redo,
        HistoryEntry current) {
    static Snapshot of(Origin origin, @Nullable Unit unit, DisplaySettings display, History history) {
        return new Snapshot(
                origin,
                unit,
                display,
                history.views().all(),
                List.copyOf(history.entries()),
                history.preferredForRedo(),
                history.current());
    }
}
