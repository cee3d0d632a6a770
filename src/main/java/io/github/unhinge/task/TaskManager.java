package io.github.unhinge.task;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;

/** Owns the threads of all background work. Results come back through one executor, which is the window's event thread. */
public final class TaskManager {
    private final Executor resultThread;
    private final TaskQueue concurrent;
    private final PausablePool idlePool = new PausablePool();

    public TaskManager(Executor resultThread) {
        this.resultThread = resultThread;
        this.concurrent = new TaskQueue(Executors.newCachedThreadPool(daemons("task")), resultThread);
    }

    /** Gives each task a thread of its own, so that one which is slow to stop holds up no other. */
    public TaskQueue concurrent() {
        return concurrent;
    }

    /** Makes a queue that runs its tasks in order, on one thread of the given name. */
    public TaskQueue newSerialQueue(String name) {
        return new TaskQueue(Executors.newSingleThreadExecutor(daemons(name)), resultThread);
    }

    /** Makes a queue for work that can wait, and which {@link #pauseIdleWork} holds up. */
    public TaskQueue newIdleQueue() {
        return new TaskQueue(idlePool, resultThread);
    }

    /** Leaves the cores to more urgent work, for the given time from now. */
    public void pauseIdleWork(Duration time) {
        idlePool.pause(time);
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
