package io.github.unhinge.format.dxf.dimension;

import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMADEC;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMAZIN;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMDEC;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMDSEP;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMLFAC;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMLIM;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMLUNIT;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMPOST;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMRND;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMTDEC;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMTFAC;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMTM;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMTOL;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMTP;
import static io.github.unhinge.format.dxf.dimension.DimensionStyle.DimensionVariable.DIMZIN;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Formats the value of a dimension that the file does not draw, as the string of an MTEXT. */
record DimensionValueText(DimensionStyle style) {
    private static final int ENGINEERING = 3;
    private static final int ARCHITECTURAL = 4;
    private static final int FRACTIONAL = 5;
    private static final int NO_LEADING_ZERO = 4;
    private static final int NO_TRAILING_ZEROS = 8;
    private static final int MAX_DECIMALS = 8;
    private static final int INCHES_IN_A_FOOT = 12;

    /** A length, after a sign such as R, with the style's prefix, suffix and tolerance. */
    String length(String sign, double measured) {
        double scaled = measured * Math.abs(style.get(DIMLFAC));
        double step = style.get(DIMRND);
        double value = step > 0 ? Math.rint(scaled / step) * step : scaled;
        double plus = style.get(DIMTP);
        double minus = style.get(DIMTM);
        String figure = style.isOn(DIMLIM)
                ? stack(deviation(value + plus), deviation(value - minus))
                : inUnits(value, places(DIMDEC));
        String pattern = style.text(DIMPOST);
        String worded = pattern.contains("<>") ? pattern.replace("<>", figure) : sign + figure + pattern;
        String signed = pattern.startsWith("<>") ? sign + worded : worded;
        if (!style.isOn(DIMTOL) || style.isOn(DIMLIM)) {
            return signed;
        }
        return signed + (plus == minus ? "±" + deviation(plus) : stack(signed(plus), signed(-minus)));
    }

    String angle(double degrees) {
        int places = places(style.get(DIMADEC) < 0 ? DIMDEC : DIMADEC);
        return decimal(degrees, places, (int) style.get(DIMAZIN) << 2) + "°";
    }

    private int places(DimensionStyle.DimensionVariable variable) {
        return Math.max(0, Math.min(MAX_DECIMALS, (int) style.get(variable)));
    }

    private String stack(String upper, String lower) {
        return "{\\H" + BigDecimal.valueOf(style.get(DIMTFAC)).toPlainString() + "x;\\S" + upper + "^ " + lower + ";}";
    }

    private String signed(double value) {
        return (value > 0 ? "+" : value < 0 ? "-" : " ") + deviation(Math.abs(value));
    }

    private String deviation(double value) {
        return decimal(value, places(DIMTDEC), (int) style.get(DIMZIN));
    }

    private String inUnits(double value, int places) {
        int units = (int) style.get(DIMLUNIT);
        if (units != ENGINEERING && units != ARCHITECTURAL && units != FRACTIONAL) {
            return decimal(value, places, (int) style.get(DIMZIN));
        }
        double parts = Math.pow(units == ENGINEERING ? 10 : 2, places);
        double rounded = Math.rint(value * parts) / parts;
        if (units == FRACTIONAL) {
            return fraction(rounded, (long) parts);
        }
        long feet = (long) (rounded / INCHES_IN_A_FOOT);
        double inches = rounded - (double) feet * INCHES_IN_A_FOOT;
        return (feet > 0 ? feet + "'-" : "")
                + (units == ENGINEERING ? decimal(inches, places, NO_TRAILING_ZEROS) : fraction(inches, (long) parts))
                + "\"";
    }

    private static String fraction(double value, long parts) {
        long whole = (long) value;
        long numerator = Math.round((value - (double) whole) * (double) parts);
        long common = Long.lowestOneBit(numerator);
        return numerator == 0
                ? Long.toString(whole)
                : (whole > 0 ? whole + " " : "") + numerator / common + "/" + parts / common;
    }

    /** A value that is not finite results from a fault, and gives no text. */
    private String decimal(double value, int places, int zeros) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
        String digits = ((zeros & NO_TRAILING_ZEROS) != 0 ? rounded.stripTrailingZeros() : rounded).toPlainString();
        String shown = (zeros & NO_LEADING_ZERO) != 0 && digits.startsWith("0.") ? digits.substring(1) : digits;
        return style.get(DIMDSEP) == ',' ? shown.replace('.', ',') : shown;
    }
}
