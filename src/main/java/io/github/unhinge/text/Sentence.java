package io.github.unhinge.text;

import java.util.List;

/** Turns a cause or a warning, which begins in lower case to follow a colon, into text that stands alone. */
public final class Sentence {
    private Sentence() {}

    /** With a capital and a full stop. */
    public static String of(String clause) {
        return capitalised(clause) + ".";
    }

    /** One item or more, such as "normals, UVs and textures". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
    }

    /** A first word that may be a file's name or an option stays as it is. */
    public static String capitalised(String text) {
        return text.matches("(?s)[a-z]+( .*)?") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
