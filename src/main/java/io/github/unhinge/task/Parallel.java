package io.github.unhinge.task;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Spreads work over the processor's cores. The calling thread takes its share, so a busy pool never stalls it. */
public final class Parallel {
    /** Each worker has buffers of its own, and past this many, memory and not arithmetic sets the pace. */
    private static final int MOST = 16;

    /** Less work than this is not worth a thread. */
    private static final int GRAIN = 1 << 14;

    /** Code that runs once is still being profiled, and threads that share its counters slow each other down. */
    private static final int COLD_GRAIN = 1 << 21;

    /** Works on the items from {@code from} up to {@code to}. */
    public interface Range {
        void run(int from, int to);
    }

    private Parallel() {}

    public static int count() {
        return Math.min(MOST, Runtime.getRuntime().availableProcessors());
    }

    /** A thread, not yet started, that does not keep the program alive. */
    public static Thread background(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Runs tasks in turn on one {@link #background} thread. */
    public static ExecutorService queue(String name) {
        return Executors.newSingleThreadExecutor(task -> background(name, task));
    }

    /** Runs workers, numbered from 0, at once. */
    public static void run(int workers, IntConsumer worker) {
        if (workers == 1) {
            worker.accept(0);
        } else {
            IntStream.range(0, workers).parallel().forEach(worker);
        }
    }

    /** Works on each of a few large items, as many at once as there are cores. */
    public static <T> void each(List<T> items, Consumer<T> work) {
        deal(items.size(), GRAIN, i -> work.accept(items.get(i)));
    }

    /** Shares out items that each cost about {@code weight} simple steps. */
    public static void split(int items, int weight, Range range) {
        share(items, (long) items * weight / GRAIN, range);
    }

    /** As {@link #split}, for items of uneven cost: each worker takes the next as it finishes one. */
    public static void deal(int items, int weight, IntConsumer item) {
        AtomicInteger next = new AtomicInteger();
        run(workers(items, (long) items * weight / GRAIN), worker -> {
            for (int i; (i = next.getAndIncrement()) < items; ) {
                item.accept(i);
            }
        });
    }

    /** As {@link #split}, for work that is done once as a model opens. */
    public static void splitOnce(int items, int weight, Range range) {
        share(items, (long) items * weight / COLD_GRAIN, range);
    }

    /** Starts work of so many simple steps on another core, if that pays. Whoever asks for the result waits for it. */
    public static <T> Supplier<T> meanwhile(int steps, Supplier<T> work) {
        return steps < GRAIN || count() == 1
                ? work
                : ForkJoinTask.adapt(work::get).fork()::join;
    }

    private static void share(int items, long worthwhile, Range range) {
        int workers = workers(items, worthwhile);
        run(workers, worker -> range.run(start(items, worker, workers), start(items, worker + 1, workers)));
    }

    private static int workers(int items, long worthwhile) {
        return (int) Math.max(1, Math.min(Math.min(items, count()), worthwhile));
    }

    private static int start(int items, int worker, int workers) {
        return (int) ((long) items * worker / workers);
    }
}
