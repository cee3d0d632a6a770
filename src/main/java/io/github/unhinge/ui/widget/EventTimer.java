package io.github.unhinge.ui.widget;

import java.awt.EventQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs an action on the event thread after a delay, once or repeatedly. Use it in place of Swing's timer: all of those share
 * one thread, which ends for good if it runs while other work has filled the heap, and autosaving and animation end with it.
 */
public final class EventTimer {
    private static final ScheduledExecutorService CLOCK = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "timers");
        thread.setDaemon(true);
        return thread;
    });

    private final Executor eventThread;
    private final int firstMillis;
    private final int periodMillis;
    private final boolean repeats;
    private final Runnable action;
    private @Nullable TimerRun running;

    EventTimer(Executor eventThread, int firstMillis, int periodMillis, boolean repeats, Runnable action) {
        this.eventThread = eventThread;
        this.firstMillis = firstMillis;
        this.periodMillis = periodMillis;
        this.repeats = repeats;
        this.action = action;
    }

    public static EventTimer once(int millis, Runnable action) {
        return new EventTimer(EventQueue::invokeLater, millis, millis, false, action);
    }

    public static EventTimer repeating(int millis, Runnable action) {
        return repeating(millis, millis, action);
    }

    public static EventTimer repeating(int firstMillis, int periodMillis, Runnable action) {
        return new EventTimer(EventQueue::invokeLater, firstMillis, periodMillis, true, action);
    }

    /** Does nothing if it is running already. */
    public synchronized void start() {
        if (running == null) {
            running = new TimerRun();
        }
    }

    public synchronized void restart() {
        stop();
        start();
    }

    public synchronized void stop() {
        if (running != null) {
            running.schedule.cancel(false);
            running = null;
        }
    }

    public synchronized boolean isRunning() {
        return running != null;
    }

    /** The ticks from one start to the next stop. At most one waits for the event thread. */
    private final class TimerRun {
        private volatile boolean posted;
        private final Future<?> schedule =
                CLOCK.scheduleWithFixedDelay(this::post, firstMillis, periodMillis, TimeUnit.MILLISECONDS);

        private void post() {
            if (!posted) {
                posted = true;
                try {
                    eventThread.execute(this::fire);
                } catch (OutOfMemoryError full) {
                    // The work that filled the heap reports it. The next tick tries again.
                    posted = false;
                }
            }
        }

        private void fire() {
            synchronized (EventTimer.this) {
                if (!equals(running)) {
                    return;
                }
                if (!repeats) {
                    stop();
                }
            }
            posted = false;
            action.run();
        }
    }
}
