package io.github.unhinge.workspace.json;

import io.github.unhinge.document.Unit;
import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.workspace.source.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a workspace file or a journal.
 *
 * @param modelFile the model's path, as it is written there
 * @param unit the unit that the user has stated, if any
 */
public record StoredWorkspace(
        @Nullable String modelFile,
        @Nullable Sample sample,
        @Nullable Unit unit,
        DisplaySettings display,
        History history) {

    /** Whether another history begins with all of this one's entries, as one does that was carried on from it. */
    public boolean isContinuedBy(List<HistoryEntry> entries) {
        return entries.size() >= history.entries().size()
                && history.entries().stream()
                        .allMatch(own ->
                                own.state().equals(entries.get(own.index()).state()));
    }
}
