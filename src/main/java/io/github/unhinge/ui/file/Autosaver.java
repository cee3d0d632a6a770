package io.github.unhinge.ui.file;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.task.Task;
import io.github.unhinge.task.TaskQueue;
import io.github.unhinge.ui.widget.EventTimer;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.journal.Journal;
import io.github.unhinge.workspace.journal.JournalStore;
import io.github.unhinge.workspace.journal.UnsavedWork;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Keeps the open workspace's journal up to date in the background, and says once if that cannot be done. */
public final class Autosaver {
    private static final int PERIOD_MILLIS = 500;

    private final FileContext context;
    private final JournalStore store;
    private final TaskQueue disk;
    private final EventTimer timer = EventTimer.repeating(PERIOD_MILLIS, this::tick);
    private @Nullable Journal journal;
    private boolean changed;
    private boolean writing;
    private boolean warned;

    /** The queue must be serial, since each write adds to the last. */
    public Autosaver(FileContext context, JournalStore store, TaskQueue disk) {
        this.context = context;
        this.store = store;
        this.disk = disk;
        context.state().changes().watch(() -> changed = true);
        timer.start();
    }

    JournalStore store() {
        return store;
    }

    /** Finishes with the open workspace, just before another takes its place. */
    void switchTo(Workspace next) {
        flush();
        journal = next.newJournal(store);
    }

    /** Notes that the user does not want this work back.  */
    void decline(UnsavedWork work) {
        disk.write(work::decline, this::warn);
    }

    /** Writes now, with any gesture that is under way. The task ends once that is on the disk. */
    Task<?> flush() {
        context.workbench().edit(open -> write());
        return disk.barrier();
    }

    /** Queues the last write. */
    public void stop() {
        timer.stop();
        flush();
    }

    /** A slow disk gets one write at a time, and not a growing queue of them. */
    private void tick() {
        if (changed && !writing) {
            writing = true;
            write();
            disk.afterwards(() -> writing = false);
        }
    }

    private void write() {
        changed = false;
        Journal into = journal;
        if (into != null) {
            WorkspaceSnapshot snapshot = context.workspace().snapshotToKeep();
            disk.write(() -> into.write(snapshot), this::warn);
        }
    }

    private void warn(IOException failure) {
        if (!warned) {
            warned = true;
            context.banner()
                    .showWarning("The history cannot be saved automatically. " + FileNames.text(store.folder()) + ": "
                            + IoErrorText.of(failure) + "\nUse File > Save Workspace to save it elsewhere.");
        }
    }
}
