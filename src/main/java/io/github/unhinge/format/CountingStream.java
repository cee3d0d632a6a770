package io.github.unhinge.format;

import java.io.IOException;
import java.io.InputStream;

/** Tells a listener how many bytes have been read, and stops when the load is cancelled. */
final class CountingStream extends InputStream {
    /** May stop the reading by throwing. */
    interface Listener {
        void counted(long bytes) throws IOException;
    }

    private final InputStream in;
    private final Listener listener;
    private long count;

    CountingStream(InputStream in, Listener listener) {
        this.in = in;
        this.listener = listener;
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Source.stopIfCancelled();
        int read = in.read(into, offset, length);
        if (read > 0) {
            count += read;
            listener.counted(count);
        }
        return read;
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
