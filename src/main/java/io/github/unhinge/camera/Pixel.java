package io.github.unhinge.camera;

/** A point in a pane. Pixels are continuous; the origin is the top left corner and y runs down. */
public record Pixel(double x, double y) {
    public double distanceTo(Pixel other) {
        return StrictMath.hypot(x - other.x, y - other.y);
    }
}
