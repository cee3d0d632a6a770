package io.github.unhinge.format;

import io.github.unhinge.text.Encodings;
import io.github.unhinge.text.Numbers;
import io.github.unhinge.text.Quote;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Walks a text file by lines and words without making strings. It takes any encoding that {@link Encodings} does, and
 * LF, CRLF or CR.
 */
final class TextScanner implements Closeable {
    /** What {@link #integer} gives for a word that is not one. */
    static final long NOT_AN_INTEGER = Long.MIN_VALUE;

    private static final int LONGEST_LINE = 1 << 24;
    private static final int MOST_DIGITS = 18;

    private final InputStream in;
    private final boolean hashComments;
    private byte[] buffer = new byte[1 << 16];
    private int filled;
    private int lineEnd = -1;
    private boolean endedWithReturn;
    private int wordStart;
    private int wordEnd;
    private long line;

    /** With {@code hashComments}, a {@code #} ends the words of its line. */
    TextScanner(InputStream in, boolean hashComments) throws IOException {
        this.in = Encodings.narrowed(in);
        this.hashComments = hashComments;
    }

    /** Goes to the start of the next line; false at the end of the file. */
    boolean nextLine() throws IOException {
        int start = Math.min(lineEnd + 1, filled);
        int at = start;
        while (true) {
            if (endedWithReturn && at < filled) {
                endedWithReturn = false;
                if (buffer[at] == '\n') {
                    start = ++at;
                }
            }
            while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            if (at < filled) {
                endedWithReturn = buffer[at] == '\r';
                break;
            }
            at -= start;
            boolean more = refill(start);
            start = 0;
            if (!more) {
                break;
            }
        }
        wordStart = start;
        wordEnd = start;
        lineEnd = at;
        if (start == filled) {
            return false;
        }
        line++;
        return true;
    }

    /** Goes to the next word of this line; false if there is none. */
    boolean nextWord() {
        int at = wordEnd;
        for (int blank; at < lineEnd && (blank = blankLength(at)) > 0; ) {
            at += blank;
        }
        wordStart = at;
        while (at < lineEnd && blankLength(at) == 0 && !(hashComments && buffer[at] == '#')) {
            at++;
        }
        wordEnd = at;
        return wordEnd > wordStart;
    }

    /** Goes to the next word, on this line or a later one; false at the end of the file. */
    boolean nextWordOnAnyLine() throws IOException {
        while (!nextWord()) {
            if (!nextLine()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the word is this lower-case keyword, in any case. */
    boolean is(String keyword) {
        return wordEnd - wordStart == keyword.length() && matches(wordStart, keyword);
    }

    /** If the word ends in this character, drops it from the word. */
    boolean dropLast(char last) {
        if (wordEnd == wordStart || buffer[wordEnd - 1] != last) {
            return false;
        }
        buffer[--wordEnd] = ' ';
        return true;
    }

    boolean hasWord() {
        return wordEnd > wordStart;
    }

    /** The word as a number, or NaN if it is not one. */
    double number() {
        return Numbers.parse(buffer, wordStart, wordEnd);
    }

    /** The word, up to any slash, as a whole number; else {@link #NOT_AN_INTEGER}. */
    long integer() {
        boolean negative = hasWord() && buffer[wordStart] == '-';
        int first = negative || (hasWord() && buffer[wordStart] == '+') ? wordStart + 1 : wordStart;
        long value = 0;
        int at = first;
        for (; at < wordEnd && buffer[at] != '/'; at++) {
            int digit = buffer[at] - '0';
            if (digit < 0 || digit > 9 || at - first == MOST_DIGITS) {
                return NOT_AN_INTEGER;
            }
            value = 10 * value + digit;
        }
        return at == first ? NOT_AN_INTEGER : negative ? -value : value;
    }

    String word() {
        return Encodings.decode(buffer, wordStart, wordEnd);
    }

    /** The word, for a message. */
    String quoted() {
        return Quote.of(word());
    }

    /** Takes what is left of the line, without the blanks round it. A {@code #} in it is kept. */
    String rest() {
        return takeUpTo(lineEnd);
    }

    /** As {@link #rest}, but stops before this lower-case phrase if the line has it. */
    String restBefore(String phrase) {
        int at = wordEnd;
        while (at < lineEnd && !(at + phrase.length() <= lineEnd && matches(at, phrase))) {
            at++;
        }
        return takeUpTo(at);
    }

    long line() {
        return line;
    }

    /** The line, for a message. */
    String place() {
        return "line " + line;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean matches(int at, String lowerCase) {
        for (int i = 0; i < lowerCase.length(); i++) {
            int c = buffer[at + i];
            if ((c >= 'A' && c <= 'Z' ? c | 0x20 : c) != lowerCase.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private String takeUpTo(int end) {
        String taken = Encodings.decode(buffer, wordEnd, end);
        wordStart = end;
        wordEnd = end;
        return taken.replace('\u00A0', ' ').trim();
    }

    /** Blanks are controls and the space, and also a no-break space or a byte-order mark, as joined files have. */
    private int blankLength(int at) {
        int c = buffer[at];
        if (c >= 0) {
            return c <= ' ' ? 1 : 0;
        }
        if (c == (byte) 0xC2 && at + 1 < lineEnd && buffer[at + 1] == (byte) 0xA0) {
            return 2;
        }
        boolean mark =
                c == (byte) 0xEF && at + 2 < lineEnd && buffer[at + 1] == (byte) 0xBB && buffer[at + 2] == (byte) 0xBF;
        return mark ? 3 : 0;
    }

    /** Moves the unfinished line to the front of the buffer and reads on; false at the end of the file. */
    private boolean refill(int keepFrom) throws IOException {
        filled -= keepFrom;
        if (filled < buffer.length) {
            System.arraycopy(buffer, keepFrom, buffer, 0, filled);
        } else if (filled < LONGEST_LINE) {
            buffer = Arrays.copyOf(buffer, 2 * filled);
        } else {
            throw new Refusal("line " + (line + 1), "the line is longer than the limit of 16 MiB");
        }
        int count = in.readNBytes(buffer, filled, buffer.length - filled);
        filled += count;
        return count > 0;
    }
}
