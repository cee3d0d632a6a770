package io.github.unhinge.export.sheet.annotation.size;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.PlacedAnnotation;
import io.github.unhinge.document.Units;
import io.github.unhinge.document.pmi.Meaning;
import io.github.unhinge.document.pmi.StatedDimension;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.inspect.measure.Measurement;
import io.github.unhinge.inspect.measure.MeasurementResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a measured value as a drawing does, with the user's tolerance or else the file's. */
public final class DimensionText {
    /** A stated value is the model's if they agree to this fraction, which allows for the digits of a drawing in inches. */
    private static final double SAME_VALUE = 1e-3;

    private DimensionText() {}

    /** Such as "Ø8 H7 through", "R3" or "curved edge 12.5". */
    public static String of(Measurement measurement, MeasurementResult result, Units units) {
        String sphere = result.dimension() instanceof Dimension.Radial round
                        && round.axis().equals(Vec3.ZERO)
                ? "S"
                : "";
        PlacedAnnotation stated = result.stated().dimension();
        return (namesSubject(result) ? result.subject().text() + " " : "")
                + result.label(units, "", value -> {
                    String plain = sphere + value;
                    if (!measurement.tolerance().isNone()) {
                        return (plain + " " + measurement.tolerance().text(result.quantity(), units)).strip();
                    }
                    return stated == null ? plain : stated(stated, result.value(), plain, units);
                });
    }

    /** A bare number on a leader would not say what it measures. */
    static boolean namesSubject(MeasurementResult result) {
        boolean bare = result.quantity() == MeasurementResult.Quantity.LENGTH
                || result.quantity() == MeasurementResult.Quantity.ANGLE;
        return bare
                && (result.dimension() instanceof Dimension.Pointer || result.dimension() instanceof Dimension.Chain);
    }

    /** What else the file states of the measured face, such as its geometric tolerances, a line each. */
    public static List<String> frames(MeasurementResult result, Units units) {
        return result.stated().others().stream()
                .filter(each -> !each.equals(result.stated().dimension()))
                .map(each -> (each.meaning() instanceof Meaning.DatumLetter ? "datum " : "") + each.text(units))
                .distinct()
                .toList();
    }

    /**
     * Deviations belong to the file's nominal value, which is therefore written in place of the model's. If the model is outside them, both are.
     *
     * @param measured for a radius, still the diameter
     */
    static String stated(PlacedAnnotation annotation, double measured, String plain, Units units) {
        if (!(annotation.meaning() instanceof StatedDimension dimension) || !dimension.hasValue()) {
            return plain;
        }

        Double nominal = dimension.nominal();
        if (nominal == null && dimension.minimum() == null && dimension.maximum() == null) {
            return plain + " " + dimension.tolerance(annotation.lengthWriter(units));
        }

        return agrees(annotation, measured)
                ? annotation.text(units)
                : plain + " (stated " + annotation.text(units) + ")";
    }

    /** Whether a value is a dimension's nominal one, or within its limits. */
    static boolean agrees(PlacedAnnotation annotation, double measured) {
        if (!(annotation.meaning() instanceof StatedDimension dimension) || !dimension.hasValue()) {
            return false;
        }

        Double nominal = dimension.nominal();
        double value = measured / (dimension.isAngle() ? 1 : annotation.length(dimension.isRadius() ? 2 : 1));
        double least = limit(dimension.minimum(), nominal, dimension.lower(), Double.NEGATIVE_INFINITY);
        double most = limit(dimension.maximum(), nominal, dimension.upper(), Double.POSITIVE_INFINITY);
        return (nominal != null && Math.abs(value - nominal) <= SAME_VALUE * value)
                || (value >= least - SAME_VALUE * value && value <= most + SAME_VALUE * value);
    }

    private static double limit(
            @Nullable Double stated, @Nullable Double nominal, @Nullable Double deviation, double none) {
        return stated != null ? stated : nominal == null ? none : nominal + (deviation == null ? 0 : deviation);
    }
}
