package io.github.unhinge.format.reader;

import io.github.unhinge.task.Progress;
import java.io.IOException;
import java.io.InputStream;

/** Tells a listener how many bytes have been read, and stops when the load is cancelled. */
public final class CountingStream extends InputStream {
    /** Receives the running total after each read, and may stop the reading by throwing. */
    public interface CountListener {
        void counted(long bytes) throws IOException;
    }

    private final InputStream in;
    private final CountListener listener;
    private long count;

    public CountingStream(InputStream in, CountListener listener) {
        this.in = in;
        this.listener = listener;
    }

    public long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Progress.stopIfCancelled();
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
