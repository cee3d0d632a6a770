package io.github.unhinge.camera;

/**
 * How far the picture's frame is slid right and up from the view axis, in fractions of its height. The axis meets the
 * picture at the pixel {@code (W/2 − x·H, H/2 + y·H)}.
 */
public record Shift(double x, double y) {
    public static final Shift NONE = new Shift(0, 0);

    private static final double LIMIT = 1e6;

    public Shift {
        if (!(Math.abs(x) <= LIMIT && Math.abs(y) <= LIMIT)) {
            throw new RefusedException("a shift must be within ±1e6 heights of the picture");
        }
        x += 0.0;
        y += 0.0;
    }
}
