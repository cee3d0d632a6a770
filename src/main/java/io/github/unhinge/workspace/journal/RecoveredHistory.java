package io.github.unhinge.workspace.journal;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.workspace.json.Migration;
import io.github.unhinge.workspace.json.StoredWorkspace;
import io.github.unhinge.workspace.json.WorkspaceReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some of a model's journals, read and merged into one history.
 *
 * @param merged null if there was nothing to read
 * @param journals the files that are no longer needed once another holds the merged history, oldest first
 * @param warnings what could not be read, a sentence each
 * @param forWorkspaceFile whether they were read as one workspace file's unsaved work, and not as the model's history
 */
public record RecoveredHistory(
        @Nullable StoredWorkspace merged, List<JournalFile> journals, List<String> warnings, boolean forWorkspaceFile) {
    public static final RecoveredHistory NOTHING = new RecoveredHistory(null, List.of(), List.of(), false);

    /** A journal as it was when it was read. */
    public record JournalFile(Path path, long size, Instant written, boolean damaged) {}

    /** Takes the journals oldest first. One that a newer version wrote is passed over, and stays. */
    static RecoveredHistory read(List<Path> paths, Migration migration, boolean forWorkspaceFile) {
        StoredWorkspace merged = null;
        List<JournalFile> journals = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Path path : paths) {
            try {
                BasicFileAttributes before = Files.readAttributes(path, BasicFileAttributes.class);
                WorkspaceReader.ReadResult read = WorkspaceReader.readJournal(path);
                StoredWorkspace stored = read.workspace();
                // A killed window may leave its last line cut off, which is no damage.
                boolean sound = read.outcome() == WorkspaceReader.Outcome.WHOLE
                        || (read.outcome() == WorkspaceReader.Outcome.CUT_OFF && stored != null);
                if (!sound) {
                    warnings.add(warning(path, read.fault()));
                }
                if (read.outcome() != WorkspaceReader.Outcome.OTHER_FORMAT || before.size() == 0) {
                    journals.add(new JournalFile(
                            path, before.size(), before.lastModifiedTime().toInstant(), !sound));
                }
                if (stored != null) {
                    warnings.addAll(migration.warnings(stored));
                    StoredWorkspace present = migration.apply(stored);
                    merged = merged == null ? present : merge(merged, present);
                }
            } catch (NoSuchFileException takenOver) {
                // Another window has just renamed it or merged it into its own, which the next opening reads.
            } catch (IOException failure) {
                warnings.add(warning(path, IoErrorText.of(failure)));
            } catch (OutOfMemoryError tooLarge) {
                warnings.add(warning(path, "too little memory"));
            }
        }
        return new RecoveredHistory(merged, journals, warnings, forWorkspaceFile);
    }

    boolean includes(Path path) {
        return journals.stream().anyMatch(journal -> journal.path().equals(path));
    }

    /**
     * Deletes the journals, once another holds their work. One that has grown since it was read stays. One that is damaged,
     * or whose unsaved work has yet to be offered, is only set aside.
     */
    void retire() throws IOException {
        for (JournalFile journal : journals) {
            Path path = journal.path();
            try {
                if (journal.damaged()) {
                    Files.move(
                            path,
                            path.resolveSibling(path.getFileName() + ".damaged"),
                            StandardCopyOption.REPLACE_EXISTING);
                } else if (Files.size(path) == journal.size()) {
                    if (forWorkspaceFile || JournalNames.markOf(path).isEmpty()) {
                        Files.delete(path);
                    } else {
                        Files.move(path, JournalNames.merged(path), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            } catch (NoSuchFileException gone) {
                // Another window has done it already.
            }
        }
    }

    private static StoredWorkspace merge(StoredWorkspace older, StoredWorkspace newer) {
        older.history().merge(newer.history());
        // A window that was given moves began with the default settings, so a default never overrides a choice.
        return new StoredWorkspace(
                newer.model().with(newer.model().unit().over(older.model().unit())),
                newer.added(),
                newer.display().merge(DisplaySettings.DEFAULT, older.display()),
                older.history());
    }

    private static String warning(Path journal, String cause) {
        return "Part of this model's autosaved history cannot be read. " + FileNames.text(journal) + ": " + cause;
    }
}
