package io.github.unhinge.render.vector;

import static io.github.unhinge.render.vector.TriangleOverlap.GROWTH;
import static io.github.unhinge.render.vector.TriangleOverlap.REACH;

/**
 * The interval around a hidden point in which a line must stay hidden. As in Appel's algorithm, a line can emerge only
 * where it crosses a contour or pierces a triangle, so the triangles in between need no test. The run is conservative:
 * it may be too short, but never too long.
 */
final class HiddenRun {
    private abstract class RunSearch implements ScreenTree.Search {
        @Override
        public boolean isDone() {
            return from == to;
        }
    }

    private final SegmentInterval segment;
    private final double seed;
    private double from = 0;
    private double to = 1;

    /** Finds the run around the parameter {@code seed} of a segment's line. It overwrites the segment's interval. */
    HiddenRun(Occluders occluders, SegmentInterval segment, double seed) {
        this.segment = segment;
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
            public double priority(ScreenBounds bounds) {
                segment.reset(from, to);
                return bounds.keepBehind(segment) && !bounds.liesAlong(segment) ? closeness() : 0;
            }

            @Override
            public void visit(int line) {
                double reach = REACH * lines.length(line);
                double at0 = lines.side(line, 0, 1, segment.x0, segment.y0);
                double at1 = lines.side(line, 0, 1, segment.x1, segment.y1);
                boolean along = Math.max(Math.abs(at0), Math.abs(at1)) < GROWTH / 2 * lines.length(line);
                segment.reset(from, to);
                if (!along && segment.keepInBox(lines, line, REACH) && segment.keepBetween(-reach, reach, at0, at1)) {
                    stopAt(segment.start, segment.end);
                }
            }
        });
    }

    private void stopAtPiercings(Occluders occluders) {
        TriangleOverlap overlap = new TriangleOverlap(occluders.triangles(), segment);
        occluders.tree().search(new RunSearch() {
            @Override
            public double priority(ScreenBounds bounds) {
                segment.reset(from, to);
                return bounds.keepWithin(segment) ? closeness() : 0;
            }

            @Override
            public void visit(int triangle) {
                segment.reset(from, to);
                if (overlap.keepInside(triangle) && overlap.isPierced()) {
                    stopAt(segment.start, segment.end);
                }
            }
        });
    }

    /** A positive search priority that grows as the interval nears the seed, where a stop shortens the run most. */
    private double closeness() {
        return 2 - Math.max(segment.start - seed, seed - segment.end);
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
