package io.github.unhinge.ui.file;

import io.github.unhinge.format.LoadObserver;
import io.github.unhinge.task.Parallel;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A piece of work beside the event thread, with its progress. */
public final class Job<T> extends FutureTask<T> {
    /** Interrupting the thread cancels the work. */
    public interface Work<T> {
        T run(LoadObserver observer) throws Exception;
    }

    private final String title;
    private final AtomicReference<Double> share;
    private volatile @Nullable Throwable failure;

    private Job(String title, Work<T> work, AtomicReference<Double> share) {
        super(() -> work.run(share::set));
        this.title = title;
        this.share = share;
    }

    /** Starts the work on a thread of its own, so that a job which is slow to stop holds up no other. */
    public static <T> Job<T> start(String title, Work<T> work) {
        Job<T> job = new Job<>(title, work, new AtomicReference<>(0.0));
        Parallel.background("job", job).start();
        return job;
    }

    /** What the work threw, if it has ended so. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    @Override
    protected void setException(Throwable thrown) {
        failure = thrown;
        super.setException(thrown);
    }

    String title() {
        return title;
    }

    double share() {
        return Objects.requireNonNull(share.get());
    }
}
