package io.github.unhinge.render.vector;

import static io.github.unhinge.render.vector.TriangleOverlap.GROWTH;
import static io.github.unhinge.render.vector.TriangleOverlap.REACH;

/**
 * How far a line is sure to stay hidden on either side of a hidden point. It can come out only where it passes a contour
 * or pierces a triangle, as in Appel's algorithm, so the triangles that it passes behind meanwhile need no test. A run
 * may stop short of the truth, but never goes beyond it.
 */
final class HiddenRun {
    private abstract class RunSearch implements ScreenTree.Search {
        @Override
        public boolean isDone() {
            return from == to;
        }
    }

    private final SegmentInterval stretch;
    private final double seed;
    private double from = 0;
    private double to = 1;

    /** Finds the run round the parameter {@code seed} of a stretch's line. It overwrites the stretch's ends. */
    HiddenRun(Occluders occluders, SegmentInterval stretch, double seed) {
        this.stretch = stretch;
        this.seed = seed;
        stopAtContours(occluders.contours());
        stopAtPiercings(occluders);
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    /** A contour that lies along the line does not stop it, since the grown triangles beside it cover the line. */
    private void stopAtContours(Occluders.Contours contours) {
        ScreenPrimitives lines = contours.lines();
        contours.tree().search(new RunSearch() {
            @Override
            public double promise(ScreenBounds bounds) {
                stretch.reset(from, to);
                return bounds.keepBehind(stretch) && !bounds.liesAlong(stretch) ? closeness() : 0;
            }

            @Override
            public void visit(int line) {
                double reach = REACH * lines.length(line);
                double at0 = lines.side(line, 0, 1, stretch.x0, stretch.y0);
                double at1 = lines.side(line, 0, 1, stretch.x1, stretch.y1);
                boolean along = Math.max(Math.abs(at0), Math.abs(at1)) < GROWTH / 2 * lines.length(line);
                stretch.reset(from, to);
                if (!along && stretch.keepInBox(lines, line, REACH) && stretch.keepBetween(-reach, reach, at0, at1)) {
                    stopAt(stretch.start, stretch.end);
                }
            }
        });
    }

    private void stopAtPiercings(Occluders occluders) {
        TriangleOverlap overlap = new TriangleOverlap(occluders.triangles(), stretch);
        occluders.tree().search(new RunSearch() {
            @Override
            public double promise(ScreenBounds bounds) {
                stretch.reset(from, to);
                return bounds.keepWithin(stretch) ? closeness() : 0;
            }

            @Override
            public void visit(int triangle) {
                stretch.reset(from, to);
                if (overlap.keepInside(triangle) && overlap.isPierced()) {
                    stopAt(stretch.start, stretch.end);
                }
            }
        });
    }

    /** Above 0, and the more so the closer the stretch comes to the seed, where a stop shortens the run most. */
    private double closeness() {
        return 2 - Math.max(stretch.start - seed, seed - stretch.end);
    }

    private void stopAt(double start, double end) {
        if (start < seed) {
            from = Math.max(from, Math.min(seed, end));
        }
        if (end >= seed) {
            to = Math.min(to, Math.max(seed, start));
        }
    }
}
