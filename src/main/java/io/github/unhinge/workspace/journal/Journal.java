package io.github.unhinge.workspace.journal;

import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import io.github.unhinge.workspace.json.WorkspaceWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One window's file in the journal store: a whole workspace, and then a line for each change, so that a write costs no
 * more for a long history than for a short one. Not thread-safe: one thread at a time writes it.
 */
public final class Journal {
    private final JournalStore store;

    /** The contents of a pack that has no kept work, which need no journal. */
    private final @Nullable WorkspaceSnapshot pristinePack;

    private RecoveredHistory replaced;
    private @Nullable WorkspaceSnapshot written;
    private @Nullable Path file;

    /**
     * Creates a journal whose file is made by the first write.
     *
     * @param replaced the journals that the workspace was made from, which are removed once this one holds their work
     * @param untouched the workspace as it was opened, if that is not worth writing until it has changed
     */
    public Journal(JournalStore store, RecoveredHistory replaced, @Nullable WorkspaceSnapshot untouched) {
        this.store = store;
        this.replaced = replaced;
        this.written = untouched;
        this.pristinePack = untouched != null
                        && untouched.status().isPack()
                        && replaced.journals().isEmpty()
                ? untouched
                : null;
    }

    /** Brings the file up to date. After a failure, the next call writes everything anew. */
    public void write(WorkspaceSnapshot now) throws IOException {
        if (now.equals(written)) {
            return;
        }
        if (file != null && now.equals(pristinePack)) {
            Files.deleteIfExists(file);
            file = null;
            written = now;
            return;
        }
        Path workspaceFile = now.status().file();
        String mark =
                workspaceFile != null && now.status().unsaved() && !now.status().isPack()
                        ? JournalNames.markFor(workspaceFile)
                        : "";
        Path appendable = file;
        // A failed write may leave half a line, which nothing can follow.
        file = null;
        if (appendable != null
                && written != null
                && written.journalKey().equals(now.journalKey())
                && written.entries().size() <= now.entries().size()) {
            file = append(appendable, mark, written, now);
        }
        if (file != null) {
            written = now;
            return;
        }
        Path begun = store.begin(now, mark, replaced);
        file = begun;
        written = now;
        if (appendable != null) {
            // The new file replaces the old one, even if another window has set that aside for its unsaved work.
            Files.deleteIfExists(JournalNames.merged(appendable));
            Files.deleteIfExists(appendable);
        }
        replaced.retire();
        replaced = RecoveredHistory.NOTHING;
        store.prune(begun);
    }

    /** A journal lies far from its models and pictures, so it holds their absolute paths. */
    static WorkspaceWriter writerOf(WorkspaceSnapshot snapshot) {
        return new WorkspaceWriter(snapshot, snapshot.absoluteModels(), UnaryOperator.identity());
    }

    /** Returns the journal's path, or null if it is gone because another window has merged, renamed or pruned it. */
    private static @Nullable Path append(Path journal, String mark, WorkspaceSnapshot before, WorkspaceSnapshot now)
            throws IOException {
        try {
            Path renamed = JournalNames.setMark(journal, mark);
            try (OutputStream out = Files.newOutputStream(renamed, StandardOpenOption.APPEND)) {
                writerOf(now).writeChanges(out, before);
            }
            return Files.exists(renamed) ? renamed : null;
        } catch (NoSuchFileException gone) {
            return null;
        }
    }
}
