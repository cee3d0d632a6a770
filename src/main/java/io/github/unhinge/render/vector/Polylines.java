package io.github.unhinge.render.vector;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins lines into paths that can be dashed. Dashed one by one, the short sides of a circle would each start a dash,
 * and lines that lie on each other would fill each other's gaps.
 */
public final class Polylines {
    /** Positions are compared on a grid with this many cells to a pixel. */
    private static final double SUBPIXELS = 256;

    /** A line, with its ends as distances along its own direction. */
    private record Interval(double from, double to, Point2D start, Point2D end) {}

    /** A line between two junctions. */
    private static final class PathLink {
        private final Line2D line;
        private final Joint first;
        private final Joint second;
        private boolean followed;

        PathLink(Line2D line, Joint first, Joint second) {
            this.line = line;
            this.first = first;
            this.second = second;
        }
    }

    /**
     * A point where lines end. Links that have been followed are skipped lazily, not removed, since a fan's centre has
     * very many.
     */
    private static final class Joint {
        private final List<PathLink> links = new ArrayList<>(2);
        private int unfollowed;

        void add(PathLink link) {
            links.add(link);
            unfollowed++;
        }

        PathLink take() {
            PathLink link;
            do {
                link = links.remove(links.size() - 1);
            } while (link.followed);
            link.followed = true;
            link.first.unfollowed--;
            link.second.unfollowed--;
            return link;
        }
    }

    private Polylines() {}

    public static Path2D of(ScreenPrimitives lines) {
        Map<Long, Joint> junctions = new LinkedHashMap<>();
        for (Line2D line : withoutOverlaps(lines)) {
            Joint first = junctions.computeIfAbsent(key(line.getP1()), any -> new Joint());
            Joint second = junctions.computeIfAbsent(key(line.getP2()), any -> new Joint());
            PathLink link = new PathLink(line, first, second);
            first.add(link);
            second.add(link);
        }
        Path2D path = new Path2D.Double();
        // Follow the open chains first, from their ends; what remains are loops.
        for (boolean endsOnly : List.of(true, false)) {
            for (Joint junction : junctions.values()) {
                while (endsOnly ? junction.unfollowed % 2 == 1 : junction.unfollowed > 0) {
                    follow(junction, path);
                }
            }
        }
        return path;
    }

    private static void follow(Joint start, Path2D path) {
        Joint here = start;
        for (boolean first = true; here.unfollowed > 0; first = false) {
            PathLink link = here.take();
            boolean forward = link.first.equals(here);
            Point2D from = forward ? link.line.getP1() : link.line.getP2();
            Point2D to = forward ? link.line.getP2() : link.line.getP1();
            if (first) {
                path.moveTo(from.getX(), from.getY());
            }
            path.lineTo(to.getX(), to.getY());
            here = forward ? link.second : link.first;
        }
    }

    /** The same lines, with collinear overlapping ones merged. */
    public static List<Line2D> withoutOverlaps(ScreenPrimitives lines) {
        Map<Long, List<Interval>> byCarrier = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            Point2D a = new Point2D.Double(lines.x(i, 0), lines.y(i, 0));
            Point2D b = new Point2D.Double(lines.x(i, 1), lines.y(i, 1));
            if (key(a) != key(b)) {
                // Directions are taken modulo a half turn, which starts at an angle that is rare in drawings.
                double angle = Math.atan2(b.getY() - a.getY(), b.getX() - a.getX());
                double heading = Math.rint(1e4 * (angle - Math.PI * Math.floor((angle + 0.4) / Math.PI))) / 1e4;
                double cos = Math.cos(heading);
                double sin = Math.sin(heading);
                double alongA = a.getX() * cos + a.getY() * sin;
                double alongB = b.getX() * cos + b.getY() * sin;
                long carrier = key(new Point2D.Double(1e4 * heading, (a.getY() * cos - a.getX() * sin) / 32));
                byCarrier
                        .computeIfAbsent(carrier, any -> new ArrayList<>(1))
                        .add(alongA < alongB ? new Interval(alongA, alongB, a, b) : new Interval(alongB, alongA, b, a));
            }
        }
        List<Line2D> merged = new ArrayList<>();
        for (List<Interval> intervals : byCarrier.values()) {
            intervals.sort(Comparator.comparingDouble(Interval::from));
            for (int i = 0; i < intervals.size(); ) {
                Interval first = intervals.get(i);
                Interval last = first;
                for (; i < intervals.size() && intervals.get(i).from() <= last.to() + 1 / SUBPIXELS; i++) {
                    last = intervals.get(i).to() > last.to() ? intervals.get(i) : last;
                }
                merged.add(new Line2D.Double(first.start(), last.end()));
            }
        }
        return merged;
    }

    /** Packs a position into a long. Multiplying by an odd number keeps keys distinct, and spreads their hashes. */
    private static long key(Point2D point) {
        return ((Math.round(point.getX() * SUBPIXELS + 0.37) << 32) + Math.round(point.getY() * SUBPIXELS + 0.37))
                * 0x9E3779B97F4A7C15L;
    }
}
