package io.github.unhinge.task;

/**
 * Runs one hot loop of the program as calls on strips of its items, which are very short until it has had many.
 *
 * <p>Java interprets a long loop for 60,000 turns and then compiles it twice over, which at a million triangles takes
 * longer than the work. A method that is called often is compiled after a few thousand turns, and once. So each such loop
 * has a constant of this class. Only the lengths of the strips depend on it, and threads may share it unguarded.
 */
public final class Strips {
    private static final int SHORT = 8;

    /** Enough for the optimising compiler to take the loop, and too few for it to take the caller too. */
    private static final int SHORT_CALLS = 2400;

    /** Compiled code is taken up only at a call. */
    private static final int LONG = 1024;

    private int calls;

    /** Covers the items from 0 up to a count, in order. {@link PausablePool} pause here. */
    public void over(int count, Parallel.Range range) {
        for (int from = 0, to; from < count; from = to) {
            PausablePool.giveWay();
            to = end(from, count);
            range.run(from, to);
        }
    }

    /** Where the strip that starts at an item ends. */
    public int end(int from, int count) {
        int length = LONG;
        if (calls < SHORT_CALLS) {
            calls++;
            length = SHORT;
        }
        return count - from > length ? from + length : count;
    }
}
