package io.github.unhinge.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes text that may have a byte-order mark, or be in UTF-16, UTF-32 or a legacy code page. */
public final class Encodings {
    private static final int LOOK_AHEAD = 8;
    private static final Pattern PERCENT_ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    private Encodings() {}

    /** The same text with ASCII as single bytes: UTF-16 and UTF-32 become UTF-8, and a byte-order mark is dropped. */
    public static InputStream asciiCompatible(InputStream in) throws IOException {
        byte[] head = in.readNBytes(LOOK_AHEAD);
        int mark = startsWith(head, "efbbbf") ? 3 : 0;
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head, mark, head.length - mark), in);
        Optional<Charset> wide = wideCharset(head);
        return wide.isEmpty() ? whole : new Utf8Stream(new InputStreamReader(whole, wide.get()));
    }

    /** Decodes narrowed bytes: as UTF-8 if they are that, and else in the likeliest legacy code page. */
    public static String decode(byte[] bytes, int from, int to) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return CodePages.decode(bytes, from, to);
        }
    }

    /** Decodes percent escapes. Unlike a URLDecoder, it keeps a plus sign, and a percent sign that begins no escape. */
    public static byte[] percentDecoded(String text) {
        String bytes = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        return PERCENT_ESCAPE
                .matcher(bytes)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static Optional<Charset> wideCharset(byte[] head) {
        if (startsWith(head, "fffe0000") || startsWith(head, "0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(head, "fffe") || startsWith(head, "feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // With no mark, ASCII in UTF-16 shows as a zero in every other byte.
        if (head.length == LOOK_AHEAD) {
            if (head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0) {
                return Optional.of(StandardCharsets.UTF_16LE);
            }
            if (head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0) {
                return Optional.of(StandardCharsets.UTF_16BE);
            }
        }
        return Optional.empty();
    }

    private static boolean startsWith(byte[] head, String hex) {
        return HexFormat.of().formatHex(head).startsWith(hex);
    }

    /** Encodes the characters of a reader as UTF-8. */
    private static final class Utf8Stream extends TranscodingStream {
        private static final int CHUNK = 8192;

        private final Reader reader;
        private final char[] chars = new char[CHUNK + 1];

        Utf8Stream(Reader reader) {
            super(reader);
            this.reader = reader;
        }

        @Override
        protected byte[] nextChunk() throws IOException {
            int count = reader.read(chars, 0, CHUNK);
            if (count <= 0) {
                return new byte[0];
            }
            if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) == 1) {
                count++;
            }
            return new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
        }
    }
}
