package io.github.unhinge.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.github.unhinge.camera.RefusedException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Reads numbers as programs and people write them: with Fortran exponents, decimal commas or a true minus sign. */
public final class NumberParser {
    private static final int MAX_LENGTH = 1000;
    /** Fortran drops the letter from an exponent of three digits. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("(\\.\\d++)([+-]\\d{3})$");

    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+\\-−]?[1-9]\\d{0,2},\\d{3}");

    private NumberParser() {}

    /** The number in some bytes of a file, or NaN if they are not one. Programs write no thousands separators. */
    public static double parse(byte[] text, int from, int to) {
        double plain = parsePlain(text, from, to);
        return Double.isNaN(plain) && to - from <= MAX_LENGTH
                ? parseLeniently(new String(text, from, to - from, StandardCharsets.UTF_8))
                : plain;
    }

    /** The same for a word that has already been decoded. */
    public static double parse(String word) {
        byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
        return parse(bytes, 0, bytes.length);
    }

    /**
     * Like {@link #parse(byte[], int, int)}, but returns NaN for anything except plain decimal or exponent notation.
     */
    public static double parsePlain(byte[] text, int from, int to) {
        return to - from <= MAX_LENGTH && isPlain(text, from, to)
                ? JavaDoubleParser.parseDouble(text, from, to - from)
                : Double.NaN;
    }

    /**
     * The finite number that a person typed.
     *
     * @throws RefusedException with the cause, if it is not one
     */
    public static double parseTyped(String text) {
        String word = text.strip();
        if (THOUSANDS_OR_DECIMALS.matcher(word).matches()) {
            throw new RefusedException(
                    Quote.of(word) + " is ambiguous; write " + word.replace(',', '.') + " or " + word.replace(",", ""));
        }
        double value = parseLeniently(word);
        if (!Double.isFinite(value)) {
            throw new RefusedException(Quote.of(word) + " is not a finite number");
        }
        return value;
    }

    private static double parseLeniently(String word) {
        String unlisted = word.endsWith(",") ? word.substring(0, word.length() - 1) : word;
        String usual =
                unlisted.replace('−', '-').replace(',', '.').replace('D', 'e').replace('d', 'e');
        byte[] text = BARE_EXPONENT.matcher(usual).replaceFirst("$1e$2").getBytes(StandardCharsets.UTF_8);
        return isPlain(text, 0, text.length) ? JavaDoubleParser.parseDouble(text) : Double.NaN;
    }

    /** The library alone would also accept {@code 1f}, hexadecimal and NaN. */
    private static boolean isPlain(byte[] text, int from, int to) {
        int start = afterSign(text, from, to);
        int at = afterDigits(text, start, to);
        int digits = at - start;
        if (at < to && text[at] == '.') {
            int fraction = at + 1;
            at = afterDigits(text, fraction, to);
            digits += at - fraction;
        }
        if (at < to && (text[at] | 0x20) == 'e') {
            int exponent = afterSign(text, at + 1, to);
            at = afterDigits(text, exponent, to);
            if (at == exponent) {
                return false;
            }
        }
        return digits > 0 && at == to;
    }

    private static int afterSign(byte[] text, int at, int to) {
        return at < to && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
    }

    private static int afterDigits(byte[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] >= '0' && text[at] <= '9') {
            at++;
        }
        return at;
    }
}
