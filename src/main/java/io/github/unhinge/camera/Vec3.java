package io.github.unhinge.camera;

import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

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

    /** A copy of a JOML vector. */
    public static Vec3 of(Vector3dc vector) {
        return new Vec3(vector.x(), vector.y(), vector.z());
    }

    /** A copy as a JOML vector, which the caller may change. */
    public Vector3d toJoml() {
        return new Vector3d(x, y, z);
    }

    Vec3 rotated(Matrix3dc rotation) {
        return of(rotation.transform(toJoml()));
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
        // JOML multiplies by the reciprocal, which rounds twice.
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
        // JOML sums from z to x. That rounds differently, and saved moves must replay to the same bits.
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

    /** The unit vector in this direction, or zero if there is none. */
    public Vec3 unitOrZero() {
        double length = length();
        return length > 0 && Double.isFinite(length) ? dividedBy(length) : ZERO;
    }
}
