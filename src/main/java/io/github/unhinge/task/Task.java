package io.github.unhinge.task;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Background work that the user can see: it has a title and a progress, and can be cancelled. */
public final class Task<T> {
    /** The work itself. It is cancelled by interrupting its thread. A checked exception's message is for the user. */
    public interface Work<T> {
        T run(Progress progress) throws Exception;
    }

    private final String title;
    private final Executor resultThread;
    private final FutureTask<T> future;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile double fraction;
    private volatile boolean cancelled;
    private Runnable onAnyFailure = () -> {};

    Task(String title, Work<T> work, Executor resultThread) {
        this.title = title;
        this.resultThread = resultThread;
        this.future = new FutureTask<>(() -> work.run(new Progress(done -> fraction = done)));
    }

    public String title() {
        return title;
    }

    /** How much of the work is done, from 0 to 1. */
    public double fraction() {
        return fraction;
    }

    /** Interrupts the work. Once the result thread has called this, nothing hears of the outcome. */
    public void cancel() {
        cancelled = true;
        future.cancel(true);
    }

    /** Has the result thread take a step before {@link #whenDone} reports a failure, whether checked or not. */
    public void onAnyFailure(Runnable step) {
        onAnyFailure = step;
    }

    /**
     * Hands the outcome to the result thread once the work has ended. An unchecked exception is a bug, and is thrown
     * there.
     *
     * @param onEnd runs first, however the work ended
     */
    @SuppressWarnings("FutureReturnValueIgnored") // It only queues the delivery, which cannot fail.
    public void whenDone(Runnable onEnd, Consumer<T> onResult, Consumer<Exception> onFailure) {
        ended.thenRun(() -> resultThread.execute(() -> {
            if (!cancelled) {
                onEnd.run();
                deliver(onResult, onFailure);
            }
        }));
    }

    /**
     * Waits for the work to end, but no longer than the given time. It is not for the result thread.
     *
     * @throws ExecutionException if the work has failed by then
     */
    public void await(Duration patience) throws ExecutionException, InterruptedException {
        try {
            future.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
            // The work goes on, and its outcome comes through whenDone.
        }
    }

    void run() {
        future.run();
        ended.complete(true);
    }

    private void deliver(Consumer<T> onResult, Consumer<Exception> onFailure) {
        try {
            onResult.accept(future.get());
        } catch (ExecutionException failure) {
            Throwable cause = Objects.requireNonNull(failure.getCause());
            onAnyFailure.run();

            if (cause instanceof RuntimeException bug) {
                throw bug;
            }
            if (cause instanceof Error error) {
                throw error;
            }
            onFailure.accept((Exception) cause);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
