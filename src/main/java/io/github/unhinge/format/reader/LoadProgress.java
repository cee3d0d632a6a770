package io.github.unhinge.format.reader;

import java.util.function.DoubleConsumer;

/**
 * Joins the stages of a load, each of which counts from 0 to 1, into one fraction that only rises. Unlike an export, a
 * load learns its stages only as it goes.
 */
public final class LoadProgress {
    private final DoubleConsumer observer;
    private double from;
    private double to = 1;
    private double reached;

    public LoadProgress(DoubleConsumer observer) {
        this.observer = observer;
    }

    /** Begins a stage that takes this share of what is left. */
    public void beginStage(double shareOfRest) {
        from = reached;
        to = 1 - (1 - shareOfRest) * (1 - from);
    }

    public void report(double shareOfStage) {
        riseTo(shareOfStage >= 1 ? to : from + shareOfStage * (to - from));
    }

    public void finish() {
        riseTo(1);
    }

    private void riseTo(double share) {
        if (share > reached) {
            reached = share;
            observer.accept(share);
        }
    }
}
