package io.github.unhinge.task;

import java.util.List;
import java.util.stream.IntStream;

/** Works through many small items on all cores, in blocks, with progress. Interrupting the calling thread stops every core. */
public final class Blocks {
    private static final int SIZE = 2048;

    /** Works on the items from {@code from} up to {@code to}, and gives what it found there. */
    public interface BlockWork<T> {
        T run(int from, int to);
    }

    private Blocks() {}

    public static void run(int items, Progress progress, Parallel.Range work) {
        map(items, progress, (from, to) -> {
            work.run(from, to);
            return true;
        });
    }

    /** The result of each block, in order. */
    public static <T> List<T> map(int items, Progress progress, BlockWork<T> work) {
        Progress steps = progress.inSteps((items + SIZE - 1L) / SIZE);
        List<Integer> starts = IntStream.iterate(0, from -> from < items, from -> from + SIZE)
                .boxed()
                .toList();
        return Parallel.map(starts, 10 * SIZE, from -> {
            steps.step();
            return work.run(from, Math.min(items, from + SIZE));
        });
    }
}
