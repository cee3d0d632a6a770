package io.github.unhinge.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Fills blocks with whole lines. */
final class LineLoader implements ReadAhead.Loader<TextBlock> {
    private static final int LONGEST_LINE = 1 << 24;
    private static final int FIRST_BLOCK = 1 << 13;
    private static final int USUAL_BLOCK = 1 << 17;

    /** The loader does not know the line's number; the scanner does. */
    static final class LineTooLong extends IOException {
        LineTooLong() {
            super("the line is longer than the limit of 16 MiB");
        }
    }

    private final InputStream in;
    private byte[] unfinished = new byte[0];
    private int size = FIRST_BLOCK;

    LineLoader(InputStream in) {
        this.in = in;
    }

    @Override
    public boolean load(TextBlock block) throws IOException {
        // One more, for the break that a last line may lack.
        if (block.bytes.length <= unfinished.length + size) {
            block.bytes = new byte[unfinished.length + size + FIRST_BLOCK];
        }
        size = Math.min(USUAL_BLOCK, 2 * size);
        int filled = unfinished.length;
        System.arraycopy(unfinished, 0, block.bytes, 0, filled);
        while (true) {
            filled += in.readNBytes(block.bytes, filled, block.bytes.length - 1 - filled);
            boolean atEnd = filled < block.bytes.length - 1;
            if (atEnd && filled > 0 && block.bytes[filled - 1] != '\n' && block.bytes[filled - 1] != '\r') {
                block.bytes[filled++] = '\n';
            }
            block.length = atEnd ? filled : afterLastBreak(block.bytes, filled);
            if (atEnd || block.length > 0) {
                unfinished = Arrays.copyOfRange(block.bytes, block.length, filled);
                return block.length > 0;
            }
            if (filled >= LONGEST_LINE) {
                throw new LineTooLong();
            }
            block.bytes = Arrays.copyOf(block.bytes, Math.min(LONGEST_LINE, 2 * filled) + 1);
        }
    }

    /** A return at the very end may be half of a break. */
    private static int afterLastBreak(byte[] bytes, int filled) {
        int at = bytes[filled - 1] == '\r' ? filled - 1 : filled;
        while (at > 0 && bytes[at - 1] != '\n' && bytes[at - 1] != '\r') {
            at--;
        }
        return at;
    }
}
