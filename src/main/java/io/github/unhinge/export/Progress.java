package io.github.unhinge.export;

import io.github.unhinge.render.Effort;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** Tells how far an export has come, and ends it once its thread is interrupted. */
record Progress(DoubleConsumer listener) {
    /** Takes a share from 0 to 1. */
    void reach(double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        listener.accept(share);
    }

    /** The progress of a step that lies between two shares of this one. */
    Progress between(double from, double to) {
        return new Progress(share -> listener.accept(from + share * (to - from)));
    }

    /** Full detail, given up when the calling thread is interrupted. */
    static Effort effort() {
        return Effort.full(Thread.currentThread()::isInterrupted);
    }
}
