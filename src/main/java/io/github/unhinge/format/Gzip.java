package io.github.unhinge.format;

import io.github.unhinge.io.IoCause;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unwraps a gzipped file. It is unpacked once for its size, which readers check counts against, and again to be read. */
final class Gzip {
    private static final int BUFFER = 1 << 16;
    private static final double SIZING_SHARE = 0.3;

    private Gzip() {}

    static boolean recognises(Source source) {
        return source.startsWith("\u001F\u008B\b");
    }

    /** A stream that is cut off gives what comes before the cut, and a fault. */
    static Source unwrap(Source packed, ImportResult findings) throws IOException {
        packed.progress().beginStage(SIZING_SHARE);
        long size = 0;
        try (CountingStream raw = packed.open();
                InputStream in = new GZIPInputStream(raw, BUFFER)) {
            byte[] buffer = new byte[BUFFER];
            for (int read; (read = in.read(buffer)) >= 0; ) {
                size += read;
                Expansion.check(size, raw.count());
            }
        } catch (EOFException cut) {
            if (size == 0) {
                throw new Refusal("byte " + packed.size(), "the gzip data is cut off");
            }
            findings.fault("byte " + packed.size(), "the gzip data is cut off");
        } catch (ZipException damaged) {
            throw new Refusal("the gzip data is damaged: " + IoCause.of(damaged));
        }
        packed.progress().beginStage(1);
        return packed.unpacked(packed.name().replaceFirst("(?i)\\.gz$", ""), size, () -> new UpToTheCut(packed.open()));
    }

    private static final class UpToTheCut extends GZIPInputStream {
        UpToTheCut(InputStream packed) throws IOException {
            super(packed, BUFFER);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return super.read(into, offset, length);
            } catch (EOFException cut) {
                return -1;
            }
        }
    }
}
