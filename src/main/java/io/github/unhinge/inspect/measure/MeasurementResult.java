package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.measure.MeasurementSubject.OfPoints;
import io.github.unhinge.inspect.measure.MeasurementSubject.Unmeasured;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Measurement}.
 *
 * @param value a length, an area or an angle in degrees; for a radius, it is still the diameter
 * @param error how far the value may be off; 0 unless it was fitted
 * @param minimum the least distance between two features
 * @param hole the drilling whose bore or counterbore was measured, if any
 * @param maximum the greatest distance between two features
 * @param axisDistance the distance between two axes that are not parallel, at their nearest
 * @param stated the file's own dimension and tolerances for what was measured
 */
public record MeasurementResult(
        Quantity quantity,
        MeasurementSubject subject,
        double value,
        double error,
        Dimension dimension,
        @Nullable Double minimum,
        @Nullable Drilling hole,
        Clearance clearance,
        @Nullable Double maximum,
        @Nullable Double axisDistance,
        StatedTolerances stated) {
    /** What there is to say of a least distance. */
    public enum Clearance {
        PLAIN,
        /** It is that between a mesh's facets. */
        ON_FACETS,
        /** It is no gap: the two parts overlap there. */
        INTERFERENCE
    }

    /** What the value is. A note has none, nor has a stale measurement, whose feature is gone, or a failed one. */
    public enum Quantity {
        LENGTH,
        DIAMETER,
        RADIUS,
        AREA,
        ANGLE,
        NOTE,
        STALE,
        FAILED
    }

    /** With no greatest distance. */
    public MeasurementResult(
            Quantity quantity,
            MeasurementSubject subject,
            double value,
            double error,
            Dimension dimension,
            @Nullable Double minimum,
            @Nullable Drilling hole,
            Clearance clearance) {
        this(quantity, subject, value, error, dimension, minimum, hole, clearance, null, null, StatedTolerances.NONE);
    }

    MeasurementResult(Quantity quantity, MeasurementSubject subject, double value, double error, Dimension dimension) {
        this(quantity, subject, value, error, dimension, null, null, Clearance.PLAIN);
    }

    /** The result of a measurement of plain points, which needs no model. */
    public static MeasurementResult ofPoints(Measurement measurement) {
        List<Vec3> points = measurement.points();
        if (measurement.kind() == Measurement.Kind.NOTE) {
            return new MeasurementResult(
                    Quantity.NOTE, OfPoints.NOTE, 0, 0, new Dimension.Pointer(points.get(0), Vec3.ZERO));
        }
        if (points.size() == 2) {
            Dimension.Linear line = new Dimension.Linear(points.get(0), points.get(1), Vec3.ZERO);
            return new MeasurementResult(
                    Quantity.LENGTH, OfPoints.DISTANCE, line.delta().length(), 0, line);
        }
        Dimension.Angular angle = new Dimension.Angular(points.get(0), points.get(1), points.get(2));
        if (measurement.kind() == Measurement.Kind.ANGLE) {
            return new MeasurementResult(Quantity.ANGLE, OfPoints.ANGLE, angle.degrees(), 0, angle);
        }
        Vec3 one = points.get(0).minus(points.get(1));
        Vec3 other = points.get(2).minus(points.get(1));
        Vec3 normal = one.normalized().cross(other.normalized());
        Vec3 across = other.normalized().times(one.length()).plus(-other.length(), one.normalized());
        Vec3 centre = points.get(1).plus(0.5 / normal.dot(normal), across.cross(normal));
        return new MeasurementResult(
                Quantity.DIAMETER,
                OfPoints.CIRCLE,
                points.get(0).distanceTo(points.get(2)) / normal.length(),
                0,
                new Dimension.Radial(centre, normal.normalized(), points.get(0), 360));
    }

    static MeasurementResult stale(Measurement measurement) {
        return new MeasurementResult(
                Quantity.STALE,
                Unmeasured.STALE,
                0,
                0,
                new Dimension.Pointer(measurement.points().get(0), Vec3.ZERO));
    }

    /** The result of a measurement whose solving ended in an error, such as a lack of memory. */
    public static MeasurementResult failed(Measurement measurement) {
        return new MeasurementResult(
                Quantity.FAILED,
                Unmeasured.FAILED,
                0,
                0,
                new Dimension.Pointer(measurement.points().get(0), Vec3.ZERO));
    }

    MeasurementResult withMinimum(double least, Clearance kind) {
        return new MeasurementResult(
                quantity, subject, value, error, dimension, least, hole, kind, maximum, axisDistance, stated);
    }

    MeasurementResult withAxisDistance(double apart) {
        return new MeasurementResult(
                quantity, subject, value, error, dimension, minimum, hole, clearance, maximum, apart, stated);
    }

    MeasurementResult withMaximum(double greatest) {
        return new MeasurementResult(
                quantity, subject, value, error, dimension, minimum, hole, clearance, greatest, axisDistance, stated);
    }

    /** The x, y and z parts of a length between two features, without their signs. */
    public Optional<Vec3> parts() {
        return maximum != null && dimension instanceof Dimension.Linear line
                ? Optional.of(line.delta().max(line.delta().negated()))
                : Optional.empty();
    }

    /** How far the least and the greatest distance may be off. */
    public double lengthError() {
        return quantity == Quantity.LENGTH ? error : 0;
    }

    /** Between two features, the x, y and z parts and the greatest distance; else empty. */
    public String extent(Units units) {
        return maximum == null
                ? ""
                : parts().map(delta -> coordinates(delta, "Δ", units) + "  ").orElse("") + "greatest "
                        + units.length(maximum, lengthError());
    }

    MeasurementResult withStated(StatedTolerances found) {
        return new MeasurementResult(
                quantity, subject, value, error, dimension, minimum, hole, clearance, maximum, axisDistance, found);
    }

    public boolean hasValue() {
        return quantity != Quantity.NOTE && quantity != Quantity.STALE && quantity != Quantity.FAILED;
    }

    /** The text on the drawing, such as "13 mm", "90°" or "≈ R 0.125"; empty for a note. */
    public String label(Units units) {
        return label(units, " ", UnaryOperator.identity());
    }

    /**
     * The label with a tolerance.
     *
     * @param gap stands between Ø or R and the number, except in a hole's label
     * @param toleranced rewrites the value, which in a hole's label comes before the depth
     */
    public String label(Units units, String gap, UnaryOperator<String> toleranced) {
        if (quantity == Quantity.DIAMETER && hole != null) {
            return units.approximately(error) + HoleText.ofBore(hole, value, units, toleranced);
        }
        return units.approximately(error)
                + toleranced.apply(
                        switch (quantity) {
                            case LENGTH -> units.length(value, error);
                            case DIAMETER -> "Ø" + gap + units.length(value, error);
                            case RADIUS -> "R" + gap + units.length(value / 2, error / 2);
                            case AREA -> (units.terse() ? "area " : "") + units.area(value, error);
                            case ANGLE -> units.angle(value, error);
                            case NOTE -> "";
                            case STALE -> "stale";
                            case FAILED -> "failed";
                        });
    }

    /** The label after a name, if there is one. */
    public String label(String name, Units units) {
        return named(name, label(units));
    }

    /** A label after a name, if there is one. */
    public static String named(String name, String label) {
        return name.isEmpty() || label.isEmpty() ? name + label : name + ": " + label;
    }

    /** The label after a name, with the user's tolerance, and before what the file states of it. */
    public String labelWithTolerance(String name, UserTolerance given, Units units) {
        String label = label(units, " ", plain -> (plain + " " + given.text(quantity, units)).strip());
        String tolerance = stated.brief(units);
        return named(name, label) + (tolerance.isEmpty() ? "" : " · stated " + tolerance);
    }

    /** What else is known: a distance's x, y and z parts, a circle's centre, or what the features are. */
    public String detail(Units units) {
        if (subject == OfPoints.DISTANCE && dimension instanceof Dimension.Linear line) {
            return coordinates(line.delta().max(line.delta().negated()), "Δ", units);
        }
        if (subject == OfPoints.CIRCLE && dimension instanceof Dimension.Radial circle) {
            return "centre " + coordinates(circle.centre(), "", units);
        }
        boolean differs =
                minimum != null && (quantity != Quantity.LENGTH || Math.abs(minimum - value) > 1e-6 * value + error);
        return subject instanceof OfPoints
                ? ""
                : subject.text()
                        + (axisDistance == null
                                ? ""
                                : axisDistance == 0 ? ", they meet" : ", " + units.length(axisDistance) + " apart")
                        + (differs
                                ? (axisDistance == null ? ", minimum " : "; minimum between the features ")
                                        + units.length(
                                                Objects.requireNonNull(minimum),
                                                quantity == Quantity.LENGTH ? error : 0)
                                : "")
                        + (error > 0 ? ", fitted" : clearance == Clearance.ON_FACETS ? ", on facets" : "")
                        + (clearance == Clearance.INTERFERENCE ? "; the parts overlap here" : "");
    }

    private String coordinates(Vec3 point, String prefix, Units units) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> prefix + "xyz".charAt(axis) + " " + units.component(point.get(axis), value, error))
                .collect(Collectors.joining("  "));
    }
}
