package io.github.unhinge.task;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work in the background, and hands its results to the result thread. An unchecked exception is a bug, and goes to
 * the uncaught-exception handler.
 */
public final class TaskQueue {
    /** Work on a file that has no result. */
    public interface DiskWrite {
        void run() throws IOException;
    }

    private final Executor workers;
    private final Executor resultThread;
    private final AtomicReference<@Nullable Runnable> latest = new AtomicReference<>();

    public TaskQueue(Executor workers, Executor resultThread) {
        this.workers = workers;
        this.resultThread = resultThread;
    }

    /** Writes a file, and hands any failure to the result thread. */
    public void write(DiskWrite work, Consumer<IOException> onFailure) {
        workers.execute(() -> {
            try {
                work.run();
            } catch (IOException failure) {
                deliver(failure, onFailure);
            }
        });
    }

    /** On a serial queue, has the result thread take a step once all the work before it has ended. */
    public void afterwards(Runnable step) {
        workers.execute(() -> resultThread.execute(step));
    }

    /** On a serial queue, a task that ends once all the work before it has. */
    public Task<Boolean> barrier() {
        return start("", progress -> true);
    }

    public <T> void submit(Supplier<T> work, Consumer<T> onResult) {
        workers.execute(() -> deliver(work.get(), onResult));
    }

    /** As {@link #submit}, but takes the place of any work from this method that has not yet begun. */
    public <T> void submitLatest(Supplier<T> work, Consumer<T> onResult) {
        if (latest.getAndSet(() -> deliver(work.get(), onResult)) == null) {
            workers.execute(() -> Objects.requireNonNull(latest.getAndSet(null)).run());
        }
    }

    /** Starts work that reports its progress, can be cancelled, and may fail with a checked exception. */
    public <T> Task<T> start(String title, Task.Work<T> work) {
        Task<T> task = new Task<>(title, work, resultThread);
        workers.execute(task::run);
        return task;
    }

    private <T> void deliver(T result, Consumer<T> onResult) {
        resultThread.execute(() -> onResult.accept(result));
    }
}
