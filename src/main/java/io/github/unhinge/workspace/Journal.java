package io.github.unhinge.workspace;

import io.github.unhinge.io.FileNames;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * One window's file in the store of kept histories: a whole workspace, and then a line for each change, so that a write
 * costs no more for a long history than for a short one. For one thread at a time.
 */
public final class Journal {
    private final JournalStore store;
    private RecoveredHistory replaced;
    private @Nullable Snapshot written;
    private @Nullable Path file;

    /** {@code notWorthKeeping} is written only once it has changed. */
    Journal(JournalStore store, RecoveredHistory replaced, @Nullable Snapshot notWorthKeeping) {
        this.store = store;
        this.replaced = replaced;
        this.written = notWorthKeeping;
    }

    /** Brings the file up to date. After a failure, the next call writes everything anew. */
    public void write(Snapshot now) throws IOException {
        if (now.equals(written)) {
            return;
        }
        Path appendable = file;
        // A failed write may leave half a line, which nothing can follow.
        file = null;
        if (appendable != null && written != null && append(appendable, written, now)) {
            file = appendable;
            written = now;
            return;
        }
        Path begun = store.begin(now, replaced).orElse(null);
        file = begun;
        written = now;
        if (begun != null) {
            replaced.retire();
            replaced = RecoveredHistory.NOTHING;
            store.prune(begun);
        }
    }

    static @Nullable String modelFile(Snapshot snapshot) {
        Path model = snapshot.origin().file();
        return model == null ? null : FileNames.text(model);
    }

    /** False if the file is gone: another window has taken it into its own, or has made room. */
    private static boolean append(Path journal, Snapshot before, Snapshot now) throws IOException {
        try (OutputStream out = Files.newOutputStream(journal, StandardOpenOption.APPEND)) {
            DocumentWriter.writeChanges(out, before, now, modelFile(now));
        } catch (NoSuchFileException gone) {
            return false;
        }
        return Files.exists(journal);
    }
}
