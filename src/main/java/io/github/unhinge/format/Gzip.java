package io.github.unhinge.format;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.CountingStream;
import io.github.unhinge.format.reader.ExpansionLimit;
import io.github.unhinge.format.reader.ImportResult;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.io.IoErrorText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads through gzip. A file is unpacked twice: first for its size, against which readers check declared counts. */
final class Gzip {
    private static final int BUFFER = 1 << 16;
    private static final double SIZING_FRACTION = 0.3;

    private Gzip() {}

    static boolean recognises(ModelInput source) {
        return source.startsWith("\u001F\u008B\b");
    }

    /** Returns the unpacked file. If the data is cut off, that is what precedes the cut, and a fault is recorded. */
    static ModelInput unwrap(ModelInput packed, ImportResult result) throws IOException {

        long size = 0;
        try (CountingStream raw = packed.open(packed.progress().ofRest(SIZING_FRACTION));
                InputStream in = new GZIPInputStream(raw, BUFFER)) {
            byte[] buffer = new byte[BUFFER];
            for (int read; (read = in.read(buffer)) >= 0; ) {
                size += read;
                ExpansionLimit.check(size, raw.count());
            }
        } catch (EOFException cut) {
            if (size == 0) {
                throw new BadFileException("byte " + packed.size(), "the gzip data is cut off");
            }
            result.fault("byte " + packed.size(), "the gzip data is cut off");
        } catch (ZipException damaged) {
            throw new BadFileException("the gzip data is damaged: " + IoErrorText.of(damaged));
        }

        return packed.unpacked(
                packed.name().replaceFirst("(?i)\\.gz$", ""), size, () -> new TruncatedGzipStream(packed.open()));
    }

    private static final class TruncatedGzipStream extends GZIPInputStream {
        TruncatedGzipStream(InputStream packed) throws IOException {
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
