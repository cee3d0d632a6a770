package io.github.unhinge.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers, the same in every locale. */
public final class NumberText {
    private static final int ALL_DIGITS = 17;

    private NumberText() {}

    /** The fewest digits that read back as the same double. */
    public static String exact(double value) {
        // Double.toString is not always shortest on Java 17, so its text would differ between Java versions.
        // Jackson's is, and is also the nearest of its length, except at a power of two and below the normal range.
        double size = Math.abs(value);
        if (size > Double.MIN_NORMAL && size <= Double.MAX_VALUE && size != Math.scalb(1.0, Math.getExponent(size))) {
            return write(new BigDecimal(NumberOutput.toString(value, true)));
        }
        for (int digits = 1; digits < ALL_DIGITS; digits++) {
            String text = rounded(value, digits);
            if (Double.parseDouble(text) == value) {
                return text;
            }
        }
        return rounded(value, ALL_DIGITS);
    }

    /** Four significant digits, for a label. */
    public static String brief(double value) {
        return rounded(value, 4);
    }

    /** At most this many significant digits, with an exponent only for very large and very small numbers. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? write(significant(value, digits)) : Double.toString(value);
    }

    /** At most this many significant digits, always with an exponent. */
    public static String scientific(double value, int digits) {
        return Double.isFinite(value) ? withExponent(significant(value, digits)) : Double.toString(value);
    }

    /**
     * Rounds to the power of ten at or below a step, such as a coordinate to the size of a pixel. A step that is not a
     * positive, finite number rounds nothing.
     */
    public static String toStep(double value, double step) {
        if (!(Double.isFinite(value) && Double.isFinite(step) && step > 0)) {
            return exact(value);
        }
        int decimals = -(int) Math.floor(Math.log10(step));
        BigDecimal rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
        return write(rounded.round(new MathContext(ALL_DIGITS)));
    }

    /** Writes a count with commas between the thousands. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A count with its noun, such as "1 edge", "8,214 edges" or "3 vertices". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun(count, noun);
    }

    /** A singular noun in the form that a count takes. */
    public static String noun(long count, String noun) {
        return count == 1 ? noun : plural(noun);
    }

    /** A verb such as "is" or "differs", in the form that agrees with a count. */
    public static String verb(long count, String verb) {
        if (count == 1) {
            return verb;
        }
        return switch (verb) {
            case "is" -> "are";
            case "was" -> "were";
            case "has" -> "have";
            default -> verb.substring(0, verb.length() - (verb.endsWith("sses") ? 2 : 1));
        };
    }

    /** A count with its noun and their verb, such as "1 part differs" or "2 outlines are". */
    public static String count(long count, String noun, String verb) {
        return count(count, noun) + " " + verb(count, verb);
    }

    /** The end of a list that has left some items out, such as " and 3 more"; empty if it has left none. */
    public static String andMore(long leftOut) {
        return leftOut > 0 ? " and " + count(leftOut) + " more" : "";
    }

    private static String plural(String noun) {
        if (noun.endsWith("vertex")) {
            return noun.substring(0, noun.length() - 2) + "ices";
        }
        if (noun.endsWith("ty")) {
            return noun.substring(0, noun.length() - 1) + "ies";
        }
        return noun + (noun.endsWith("sh") || noun.endsWith("ch") ? "es" : "s");
    }

    private static BigDecimal significant(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static String write(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = exponent(bare);
        return bare.signum() == 0 || (exponent >= -5 && exponent < 9) ? bare.toPlainString() : withExponent(bare);
    }

    private static String withExponent(BigDecimal number) {
        int exponent = exponent(number);
        return number.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }
}
