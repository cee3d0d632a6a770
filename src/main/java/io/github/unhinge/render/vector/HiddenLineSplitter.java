package io.github.unhinge.render.vector;

import io.github.unhinge.render.pipeline.Projector;

/**
 * Splits lines into visible and hidden intervals analytically, without sampling. A triangle hides the interval that is
 * inside its three sides and behind its plane. Triangles that could only hide what is already hidden are skipped. Not
 * thread-safe: one per worker.
 */
final class HiddenLineSplitter implements ScreenTree.Search {
    /** In pixels: a shorter interval is rounding error, where a line meets the corner of a face. */
    private static final double MIN_INTERVAL = 0.1;

    /**
     * A gap below this fraction of the minimum interval is not searched, since bounds are slightly larger than their
     * contents.
     */
    private static final double NEGLIGIBLE = 0.002;

    /** A {@link HiddenRun} costs about as much as finding this many triangles that hide a line. */
    private static final int HITS_PER_RUN = 32;

    private final Occluders occluders;
    private final Projector projector;
    private final SegmentInterval segment = new SegmentInterval();
    private final IntervalUnion covered = new IntervalUnion();
    private final TriangleOverlap overlap;

    /** The minimum interval, as a fraction of the current line. */
    private double minInterval;

    private int hits;

    HiddenLineSplitter(Occluders occluders, Projector projector) {
        this.occluders = occluders;
        this.projector = projector;
        overlap = new TriangleOverlap(occluders.triangles(), segment);
    }

    /** Adds the pieces of a line, or a point, to the visible and the hidden list. */
    void split(ScreenPrimitives lines, int line, ScreenPrimitives visible, ScreenPrimitives hidden) {
        segment.load(lines, line, projector);
        minInterval = Math.min(0.4, MIN_INTERVAL / lines.length(line));
        hits = 0;
        covered.clear();
        occluders.tree().search(this);

        double shownFrom = 0;
        for (int i = 0; i < covered.size(); ) {
            double from = covered.from(i);
            double to = covered.to(i);
            for (; i < covered.size() && covered.from(i) <= to + minInterval; i++) {
                to = covered.to(i);
            }
            if (to - from > minInterval) {
                if (from > minInterval) {
                    visible.addPiece(lines, line, shownFrom, from);
                }
                shownFrom = to < 1 - minInterval ? to : 1;
                hidden.addPiece(lines, line, from > minInterval ? from : 0, shownFrom);
            }
        }
        if (shownFrom < 1) {
            visible.addPiece(lines, line, shownFrom, 1);
        }
    }

    @Override
    public double priority(ScreenBounds bounds) {
        segment.reset(0, 1);
        boolean open =
                bounds.keepBehind(segment) && !covered.covers(segment.start, segment.end, NEGLIGIBLE * minInterval);
        return open ? covered.longestGap(segment.start, segment.end) : 0;
    }

    @Override
    public void visit(int triangle) {
        segment.reset(0, 1);
        if (overlap.keepInside(triangle) && overlap.keepBehind(triangle)) {
            covered.add(segment.start, segment.end);
            if (++hits >= HITS_PER_RUN && overlap.isClearlyInFront(triangle, segment.middle())) {
                hits = 0;
                HiddenRun run = new HiddenRun(occluders, segment, segment.middle());
                covered.add(run.from(), run.to());
            }
        }
    }

    @Override
    public boolean isDone() {
        return covered.size() == 1 && covered.from(0) == 0 && covered.to(0) == 1;
    }

    /** The number of bounds and triangles tested so far: a measure of work that does not depend on the machine. */
    long tests() {
        return segment.tests();
    }
}
