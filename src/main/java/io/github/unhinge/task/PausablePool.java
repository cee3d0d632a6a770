package io.github.unhinge.task;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs work on a mesh that can wait. It can be paused, on every core that it has spread to, between two {@link Strips}. A
 * pause always runs out, since a thread that comes to need the work's result waits for it.
 */
public final class PausablePool implements Executor {
    private final ForkJoinPool pool = new ForkJoinPool(Parallel.count(), Worker::new, null, true);
    private volatile long pausedUntil = System.nanoTime();

    private final class Worker extends ForkJoinWorkerThread {
        Worker(ForkJoinPool owner) {
            super(owner);
        }

        void sitOutPause() {
            for (long left; (left = pausedUntil - System.nanoTime()) > 0; ) {
                LockSupport.parkNanos(left);
            }
        }
    }

    @Override
    public void execute(Runnable chore) {
        pool.execute(chore);
    }

    /** For so long from now. */
    public void pause(Duration time) {
        pausedUntil = System.nanoTime() + time.toNanos();
    }

    /** Does nothing outside a chore. */
    static void giveWay() {
        if (Thread.currentThread() instanceof Worker worker) {
            worker.sitOutPause();
        }
    }
}
