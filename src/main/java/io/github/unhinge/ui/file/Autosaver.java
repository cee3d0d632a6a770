package io.github.unhinge.ui.file;

import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoCause;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.ui.input.Workbench;
import io.github.unhinge.workspace.Workspace;
import io.github.unhinge.workspace.journal.Journal;
import io.github.unhinge.workspace.journal.JournalStore;
import io.github.unhinge.workspace.json.WorkspaceSnapshot;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Keeps the open workspace's journal up to date, beside the event thread, and says once if that cannot be done. */
public final class Autosaver {
    private static final int PERIOD_MILLIS = 500;
    private static final int PATIENCE_SECONDS = 10;

    private final Workbench workbench;
    private final JournalStore store;
    private final Consumer<String> onFailure;
    private final Timer timer = new Timer(PERIOD_MILLIS, event -> tick());
    private final ExecutorService disk = Parallel.queue("autosave");
    private final AtomicBoolean told = new AtomicBoolean();
    private Future<?> writing = CompletableFuture.completedFuture(true);
    private @Nullable Journal journal;
    private boolean changed;

    public Autosaver(Workbench workbench, JournalStore store, Consumer<String> onFailure) {
        this.workbench = workbench;
        this.store = store;
        this.onFailure = onFailure;
        workbench.watch(() -> changed = true);
        timer.start();
    }

    JournalStore store() {
        return store;
    }

    /** Finishes with the open workspace, just before another takes its place. */
    void switchTo(Workspace next) {
        workbench.edit(open -> write());
        journal = next.newJournal(store);
    }

    /** Writes now, with any gesture that is under way. */
    Future<?> flush() {
        workbench.edit(open -> write());
        return writing;
    }

    /** Writes for the last time, and waits for it. */
    public void stop() {
        timer.stop();
        try {
            flush().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException failure) {
            // A disk that does not answer must not keep the window from closing.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void tick() {
        if (changed && writing.isDone()) {
            write();
        }
    }

    private void write() {
        changed = false;
        Journal into = journal;
        if (into != null) {
            WorkspaceSnapshot snapshot = workbench.workspace().snapshot();
            writing = disk.submit(() -> write(into, snapshot));
        }
    }

    private void write(Journal into, WorkspaceSnapshot snapshot) {
        try {
            into.write(snapshot);
        } catch (IOException failure) {
            tell(IoCause.of(failure));
        } catch (RuntimeException fault) {
            tell(fault.toString());
        }
    }

    private void tell(String cause) {
        if (!told.getAndSet(true)) {
            SwingUtilities.invokeLater(() -> onFailure.accept("The history cannot be kept for next time. "
                    + FileNames.text(store.folder()) + ": " + cause + "\nFile > Save Workspace can put it elsewhere."));
        }
    }
}
