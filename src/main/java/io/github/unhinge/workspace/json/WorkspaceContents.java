package io.github.unhinge.workspace.json;

import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.view.DisplaySettings;
import java.util.List;
import java.util.stream.Stream;

/**
 * The work in a workspace, in a form that compares equal wherever it is stored: a journal, a workspace file and a pack
 * each write the same paths differently.
 *
 * @param models each model's unit, and for all but the first its file name
 */
public record WorkspaceContents(
        List<StoredModel> models, DisplaySettings display, List<Restore> views, List<HistoryEntry> entries) {
    static WorkspaceContents of(
            List<StoredModel> models, DisplaySettings display, List<Restore> views, List<HistoryEntry> entries) {
        Stream<StoredModel> added =
                models.stream().skip(1).map(each -> new StoredModel(each.fileName(), null, each.unit()));
        return new WorkspaceContents(
                Stream.concat(Stream.of(StoredModel.NONE.with(models.get(0).unit())), added)
                        .toList(),
                display,
                views,
                List.copyOf(entries));
    }

    /** Whether another history begins with all of this one's entries, as one does that was carried on from it. */
    public boolean isContinuedBy(WorkspaceContents other) {
        return other.entries.size() >= entries.size()
                && entries.stream()
                        .allMatch(own -> own.portableState()
                                .equals(other.entries.get(own.index()).portableState()));
    }

    /** The current entry does not count, since walking the history is no change. */
    public boolean isSameWork(WorkspaceContents other) {
        return models.equals(other.models)
                && display.equals(other.display)
                && views.equals(other.views)
                && entries.size() == other.entries.size()
                && isContinuedBy(other);
    }

    public boolean hasAdded(StoredModel model) {
        return models.stream().skip(1).anyMatch(own -> own.fileName().equals(model.fileName()));
    }
}
