package io.github.unhinge.workspace.journal;

import io.github.unhinge.history.History;
import io.github.unhinge.workspace.json.StoredModel;
import io.github.unhinge.workspace.json.StoredWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Work that was done in a workspace file and that the file lacks, because its window was killed or is still open.
 *
 * @param restored the workspace as the user left it
 * @param lastChange when the journal was last written
 * @param newMoves how many history entries the file lacks; 0 if only named views or settings differ
 */
public record UnsavedWork(StoredWorkspace restored, Instant lastChange, int newMoves, RecoveredHistory origin) {

    /** Compares a workspace file's contents with its journals from {@link JournalStore#readUnsaved}. */
    public static Optional<UnsavedWork> find(Path file, StoredWorkspace saved, RecoveredHistory unsaved) {
        StoredWorkspace left = unsaved.merged();
        if (left != null) {
            Instant lastChange =
                    unsaved.journals().get(unsaved.journals().size() - 1).written();
            History history = left.history();
            if (isNewer(file, lastChange) || !saved.isContinuedBy(history.entries())) {
                // Something else has saved the file meanwhile, and restoring must not undo that.
                history = new History(saved.history().entries().get(0).state());
                history.merge(saved.history());
                history.merge(left.history());
            }
            int newMoves = history.entries().size() - saved.history().entries().size();
            if (newMoves > 0
                    || !history.views().stored().equals(saved.history().views().stored())
                    || !left.display().equals(saved.display())
                    || !outline(left).equals(outline(saved))) {
                StoredWorkspace restored = new StoredWorkspace(
                        saved.model().with(left.model().unit()), left.added(), left.display(), history);
                return Optional.of(new UnsavedWork(restored, lastChange, newMoves, unsaved));
            }
        }
        try {
            removeMarks(unsaved);
        } catch (IOException failure) {
            // The next opening compares them again.
        }
        return Optional.empty();
    }

    /** Stops the work from being offered again. It stays a branch of the model's kept history. This touches the disk. */
    public void decline() throws IOException {
        removeMarks(origin);
    }

    /** The models' units, and the names of the added files: a journal and a workspace spell one path differently. */
    private static List<StoredModel> outline(StoredWorkspace workspace) {
        return Stream.concat(
                        Stream.of(StoredModel.NONE.with(workspace.model().unit())),
                        workspace.added().stream()
                                .map(each -> new StoredModel(
                                        String.valueOf(each.file()).replaceFirst("(?s).*[/\\\\]", ""),
                                        null,
                                        each.unit())))
                .toList();
    }

    private static void removeMarks(RecoveredHistory unsaved) throws IOException {
        for (RecoveredHistory.JournalFile journal : unsaved.journals()) {
            try {
                if (JournalNames.isMerged(journal.path())) {
                    Files.delete(journal.path());
                } else {
                    JournalNames.setMark(journal.path(), "");
                }
            } catch (NoSuchFileException gone) {
                // Another window has restored or declined it.
            }
        }
    }

    private static boolean isNewer(Path file, Instant time) {
        try {
            return Files.getLastModifiedTime(file).toInstant().isAfter(time);
        } catch (IOException gone) {
            return false;
        }
    }
}
