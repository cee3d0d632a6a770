package io.github.unhinge.inspect.table;

import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.text.Quote;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One value of a {@link ResultTable}. */
public sealed interface Cell {
    Cell EMPTY = new Words("");

    /** What people read. */
    String text(Units units);

    static Cell of(String text) {
        return new Words(Quote.printable(text));
    }

    static Cell count(long count) {
        return new Amount(Amount.Kind.COUNT, count, 0, "");
    }

    /** Empty for null. */
    static Cell length(@Nullable Double length) {
        return length == null ? EMPTY : new Amount(Amount.Kind.LENGTH, length, 0, "");
    }

    /** Text, which may be a user's. */
    record Words(String text) implements Cell {
        @Override
        public String text(Units units) {
            return text;
        }
    }

    /** Text that holds lengths, and so follows the chosen unit. */
    record Phrase(Function<Units, String> wording) implements Cell {
        @Override
        public String text(Units units) {
            return Quote.printable(wording.apply(units));
        }
    }

    /**
     * A number in the model's unit, or in degrees.
     *
     * @param error no finer digits are written; 0 for the chosen precision
     * @param prefix such as "Ø "
     */
    record Amount(Kind kind, double value, double error, String prefix, boolean isApproximate) implements Cell {
        public Amount(Kind kind, double value, double error, String prefix) {
            this(kind, value, error, prefix, false);
        }

        /** What an amount measures. A coordinate is written without its unit, which its column's heading has. */
        public enum Kind {
            COUNT,
            COORDINATE,
            LENGTH,
            AREA,
            VOLUME,
            ANGLE,
            /** In grams. */
            MASS,
            TEXEL_DENSITY;

            /** Such as "mm²"; empty if there is none. */
            public String symbol(Units units) {
                Unit unit = units.shown();
                if (this == MASS) {
                    return "g";
                }
                if (this == TEXEL_DENSITY) {
                    return "px/" + (unit == null ? "unit" : unit.symbol());
                }
                return this == ANGLE
                        ? "°"
                        : this == COUNT || unit == null
                                ? ""
                                : unit.symbol() + (this == AREA ? "²" : this == VOLUME ? "³" : "");
            }
        }

        @Override
        public String text(Units units) {
            return prefix + (kind == Kind.COUNT ? NumberText.count((long) value) : written(units));
        }

        /** Marked as approximate, unless the error of its fit is 0. */
        public Amount fitted(double fitError) {
            return new Amount(kind, value, error, Units.NONE.approximately(fitError) + prefix, fitError > 0);
        }

        /** The digits alone, which a spreadsheet reads as a number. */
        public String number(Units units) {
            return written(units.tersely()).replace("°", "");
        }

        private String written(Units units) {
            return switch (kind) {
                case COUNT -> Long.toString((long) value);
                case COORDINATE ->
                    units.decimals() == null
                            ? units.coordinate(value, error)
                            : units.inField(value, Math.pow(10, -units.decimals()) / units.convert(1));
                case LENGTH -> error == 0 ? units.length(value) : units.length(value, error);
                case AREA -> error == 0 ? units.area(value) : units.area(value, error);
                case VOLUME -> error == 0 ? units.volume(value) : units.volume(value, error);
                case ANGLE -> units.angle(value, error);
                case MASS -> units.terse() ? NumberText.rounded(value, units.digits()) : Units.NONE.mass(value);
                case TEXEL_DENSITY ->
                    NumberText.rounded(value / units.convert(1), 4) + (units.terse() ? "" : " " + kind.symbol(units));
            };
        }
    }
}
