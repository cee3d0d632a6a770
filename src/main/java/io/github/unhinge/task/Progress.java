package io.github.unhinge.task;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reports how far some work has come, as a fraction from 0 to 1 that only rises, and ends the work once it is cancelled.
 * A stage of the work gets a nested progress, which also counts from 0 to 1.
 *
 * <p>Work is cancelled by interrupting the thread that made its progress. From then on, every report throws a {@link
 * CancellationException}, on whichever core it is made.
 */
public final class Progress {
    /** For work that nobody watches. Interrupting the thread that reports still cancels it. */
    public static final Progress UNWATCHED = new Progress(fraction -> {}, null, 1);

    private final DoubleConsumer listener;
    private final @Nullable Thread owner;
    private final long stepCount;
    private final AtomicLong stepsDone = new AtomicLong();
    private volatile double reached;

    /** The listener is called by one thread at a time, though not always the same one. */
    public Progress(DoubleConsumer listener) {
        this(listener, Thread.currentThread(), 1);
    }

    private Progress(DoubleConsumer listener, @Nullable Thread owner, long stepCount) {
        this.listener = listener;
        this.owner = owner;
        this.stepCount = stepCount;
    }

    /** For a long loop that has no progress to report: throws if the calling thread is interrupted. */
    public static void stopIfCancelled() {
        UNWATCHED.reach(0);
    }

    /** Reports the fraction that is done. One below an earlier report is ignored. */
    public void reach(double fraction) {
        if (thread().isInterrupted()) {
            throw new CancellationException();
        }
        rise(fraction);
    }

    /** A stage that runs from one fraction of this progress to another. */
    public Progress between(double from, double to) {
        return new Progress(fraction -> rise(fraction == 1 ? to : from + fraction * (to - from)), thread(), 1);
    }

    /** A stage that takes a fraction of what is left, for work that learns its stages as it goes. */
    public Progress ofRest(double fraction) {
        double from = reached;
        return between(from, 1 - (1 - fraction) * (1 - from));
    }

    /** This progress, divided into equal steps that any thread may count with {@link #step}. */
    public Progress inSteps(long count) {
        return new Progress(this::rise, thread(), count);
    }

    /** Reports that one more of the steps of {@link #inSteps} is done. */
    public void step() {
        reach((double) stepsDone.incrementAndGet() / stepCount);
    }

    private Thread thread() {
        return owner == null ? Thread.currentThread() : owner;
    }

    private void rise(double fraction) {
        double capped = Math.min(1, fraction);
        if (owner != null && capped > reached) {
            synchronized (this) {
                if (capped > reached) {
                    reached = capped;
                    listener.accept(capped);
                }
            }
        }
    }
}
