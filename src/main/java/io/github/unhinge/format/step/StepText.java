package io.github.unhinge.format.step;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.text.NumberText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** A file's bytes without its line breaks, which the standard allows anywhere, even within a number. */
final class StepText {
    final byte[] bytes;
    final int length;

    /** For each line break, the place of the byte after it. */
    private final int[] lineStarts;

    /** Takes ownership of the bytes. */
    StepText(byte[] raw) {
        IntList starts = new IntList();
        int kept = 0;
        for (int i = 0; i < raw.length; i++) {
            byte next = raw[i];
            if (next != '\n' && next != '\r') {
                raw[kept++] = next;
            } else if (next == '\n' || i + 1 == raw.length || raw[i + 1] != '\n') {
                starts.add(kept);
            }
        }
        bytes = raw;
        length = kept;
        lineStarts = starts.toArray();
    }

    /** The byte at a place, or 0 beyond the end. */
    int at(int place) {
        return place < length ? bytes[place] & 255 : 0;
    }

    String lineOf(int place) {
        return "line "
                + NumberText.count(1
                        + Arrays.stream(lineStarts)
                                .filter(start -> start <= Math.min(place, length - 1))
                                .count());
    }

    /** The first place from one on that is neither blank nor in a comment. */
    int skipBlanks(int from) {
        int place = from;
        while (place < length && (at(place) <= ' ' || (at(place) == '/' && at(place + 1) == '*'))) {
            place = at(place) == '/' ? afterComment(place) : place + 1;
        }
        return place;
    }

    int afterWord(int from) {
        int place = from;
        for (int c = at(place);
                c == '_' || c == '-' || c == '!' || (c >= '0' && c <= '9') || ((c | 32) >= 'a' && (c | 32) <= 'z');
                c = at(place)) {
            place++;
        }
        return place;
    }

    String word(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
    }

    /**
     * The place after the string that opens at a place. An apostrophe in it should be doubled; where it is not, as some
     * writers have it, what follows shows that the string goes on.
     */
    int afterString(int open) {
        for (int place = open + 1; place < length; place++) {
            if (bytes[place] == '\'' && at(place + 1) == '\'') {
                place++;
            } else if (bytes[place] == '\'' && ",);\0".indexOf(at(skipBlanks(place + 1))) >= 0) {
                return place + 1;
            }
        }
        return length;
    }

    /** The place of the semicolon that ends a statement, or the length if there is none. */
    int endOfStatement(int from) {
        int place = from;
        while (place < length && bytes[place] != ';') {
            place = bytes[place] == '\''
                    ? afterString(place)
                    : bytes[place] == '/' && at(place + 1) == '*' ? afterComment(place) : place + 1;
        }
        return place;
    }

    private int afterComment(int open) {
        int place = open + 2;
        while (place < length && !(bytes[place] == '*' && at(place + 1) == '/')) {
            place++;
        }
        return Math.min(length, place + 2);
    }
}
