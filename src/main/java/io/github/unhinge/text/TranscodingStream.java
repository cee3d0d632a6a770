package io.github.unhinge.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream of text that is converted to another encoding, a chunk at a time. */
public abstract class TranscodingStream extends InputStream {
    private final Closeable input;
    private ByteBuffer chunk = ByteBuffer.allocate(0);

    protected TranscodingStream(Closeable input) {
        this.input = input;
    }

    /** Converts the next chunk of the input. It is empty only at the end. */
    protected abstract byte[] nextChunk() throws IOException;

    @Override
    public int read() throws IOException {
        return fill() ? chunk.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, chunk.remaining());
        chunk.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private boolean fill() throws IOException {
        if (!chunk.hasRemaining()) {
            chunk = ByteBuffer.wrap(nextChunk());
        }
        return chunk.hasRemaining();
    }
}
