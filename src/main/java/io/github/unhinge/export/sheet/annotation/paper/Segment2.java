package io.github.unhinge.export.sheet.annotation.paper;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A straight piece of a line on paper. */
public record Segment2(Vec2 from, Vec2 to) {
    /** The most that a chord strays from its arc, in pixels. */
    private static final double CHORD_ERROR = 0.05;

    private static final int MAX_CHORDS = 720;
    private static final int CIRCLE_CHORDS = 120;

    public static Segment2 of(Line2D line) {
        return new Segment2(new Vec2(line.getX1(), line.getY1()), new Vec2(line.getX2(), line.getY2()));
    }

    public static List<Segment2> through(List<Vec2> points) {
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Segment2(points.get(i - 1), points.get(i)))
                .toList();
    }

    /** The chords of an arc whose radius is in pixels and whose angles are in radians. */
    public static List<Segment2> arc(Vec2 centre, double radius, double start, double sweep) {
        int chords = (int) Math.min(MAX_CHORDS, 2 + Math.abs(sweep) * Math.sqrt(radius / (8 * CHORD_ERROR)));
        return through(IntStream.rangeClosed(0, chords)
                .mapToObj(i -> centre.plus(radius, Vec2.at(start + sweep * i / chords)))
                .toList());
    }

    /** The chords of a circle in any unit, which are fine enough for any paper. */
    public static List<Segment2> circle(Vec2 centre, double radius) {
        return through(IntStream.rangeClosed(0, CIRCLE_CHORDS)
                .mapToObj(i -> centre.plus(radius, Vec2.at(2 * Math.PI * i / CIRCLE_CHORDS)))
                .toList());
    }

    public Vec2 delta() {
        return to.minus(from);
    }

    public double length() {
        return from.distanceTo(to);
    }

    public Vec2 at(double fraction) {
        return fraction == 1 ? to : from.plus(fraction, delta());
    }

    public Segment2 times(double scale) {
        return new Segment2(from.times(scale), to.times(scale));
    }

    public double distanceTo(Vec2 point) {
        return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
    }

    /** The part that lies within a circle; empty if none does, or it has no length. An end that is inside stays exact. */
    public Optional<Segment2> inside(Vec2 centre, double radius) {
        double squared = delta().dot(delta());
        double nearest = centre.minus(from).dot(delta()) / squared;
        Vec2 miss = from.plus(nearest, delta()).minus(centre);
        double half = Math.sqrt((radius * radius - miss.dot(miss)) / squared);
        double start = Math.max(0, nearest - half);
        double end = Math.min(1, nearest + half);
        // Both are NaN if the line misses the circle.
        return start < end ? Optional.of(new Segment2(at(start), at(end))) : Optional.empty();
    }

    boolean crosses(Segment2 other) {
        return Line2D.linesIntersect(
                from.x(), from.y(), to.x(), to.y(), other.from.x(), other.from.y(), other.to.x(), other.to.y());
    }
}
