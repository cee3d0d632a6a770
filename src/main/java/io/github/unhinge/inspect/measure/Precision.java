package io.github.unhinge.inspect.measure;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.feature.Hole;
import io.github.unhinge.text.NumberText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Writes measured values, with no more digits than they deserve.
 *
 * @param decimals as many as every length gets; null for five significant digits
 * @param terse whether the unit and the sign of a fitted value are left out, as on a sheet that states both once
 */
public record Precision(Units units, @Nullable Integer decimals, boolean terse) {

    private static final int DIGITS = 5;

    public static Precision of(Units units) {
        return new Precision(units, null, false);
    }

    public Precision tersely() {
        return new Precision(units, decimals, true);
    }

    /** A length that may be off by an error. */
    public String length(double value, double error) {
        return number(units.convert(value), units.convert(error)) + suffix("");
    }

    public String area(double value, double error) {
        return number(units.convert(units.convert(value)), units.convert(units.convert(error))) + suffix("²");
    }

    /** A coordinate, to the digits of a length that it is a part of. */
    public String coordinate(double value, double whole, double error) {
        double step = Math.max(Double.MIN_NORMAL, units.convert(whole) * 1e-4);
        return decimals == null
                ? NumberText.toStep(units.convert(value), Math.max(step, stepOf(units.convert(error))))
                : number(units.convert(value), units.convert(error));
    }

    public String angle(double degrees, double error) {
        return NumberText.toStep(degrees, Math.max(decimals == null || decimals > 1 ? 0.01 : 0.1, stepOf(error))) + "°";
    }

    /** What stands before a value that was fitted. */
    public String sign(double error) {
        return error > 0 && !terse ? "≈ " : "";
    }

    /** Such as "4 × Ø6.6 mm through". */
    public String holes(Hole hole, int count) {
        return (count > 1 ? NumberText.count(count) + " × " : "") + "Ø" + length(hole.diameter(), 2 * hole.error())
                + " " + depth(hole);
    }

    /** Such as "through" or "× 12 mm deep". */
    public String depth(Hole hole) {
        return hole.through() ? "through" : "× " + length(hole.depth(), 2 * hole.error()) + " deep";
    }

    /** Such as ", 20° to Z"; empty for a hole along an axis. */
    public String slant(Hole hole) {
        Vec3 axis = hole.axis();
        double degrees = Math.toDegrees(Math.acos(Math.min(1, axis.maxAbs())));
        String nearest = Math.abs(axis.z()) == axis.maxAbs() ? "Z" : Math.abs(axis.y()) == axis.maxAbs() ? "Y" : "X";
        return degrees < 0.05
                ? ""
                : ", " + angle(degrees, Math.toDegrees(hole.error() / hole.depth())) + " to " + nearest;
    }

    private String number(double value, double error) {
        double step = stepOf(error);
        if (decimals == null) {
            return step > Math.abs(value) * Math.pow(10, 1 - DIGITS) / 10
                    ? NumberText.rounded(Double.parseDouble(NumberText.toStep(value, step)), DIGITS)
                    : NumberText.rounded(value, DIGITS);
        }
        int places = step > 0 ? Math.min(decimals, (int) -Math.round(Math.log10(step))) : decimals;
        return new BigDecimal(NumberText.rounded(value, 12))
                .setScale(places, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** The least power of ten that an error does not exceed. */
    private static double stepOf(double error) {
        return error > 0 ? Math.pow(10, Math.ceil(Math.log10(error))) * (1 + 1e-9) : 0;
    }

    private String suffix(String power) {
        Unit unit = units.shown();
        return unit == null || terse ? "" : " " + unit.symbol() + power;
    }
}
