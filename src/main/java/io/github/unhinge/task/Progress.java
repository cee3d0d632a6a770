package io.github.unhinge.task;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** Tells how far an export has come, and ends it once its thread is interrupted. */
public record Progress(DoubleConsumer listener) {
    /** For work that nobody watches. It can still be cancelled. */
    public static final Progress UNWATCHED = new Progress(share -> {});
    /** Takes a share from 0 to 1. */
    public void reach(double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        listener.accept(share);
    }

    /** The progress of a step that lies between two shares of this one. */
    public Progress between(double from, double to) {
        return new Progress(share -> listener.accept(from + share * (to - from)));
    }
}
