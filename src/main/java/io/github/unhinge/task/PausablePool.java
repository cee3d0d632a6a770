package io.github.unhinge.task;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs background work that can wait, such as building an index. A pause holds the work at its next {@link
 * #checkpoint}, on every core that it has spread to. A pause always ends by itself, because a thread that needs the
 * result may be waiting for it.
 */
public final class PausablePool implements Executor {
    private static final int ITERATIONS_PER_CHECKPOINT = 1024;

    private final ForkJoinPool pool = new ForkJoinPool(Parallel.count(), PausableThread::new, null, true);
    private volatile long pausedUntil = System.nanoTime();

    private final class PausableThread extends ForkJoinWorkerThread {
        PausableThread(ForkJoinPool owner) {
            super(owner);
        }

        void waitOutPause() {
            for (long left; (left = pausedUntil - System.nanoTime()) > 0; ) {
                LockSupport.parkNanos(left);
            }
        }
    }

    @Override
    public void execute(Runnable work) {
        pool.execute(work);
    }

    /** Pauses the work for a time from now, which replaces any earlier pause. */
    public void pause(Duration time) {
        pausedUntil = System.nanoTime() + time.toNanos();
    }

    /** Waits out any pause of the pool that runs the calling thread. On other threads it returns at once. */
    public static void checkpoint() {
        if (Thread.currentThread() instanceof PausableThread worker) {
            worker.waitOutPause();
        }
    }

    /** A {@link #checkpoint()} now and then, for a loop whose iterations are too short to have one each. */
    public static void checkpoint(int iteration) {
        if (iteration % ITERATIONS_PER_CHECKPOINT == 0) {
            checkpoint();
        }
    }
}
