package io.github.unhinge.workspace.json;

import io.github.unhinge.document.UnitChoice;
import io.github.unhinge.history.History;
import io.github.unhinge.history.HistoryEntry;
import io.github.unhinge.move.Restore;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.workspace.source.ModelSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A workspace at one moment. It is quick to take and immutable, so another thread can write it while the user works on.
 *
 * @param models at least one, even if it has no source
 * @param redo see {@link History#preferredForRedo}
 */
public record WorkspaceSnapshot(
        List<ModelUse> models,
        DisplaySettings display,
        List<Restore> views,
        List<HistoryEntry> entries,
        List<HistoryEntry> redo,
        HistoryEntry current,
        FileStatus status) {

    /**
     * How the workspace stands to the files on the disk. None of this is written as JSON.
     *
     * @param file the workspace's own file, if it has one
     * @param unsaved whether that file lacks changes that the user has not chosen to discard
     * @param inputs the model's files and any script, which a save must not replace
     */
    public record FileStatus(@Nullable Path file, boolean unsaved, Set<Path> inputs) {
        public static final FileStatus NONE = new FileStatus(null, false, Set.of());
    }

    /** Where a model comes from, and what the user has said of its unit. */
    public record ModelUse(ModelSource source, UnitChoice unit) {
        /** As a file holds it. {@code written} is its path as that file is to have it. */
        public StoredModel stored(@Nullable String written) {
            return new StoredModel(written, source.sample(), unit);
        }
    }

    /** That of the first model, by which the workspace is known. */
    public ModelSource source() {
        return models.get(0).source();
    }

    /** The same, with its pictures' paths as a file is to have them. */
    public WorkspaceSnapshot withPicturePaths(UnaryOperator<Path> spelling) {
        return new WorkspaceSnapshot(
                models,
                display.withBackdrops(display.backdrops().withPaths(spelling)),
                views,
                entries,
                redo,
                current,
                status);
    }

    public static WorkspaceSnapshot of(
            List<ModelUse> models, DisplaySettings display, History history, FileStatus status) {
        return new WorkspaceSnapshot(
                List.copyOf(models),
                display,
                history.views().stored(),
                List.copyOf(history.entries()),
                history.preferredForRedo(),
                history.current(),
                status);
    }
}
