package io.github.unhinge.format.ply;

import io.github.unhinge.format.reader.ScalarType;
import io.github.unhinge.text.NumberText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The values of a binary PLY file. */
final class PlyBinaryValues implements PlyValues {
    private final InputStream in;
    private final ByteBuffer buffer;

    /** The file offset of the buffer's first byte. */
    private long offset;

    private int filled;
    private int start;
    private int end;
    private ScalarType type = ScalarType.UINT8;

    /** The stream must be at the start of the file; the header is skipped here. */
    PlyBinaryValues(InputStream in, ByteOrder order, long headerLines) throws IOException {
        this.in = in;
        this.buffer = ByteBuffer.allocate(1 << 16).order(order);
        skipLines(headerLines);
    }

    /**
     * Skips the header. The data may begin with an LF byte, so an LF after the header's last CR is taken as data if the
     * previous line ended in CR alone.
     */
    private void skipLines(long count) throws IOException {
        boolean returnAlone = false;
        for (long left = count; left > 0 && has(1); ) {
            byte next = buffer.get(end++);
            if (next == '\r' || next == '\n') {
                left--;
                boolean pair = next == '\r' && has(1) && buffer.get(end) == '\n';
                if (pair && !(left == 0 && returnAlone)) {
                    end++;
                }
                returnAlone = next == '\r' && !pair;
            }
        }
    }

    @Override
    public void nextRow() {
        // Binary rows have no separator.
    }

    @Override
    public boolean next(ScalarType nextType, boolean mayWrap) throws IOException {
        if (!has(nextType.bytes)) {
            start = filled;
            throw new EOFException();
        }
        type = nextType;
        start = end;
        end += nextType.bytes;
        return true;
    }

    @Override
    public double value() {
        return type.get(buffer, start);
    }

    @Override
    public boolean isNaN() {
        return Double.isNaN(value());
    }

    @Override
    public String shown() {
        return type.isInteger() ? Long.toString((long) value()) : NumberText.brief(value());
    }

    @Override
    public String place() {
        return "byte " + (offset + start);
    }

    @Override
    public boolean hasMore() throws IOException {
        while (has(1)) {
            start = end++;
            if (Byte.toUnsignedInt(buffer.get(start)) > ' ') {
                return true;
            }
        }
        return false;
    }

    private boolean has(int bytes) throws IOException {
        if (filled - end < bytes) {
            filled -= end;
            System.arraycopy(buffer.array(), end, buffer.array(), 0, filled);
            offset += end;
            end = 0;
            filled += in.readNBytes(buffer.array(), filled, buffer.capacity() - filled);
        }
        return filled - end >= bytes;
    }
}
