package io.github.unhinge.format.reader;

import io.github.unhinge.task.Parallel;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Delivers the blocks of a file in order, while other cores decode those that follow. The blocks are reused, so a large
 * file takes no more memory than a small one.
 *
 * @param <B> a block, whose {@code run} does the work that needs no other block
 */
public final class ReadAhead<B extends Runnable> {
    /** Reads the next bytes into a block; false at the end of the file. */
    public interface BlockLoader<B> {
        boolean load(B block) throws IOException;
    }

    private record PendingBlock<B>(B block, FutureTask<?> task) {}

    private final Supplier<B> newBlock;
    private final BlockLoader<B> loader;
    private final Deque<PendingBlock<B>> queue = new ArrayDeque<>();
    private @Nullable B last;
    private @Nullable IOException failure;
    private boolean ended;

    public ReadAhead(Supplier<B> newBlock, BlockLoader<B> loader) {
        this.newBlock = newBlock;
        this.loader = loader;
    }

    /**
     * Returns the next block, valid until the next call, or null at the end. A read error is thrown after the blocks
     * before it.
     */
    @Nullable
    public B next() throws IOException {
        while (!ended && queue.size() < 2 * Parallel.count()) {
            load(last == null ? newBlock.get() : last);
            last = null;
        }
        PendingBlock<B> first = queue.poll();
        if (first == null) {
            if (failure != null) {
                throw failure;
            }
            return null;
        }
        // Instead of waiting, this thread decodes blocks itself. Running a task that has already started does nothing.
        first.task().run();
        for (Iterator<PendingBlock<B>> later = queue.iterator(); !first.task().isDone() && later.hasNext(); ) {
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
            queue.add(new PendingBlock<>(block, task));
        }
    }

    private static void await(FutureTask<?> task) {
        try {
            task.get();
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failed.getCause());
        }
    }
}
