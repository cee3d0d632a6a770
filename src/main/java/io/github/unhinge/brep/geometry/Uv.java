package io.github.unhinge.brep.geometry;

/** A point in a surface's parameter space. */
public record Uv(double u, double v) {
    /** u for direction 0, and v for direction 1. */
    public double get(int direction) {
        return direction == 0 ? u : v;
    }

    public Uv with(int direction, double value) {
        return direction == 0 ? new Uv(value, v) : new Uv(u, value);
    }
}
