package io.github.unhinge.render.vector;

import io.github.unhinge.render.pipeline.Projector;

/**
 * Splits lines into the intervals that show and those that triangles hide, by geometry and not by sampling. A triangle
 * hides the interval that is inside its three sides and behind its plane. Triangles that could hide only what is hidden
 * already are passed over. Not thread-safe: one per worker.
 */
final class HiddenLineSplitter implements ScreenTree.Search {
    /** In pixels: a shorter interval is rounding error, where a line meets the corner of a face. */
    private static final double MIN_INTERVAL = 0.1;

    /** The share of the least interval that is not worth a search. Bounds are a little larger than what they hold. */
    private static final double NEGLIGIBLE = 0.002;

    /** A {@link HiddenRun} costs about as much as finding this many triangles that hide a line. */
    private static final int HITS_PER_RUN = 32;

    private final Occluders occluders;
    private final Projector projector;
    private final SegmentInterval stretch = new SegmentInterval();
    private final IntervalUnion covered = new IntervalUnion();
    private final TriangleOverlap overlap;

    /** The least interval, as a share of the current line. */
    private double minInterval;

    private int hits;

    HiddenLineSplitter(Occluders occluders, Projector projector) {
        this.occluders = occluders;
        this.projector = projector;
        overlap = new TriangleOverlap(occluders.triangles(), stretch);
    }

    /** Adds the pieces of a line, or a point, to the visible and the hidden list. */
    void split(ScreenPrimitives lines, int line, ScreenPrimitives visible, ScreenPrimitives hidden) {
        stretch.load(lines, line, projector);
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
    public double promise(ScreenBounds bounds) {
        stretch.reset(0, 1);
        boolean open =
                bounds.keepBehind(stretch) && !covered.covers(stretch.start, stretch.end, NEGLIGIBLE * minInterval);
        return open ? covered.longestGap(stretch.start, stretch.end) : 0;
    }

    @Override
    public void visit(int triangle) {
        stretch.reset(0, 1);
        if (overlap.keepInside(triangle) && overlap.keepBehind(triangle)) {
            covered.add(stretch.start, stretch.end);
            if (++hits >= HITS_PER_RUN && overlap.isClearlyInFront(triangle, stretch.middle())) {
                hits = 0;
                HiddenRun run = new HiddenRun(occluders, stretch, stretch.middle());
                covered.add(run.from(), run.to());
            }
        }
    }

    @Override
    public boolean isDone() {
        return covered.size() == 1 && covered.from(0) == 0 && covered.to(0) == 1;
    }

    /** How many bounds and triangles it has tested, which measures its work on any machine. */
    long tests() {
        return stretch.tests();
    }
}
