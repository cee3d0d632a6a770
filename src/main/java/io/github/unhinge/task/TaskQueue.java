package io.github.unhinge.task;

import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs work in the background, and hands its results to the result thread. An unchecked exception or an
 * error goes to the uncaught-exception handler, and the next work runs. A caller that waits for a result uses {@link
 * LatestAnswer} or a {@link Task}, which also tell it of a failure.
 */
public final class TaskQueue {
    /** Work on a file that has no result. */
    public interface DiskWrite {
        void run() throws IOException;
    }

    private final Executor workers;
    private final Executor resultThread;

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

    /** Starts work that reports its progress, can be cancelled, and may fail with a checked exception. */
    public <T> Task<T> start(String title, Task.Work<T> work) {
        Task<T> task = new Task<>(title, work, resultThread);
        workers.execute(task::run);
        return task;
    }

    void execute(Runnable work) {
        workers.execute(work);
    }

    void deliver(Runnable step) {
        resultThread.execute(step);
    }

    private <T> void deliver(T result, Consumer<T> onResult) {
        resultThread.execute(() -> onResult.accept(result));
    }
}
