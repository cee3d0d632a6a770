package io.github.unhinge.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * Guesses the code page of text that is not UTF-8 and declares none. The guess is Windows-1252 unless the bytes are
 * unlike any Western word. The user's locale is ignored, so that a file reads the same everywhere.
 */
final class CodePages {
    /** Two kana or common kanji in a row. In Windows-1252 their first bytes are mostly punctuation. */
    private static final Pattern JAPANESE = Pattern.compile("(?:[\\x81-\\x83\\x88-\\x98][\\x40-\\x7E\\x80-\\xFC]){2}");

    /**
     * Matches a run of bytes above ASCII, which is rare in Western words: their accented letters stand among plain
     * ones.
     */
    private static final Pattern FOREIGN_WORD =
            Pattern.compile("[\\x80-\\xFF]{4}|(?<![A-Za-z])[\\x80-\\xFF]{3}(?![A-Za-z])");

    private static final Pattern ASCII = Pattern.compile("\\p{ASCII}++");
    private static final Pattern COMMON_ACCENTS = Pattern.compile("(?iu)[äöüßéèàçñåøæ]++");
    private static final Pattern CYRILLIC_CAPITALS = Pattern.compile("[\\xC0-\\xDF]++");

    /** The first level of GB 2312, and its punctuation. */
    private static final Pattern COMMON_HANZI = Pattern.compile("(?:[\\xA1\\xA3\\xB0-\\xD7][\\xA1-\\xFE])++");

    /** The Russian alphabet in Windows-1251, with the letters that Ukrainian adds and the numero sign. */
    private static final Pattern CYRILLIC =
            Pattern.compile("[\\xC0-\\xFF\\xA8\\xB8\\xAA\\xBA\\xAF\\xBF\\xB2\\xB3\\xB9]++");

    private static final String WESTERN = "windows-1252";

    private CodePages() {}

    static String decode(byte[] bytes, int from, int to) {
        String page = likeliest(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1));
        String text = new String(bytes, from, to - from, Charset.forName(Charset.isSupported(page) ? page : WESTERN));
        return text.indexOf(0xFFFD) < 0 ? text : new String(bytes, from, to - from, Charset.forName(WESTERN));
    }

    /** Each character of the argument is one byte of the text. */
    private static String likeliest(String bytes) {
        if (JAPANESE.matcher(bytes).find()) {
            return "windows-31j";
        }
        String high = ASCII.matcher(bytes).replaceAll("");
        if (!FOREIGN_WORD.matcher(bytes).find() || COMMON_ACCENTS.matcher(high).matches()) {
            return WESTERN;
        }
        if (COMMON_HANZI.matcher(high).matches()
                && !CYRILLIC_CAPITALS.matcher(high).matches()) {
            return "GBK";
        }
        return CYRILLIC.matcher(high).matches() ? "windows-1251" : WESTERN;
    }
}
