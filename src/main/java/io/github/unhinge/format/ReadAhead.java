package io.github.unhinge.format;

import io.github.unhinge.task.Parallel;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands on the blocks of a file in order, while other cores work on those that follow. A few blocks go round, so a large
 * file takes no more memory than a small one.
 *
 * @param <B> a block, whose {@code run} does the work that needs no other block
 */
final class ReadAhead<B extends Runnable> {
    /** Reads the next bytes into a block; false at the end of the file. */
    interface Loader<B> {
        boolean load(B block) throws IOException;
    }

    private record Work<B>(B block, FutureTask<?> task) {}

    private final Supplier<B> maker;
    private final Loader<B> loader;
    private final Deque<Work<B>> queue = new ArrayDeque<>();
    private @Nullable B last;
    private @Nullable IOException failure;
    private boolean ended;

    ReadAhead(Supplier<B> maker, Loader<B> loader) {
        this.maker = maker;
        this.loader = loader;
    }

    /** The next block, which holds until the next call; null at the end. A failure to read comes in its turn. */
    @Nullable
    B next() throws IOException {
        while (!ended && queue.size() < 2 * Parallel.count()) {
            load(last == null ? maker.get() : last);
            last = null;
        }
        Work<B> first = queue.poll();
        if (first == null) {
            if (failure != null) {
                throw failure;
            }
            return null;
        }
        // Running a task that has been started does nothing, so this thread works for as long as it would wait.
        first.task().run();
        for (Iterator<Work<B>> later = queue.iterator(); !first.task().isDone() && later.hasNext(); ) {
            later.next().task().run();
        }
        await(first.task());
        last = first.block();
        return last;
    }

    private void load(B block) {
        try {
            ended = !loader.load(block);
        } catch (IOException unreadable) {
            failure = unreadable;
            ended = true;
        }
        if (!ended) {
            FutureTask<?> task = new FutureTask<>(block, block);
            if (!queue.isEmpty()) {
                ForkJoinPool.commonPool().execute(task);
            }
            queue.add(new Work<>(block, task));
        }
    }

    private static void await(FutureTask<?> task) throws InterruptedIOException {
        try {
            task.get();
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("cancelled");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failed.getCause());
        }
    }
}
