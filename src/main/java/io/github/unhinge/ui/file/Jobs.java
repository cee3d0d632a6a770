package io.github.unhinge.ui.file;

import io.github.unhinge.ui.panel.LoadBar;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The window's one job at a time: a new one cancels the last. One that takes a while shows its progress. */
public final class Jobs {
    private static final int TICK_MILLIS = 15;
    private static final int QUIET_TICKS = 20;

    private final LoadBar bar = new LoadBar(this::cancel);
    private final Timer ticker = new Timer(TICK_MILLIS, event -> tick());
    private @Nullable Job<?> job;
    private Runnable finish = () -> {};
    private int ticks;

    public JComponent bar() {
        return bar;
    }

    public boolean isIdle() {
        return job == null;
    }

    /** Hands on the job's result, or the message of a checked exception, on the event thread. */
    public <T> void follow(Job<T> next, Consumer<T> onResult, Consumer<String> onRefusal) {
        cancel();
        job = next;
        finish = () -> {
            try {
                onResult.accept(next.get());
            } catch (ExecutionException failure) {
                Throwable cause = Objects.requireNonNull(failure.getCause());
                if (cause instanceof RuntimeException || cause instanceof Error) {
                    throw new IllegalStateException(cause);
                }
                onRefusal.accept(String.valueOf(cause.getMessage()));
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        };
        ticks = 0;
        ticker.start();
        tick();
    }

    public void cancel() {
        if (job != null) {
            job.cancel(true);
        }
        job = null;
        // Lets go of the result.
        finish = () -> {};
        ticker.stop();
        bar.dismiss();
    }

    private void tick() {
        if (job != null && job.isDone()) {
            Runnable last = finish;
            cancel();
            last.run();
        } else if (job != null && ++ticks > QUIET_TICKS) {
            bar.show(job.title(), job.share());
        }
    }
}
