package io.github.unhinge.text;

/** Turns a cause or a warning, which begins in lower case to follow a colon, into text that stands alone. */
public final class Sentence {
    private Sentence() {}

    /** With a capital and a full stop. */
    public static String of(String clause) {
        return capitalised(clause) + ".";
    }

    /** A first word that may be a file's name or an option stays as it is. */
    public static String capitalised(String text) {
        return text.matches("(?s)[a-z]+( .*)?") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
