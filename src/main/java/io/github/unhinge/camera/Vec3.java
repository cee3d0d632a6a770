package io.github.unhinge.camera;

import org.jspecify.annotations.Nullable;

/** A point or a direction. Negative zero is stored as zero, so equal vectors are {@code equals}. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    public Vec3 {
        x += 0.0;
        y += 0.0;
        z += 0.0;
    }

    /** The coordinate along axis 0 (x), 1 (y) or 2 (z). */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** This plus {@code amount} times {@code direction}. */
    public Vec3 plus(double amount, Vec3 direction) {
        return plus(direction.times(amount));
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public Vec3 dividedBy(double divisor) {
        return new Vec3(x / divisor, y / divisor, z / divisor);
    }

    public Vec3 negated() {
        return times(-1);
    }

    /** The lesser of each pair of coordinates. */
    public Vec3 min(Vec3 other) {
        return new Vec3(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
    }

    /** The greater of each pair of coordinates. */
    public Vec3 max(Vec3 other) {
        return new Vec3(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return StrictMath.sqrt(dot(this));
    }

    public double distanceTo(Vec3 other) {
        return minus(other).length();
    }

    /** The largest of the coordinates' magnitudes; NaN if any is. */
    public double maxAbs() {
        return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    }

    /**
     * The unit vector in this direction.
     *
     * @throws RefusedException if this is zero or not finite
     */
    public Vec3 normalized() {
        double largest = maxAbs();
        if (!(largest > 0 && Double.isFinite(largest))) {
            throw new RefusedException("a direction must be finite and not zero");
        }
        // Scaled first, so that the squares neither overflow nor vanish.
        Vec3 scaled = dividedBy(largest);
        return scaled.dividedBy(scaled.length());
    }

    /** Written out, since a record's own takes Java tens of milliseconds to set up, on every start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec3 v
                && Double.compare(x, v.x) == 0
                && Double.compare(y, v.y) == 0
                && Double.compare(z, v.z) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
    }
}
