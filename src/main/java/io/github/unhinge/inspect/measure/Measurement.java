package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.mesh.build.MeshBuilder;
import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A dimension on the drawing. An angle's corner is its middle point. */
public record Measurement(Kind kind, List<Vec3> points) {
    /** The sine of the angle below which three points lie on a line. */
    private static final double STRAIGHT = 1e-9;

    /** What is measured. */
    public enum Kind {
        DISTANCE(2),
        ANGLE(3),
        CIRCLE(3);

        private final int points;

        Kind(int points) {
            this.points = points;
        }

        /** The number of points that define such a measurement. */
        public int points() {
            return points;
        }
    }

    public Measurement {
        points = List.copyOf(points);
        if (points.size() != kind.points) {
            throw new RefusedException("this measurement takes " + kind.points + " points");
        }
        if (!points.stream().allMatch(point -> MeshBuilder.accepts(point.x(), point.y(), point.z()))) {
            throw new RefusedException("the points must be within ±1e100");
        }
        if (Set.copyOf(points).size() < points.size()) {
            throw new RefusedException("the points must be different");
        }
        if (kind == Kind.CIRCLE && arm(points, 0).cross(arm(points, 2)).length() < STRAIGHT) {
            throw new RefusedException("three points on a line make no circle");
        }
    }

    /** The distance, the angle in degrees, or the circle's diameter. */
    public double value() {
        if (kind == Kind.DISTANCE) {
            return delta().length();
        }
        double sine = arm(0).cross(arm(2)).length();
        return kind == Kind.ANGLE
                ? Math.toDegrees(Math.atan2(sine, arm(0).dot(arm(2))))
                : points.get(0).distanceTo(points.get(2)) / sine;
    }

    /** The vector from the first point to the second. */
    public Vec3 delta() {
        return points.get(1).minus(points.get(0));
    }

    /** The unit vector from the middle one of three points to the first (0) or the last (2). */
    public Vec3 arm(int point) {
        return arm(points, point);
    }

    /** A circle's centre. */
    public Vec3 centre() {
        Vec3 normal = arm(0).cross(arm(2));
        Vec3 across = arm(2).times(delta().length()).plus(-points.get(1).distanceTo(points.get(2)), arm(0));
        return points.get(1).plus(0.5 / normal.dot(normal), across.cross(normal));
    }

    /** The text shown on the drawing, such as "13 mm", "90°" or "Ø 8 mm". */
    public String label(Units units) {
        return switch (kind) {
            case DISTANCE -> units.measure(value(), 1);
            case ANGLE -> NumberText.toStep(value(), 0.01) + "°";
            case CIRCLE -> "Ø " + units.measure(value(), 1);
        };
    }

    /** A distance's x, y and z parts, or a circle's centre; nothing for an angle. */
    public String detail(Units units) {
        return switch (kind) {
            case DISTANCE -> coordinates(delta().max(delta().negated()), "Δ", units);
            case ANGLE -> "";
            case CIRCLE -> "centre " + coordinates(centre(), "", units);
        };
    }

    /** The label and the detail on one line. */
    public String describe(Units units) {
        return (Keywords.title(kind) + " " + label(units) + "  " + detail(units)).strip();
    }

    private String coordinates(Vec3 point, String prefix, Units units) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> prefix + "xyz".charAt(axis) + " "
                        + NumberText.toStep(
                                units.convert(point.get(axis)),
                                Math.max(Double.MIN_NORMAL, units.convert(value()) * 1e-4)))
                .collect(Collectors.joining("  "));
    }

    private static Vec3 arm(List<Vec3> points, int point) {
        return points.get(point).minus(points.get(1)).normalized();
    }
}
