package io.github.unhinge.text;

import java.util.regex.Pattern;

/** Prepares a user's text for a message, so that it stays on one line and sends no control codes to a terminal. */
public final class Quote {
    private static final int MAX_LENGTH = 40;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Quote() {}

    /** Puts text in quotation marks, and shortens it if it is long. */
    public static String of(String text) {
        return '"' + printable(shortened(text, MAX_LENGTH)) + '"';
    }

    /** Cuts text after so many characters, and marks the cut with an ellipsis. */
    public static String shortened(String text, int length) {
        boolean cut = text.codePointCount(0, text.length()) > length;
        return cut ? text.substring(0, text.offsetByCodePoints(0, length)) + "…" : text;
    }

    /** Replaces each control character with a question mark. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** A name for paper, with a question mark for each character that XML cannot hold, or that is not printed. */
    public static String legible(String name) {
        return printable(name).replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
    }
}
