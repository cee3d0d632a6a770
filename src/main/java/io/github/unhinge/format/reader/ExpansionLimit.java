package io.github.unhinge.format.reader;

/**
 * Limits how far compressed data may expand. Real models compress to about a twentieth of their size, and a
 * decompression bomb to a thousandth.
 */
public final class ExpansionLimit {
    private static final long ALWAYS_ALLOWED_BYTES = 64 << 20;
    private static final long MAX_RATIO = 200;

    private ExpansionLimit() {}

    /** Refuses the file once the unpacked size exceeds the allowed ratio to the packed size. */
    public static void check(long unpacked, long packed) throws BadFileException {
        if (unpacked > ALWAYS_ALLOWED_BYTES && unpacked / MAX_RATIO > packed) {
            throw new BadFileException("the file unpacks to more than the limit of " + MAX_RATIO + " times its size");
        }
    }
}
