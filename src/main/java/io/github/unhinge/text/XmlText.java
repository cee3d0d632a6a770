package io.github.unhinge.text;

import java.util.regex.Pattern;

/** Writes a user's text into XML 1.0. */
public final class XmlText {
    /** What XML 1.0 cannot hold, even as a reference. A surrogate matches only if it is not one of a pair. */
    public static final Pattern FORBIDDEN =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private XmlText() {}

    /**
     * For an element's content, or an attribute in double quotation marks. A parser changes tabs and line breaks unless
     * they are references. A forbidden character becomes a question mark.
     */
    public static String escaped(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll("?")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }
}
