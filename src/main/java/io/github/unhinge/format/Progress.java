package io.github.unhinge.format;

/** Joins the stages of a load, each of which counts from 0 to 1, into one share that only rises. */
final class Progress {
    private final LoadObserver observer;
    private double from;
    private double to = 1;
    private double reached;

    Progress(LoadObserver observer) {
        this.observer = observer;
    }

    /** Begins a stage that takes this share of what is left. */
    void beginStage(double shareOfRest) {
        from = reached;
        to = 1 - (1 - shareOfRest) * (1 - from);
    }

    void report(double shareOfStage) {
        riseTo(shareOfStage >= 1 ? to : from + shareOfStage * (to - from));
    }

    void finish() {
        riseTo(1);
    }

    private void riseTo(double share) {
        if (share > reached) {
            reached = share;
            observer.progress(share);
        }
    }
}
