package io.github.unhinge.workspace.journal;

import io.github.unhinge.history.History;
import io.github.unhinge.view.Backdrops;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.workspace.json.StoredModel;
import io.github.unhinge.workspace.json.StoredWorkspace;
import io.github.unhinge.workspace.json.WorkspaceContents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Work that a workspace file or a pack lacks, because its window was killed or is still open, or because the pack has
 * been replaced.
 *
 * @param restored the workspace as the user left it
 * @param lastChange when the journal was last written
 * @param newMoves how many history entries the file lacks; 0 if only named views or settings differ
 */
public record UnsavedWork(
        StoredWorkspace restored, Instant lastChange, int newMoves, RecoveredHistory origin, boolean ofPack) {
    /** Compares a file's contents with its journals, from {@link JournalStore#readUnsaved} or {@link JournalStore#readPack}. */
    public static Optional<UnsavedWork> find(
            Path file, boolean isPack, StoredWorkspace saved, RecoveredHistory unsaved) {
        StoredWorkspace left = unsaved.merged();
        if (left != null) {
            Instant lastChange =
                    unsaved.journals().get(unsaved.journals().size() - 1).written();
            // If something else has saved the file meanwhile, restoring must not undo that.
            boolean savedMeanwhile = isNewer(file, lastChange) || !continues(left, saved);
            StoredWorkspace restored = savedMeanwhile ? union(saved, left) : left;
            if (!restored.contents().isSameWork(saved.contents())) {
                int newMoves = restored.history().entries().size()
                        - saved.history().entries().size();
                return Optional.of(new UnsavedWork(restored, lastChange, newMoves, unsaved, isPack));
            }
        }
        try {
            removeMarks(unsaved);
        } catch (IOException failure) {
            // The next opening compares them again.
        }
        return Optional.empty();
    }

    /** Stops the work from being offered again, and deletes none of it. This touches the disk. */
    public void decline() throws IOException {
        if (!ofPack) {
            removeMarks(origin);
            return;
        }
        for (RecoveredHistory.JournalFile journal : origin.journals()) {
            try {
                Files.move(journal.path(), JournalNames.declined(journal.path()), StandardCopyOption.REPLACE_EXISTING);
            } catch (NoSuchFileException gone) {
                // Another window has restored or declined it.
            }
        }
    }

    /** Version 2 changed pictures without a move, so its journal and its file may differ in those of every entry. */
    private static boolean continues(StoredWorkspace left, StoredWorkspace saved) {
        Backdrops first = left.history().entries().get(0).portableState().backdrops();
        History before =
                saved.history().entries().get(0).portableState().backdrops().equals(first)
                        ? saved.history()
                        : saved.history().withBackdrops(first);
        return new StoredWorkspace(saved.model(), saved.added(), saved.display(), before)
                .contents()
                .isContinuedBy(left.contents());
    }

    private static StoredWorkspace union(StoredWorkspace saved, StoredWorkspace left) {
        History history = new History(saved.history().entries().get(0).state());
        history.merge(saved.history());
        history.merge(left.history());
        WorkspaceContents inFile = saved.contents();
        Stream<StoredModel> added =
                Stream.concat(saved.added().stream(), left.added().stream().filter(model -> !inFile.hasAdded(model)));
        return new StoredWorkspace(
                saved.model().with(left.model().unit().over(saved.model().unit())),
                added.toList(),
                left.display().merge(DisplaySettings.DEFAULT, saved.display()),
                history);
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
