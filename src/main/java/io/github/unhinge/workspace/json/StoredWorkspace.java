package io.github.unhinge.workspace.json;

import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.view.DisplaySettings;
import java.util.List;
import java.util.stream.Stream;

/**
 * What was read from a workspace file or a journal.
 *
 * @param added the models that are open beside the first
 */
public record StoredWorkspace(StoredModel model, List<StoredModel> added, DisplaySettings display, History history) {
    /** The first model, and then the added ones. */
    public List<StoredModel> models() {
        return Stream.concat(Stream.of(model), added.stream()).toList();
    }

    /** Whether another history begins with all of this one's entries, as one does that was carried on from it. */
    public boolean isContinuedBy(List<HistoryEntry> entries) {
        return entries.size() >= history.entries().size()
                && history.entries().stream()
                        .allMatch(own ->
                                own.state().equals(entries.get(own.index()).state()));
    }
}
