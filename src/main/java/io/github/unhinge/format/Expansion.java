package io.github.unhinge.format;

/**
 * Bounds what a compressed stream may unpack to. Models shrink to a twentieth or so; a stream built to fill memory
 * shrinks to a thousandth.
 */
final class Expansion {
    private static final long ALWAYS_ALLOWED = 64 << 20;
    private static final long MOST_TIMES = 200;

    private Expansion() {}

    /** Refuses once the bytes unpacked so far are out of all proportion to the packed ones that gave them. */
    static void check(long unpacked, long packed) throws Refusal {
        if (unpacked > ALWAYS_ALLOWED && unpacked / MOST_TIMES > packed) {
            throw new Refusal("the file unpacks to more than the limit of " + MOST_TIMES + " times its size");
        }
    }
}
