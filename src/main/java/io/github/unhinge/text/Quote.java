package io.github.unhinge.text;

/** Puts a user's text into a message, so that it stays on one line and cannot steer a terminal. */
public final class Quote {
    private static final int LONGEST = 40;

    private Quote() {}

    /** In quotation marks, and cut short if it is long. */
    public static String of(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST;
        String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…" : text;
        return '"' + printable(shown) + '"';
    }

    /** With each control character replaced by a question mark. */
    public static String printable(String text) {
        char[] shown = text.toCharArray();
        for (int i = 0; i < shown.length; i++) {
            shown[i] = Character.isISOControl(shown[i]) ? '?' : shown[i];
        }
        return new String(shown);
    }
}
