package io.github.unhinge.camera;

import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * A camera's orientation: a right-handed orthonormal frame. Every turn orthonormalises the frame again, so rounding
 * does not build up.
 *
 * @param u right
 * @param v up
 * @param w backwards; the camera looks along {@code −w}
 */
public record Frame(Vec3 u, Vec3 v, Vec3 w) {
    /** Looks along −z with y up. */
    public static final Frame IDENTITY = new Frame(Vec3.X, Vec3.Y, Vec3.Z);

    /** The sine of the angle below which two directions count as parallel. */
    static final double PARALLEL = 1e-12;

    private static final double ORTHONORMAL_TOLERANCE = 1e-9;

    public Frame {
        Objects.requireNonNull(u, "u");
        Objects.requireNonNull(v, "v");
        Objects.requireNonNull(w, "w");
        double error = Math.abs(v.dot(v) - 1)
                + Math.abs(w.dot(w) - 1)
                + Math.abs(v.dot(w))
                + v.cross(w).minus(u).maxAbs();
        if (!(error < ORTHONORMAL_TOLERANCE)) {
            throw new RefusedException("u, v and w must be a right-handed orthonormal frame");
        }
    }

    /**
     * The frame that looks along {@code look}, with {@code v} as near to {@code up} as it can be.
     *
     * @throws RefusedException if either is zero, or they are parallel
     */
    public static Frame looking(Vec3 look, Vec3 up) {
        Vec3 w = backwards(look);
        if (up.equals(Vec3.ZERO) || areParallel(w, up.normalized())) {
            throw new RefusedException("up must not be zero or parallel to the line of sight");
        }
        // v is found through u, since up − (up·w) w loses its digits when up is nearly along w.
        return orthonormalized(w.cross(up.normalized().cross(w)), w);
    }

    /** The level frame that looks along {@code look}; along the up axis, that of the top or the bottom view. */
    public static Frame looking(Vec3 look, UpAxis up) {
        Vec3 w = backwards(look);
        if (areParallel(w, up.direction())) {
            return (w.dot(up.direction()) > 0 ? StandardView.TOP : StandardView.BOTTOM).frame(up);
        }
        return looking(look, up.direction());
    }

    /** The level frame that sees the model from {@code azimuth} right of the front and {@code elevation} above. */
    public static Frame seenFrom(double azimuth, double elevation, UpAxis up) {
        return new Attitude(azimuth, -elevation, 0).frame(up);
    }

    /** The frame with Maya's XYZ Euler angles: {@code Rz · Ry · Rx} has the columns u, v and w. */
    public static Frame ofEuler(Vec3 degrees) {
        return IDENTITY.roll(degrees.z()).yaw(-degrees.y()).pitch(degrees.x());
    }

    /** Maya's XYZ Euler angles of the view-to-world rotation. At y = ±90°, where JOML's extraction fails, z is 0. */
    public Vec3 euler() {
        double cosY = StrictMath.hypot(u.x(), u.y());
        double z = cosY < PARALLEL ? 0 : Degrees.atan2(u.y(), u.x());
        // With the z rotation undone, the world's y axis gives the x angle, however near the frame is to gimbal lock.
        Vec3 turnedY = Vec3.Y.rotated(Rotations.aboutZ(z));
        return new Vec3(Degrees.atan2(0.0 - w.dot(turnedY), v.dot(turnedY)), Degrees.atan2(-u.z(), cosY), z);
    }

    /** Turns anticlockwise about {@code w}. */
    public Frame roll(double degrees) {
        return turnedLocally(Rotations.aboutZ(degrees));
    }

    /** Looks up, about {@code u}. */
    public Frame pitch(double degrees) {
        return turnedLocally(Rotations.aboutX(degrees));
    }

    /** Looks right, about {@code v}. This rolls the horizon of a tilted camera. */
    public Frame yaw(double degrees) {
        return turnedLocally(Rotations.aboutY(-degrees));
    }

    /**
     * The upright frame with the same view direction and no roll. A frame that looks along the up axis has no roll to
     * remove.
     */
    public Frame level(UpAxis up) {
        return isLevel(up) ? this : looking(w.negated(), up);
    }

    /** The {@link #roll} that takes the {@link #level} frame to this one: how far the horizon is turned. */
    public double rollFromLevel(UpAxis up) {
        Frame level = level(up);
        return Degrees.atan2(u.dot(level.v), u.dot(level.u));
    }

    /** Whether the frame is upright with no roll. */
    public boolean isLevel(UpAxis up) {
        return Math.abs(u.dot(up.direction())) < PARALLEL && !isUpsideDown(up);
    }

    /** Whether {@code v} points below the horizon. */
    public boolean isUpsideDown(UpAxis up) {
        return v.dot(up.direction()) < -PARALLEL;
    }

    public Frame turned(AxisRotation rotation) {
        return orthonormalized(rotation.turnDirection(v), rotation.turnDirection(w));
    }

    /** Interpolates along the shortest turn, from this frame at a fraction of 0 to the other at 1. */
    public Frame toward(Frame other, double share) {
        Quaterniond turn = other.quaternion().mul(quaternion().conjugate());
        Vec3 axis = new Vec3(turn.x, turn.y, turn.z).times(Math.copySign(1, turn.w));
        if (axis.equals(Vec3.ZERO)) {
            return other;
        }
        return turned(new AxisRotation(axis, share * 2 * Degrees.atan2(axis.length(), Math.abs(turn.w)), Vec3.ZERO));
    }

    /** The world direction of a direction in camera coordinates. */
    public Vec3 toWorld(Vec3 direction) {
        // JOML's matrix product sums from w to u. That rounds differently, and saved moves must replay to the same
        // bits.
        return u.times(direction.x()).plus(direction.y(), v).plus(direction.z(), w);
    }

    /** The camera coordinates of a world direction. */
    public Vec3 fromWorld(Vec3 direction) {
        return new Vec3(u.dot(direction), v.dot(direction), w.dot(direction));
    }

    /** A new rotation matrix whose columns are u, v and w. */
    Matrix3d worldFromCamera() {
        return new Matrix3d(u.toJoml(), v.toJoml(), w.toJoml());
    }

    /** A new rotation matrix whose rows are u, v and w. */
    Matrix3d cameraFromWorld() {
        return worldFromCamera().transpose();
    }

    private Quaterniond quaternion() {
        return new Quaterniond().setFromNormalized(worldFromCamera());
    }

    /** Applies a rotation that is given in the camera's own coordinates. */
    private Frame turnedLocally(Matrix3dc rotation) {
        Matrix3dc turned = worldFromCamera().mul(rotation);
        return orthonormalized(
                Vec3.of(turned.getColumn(1, new Vector3d())), Vec3.of(turned.getColumn(2, new Vector3d())));
    }

    private static Vec3 backwards(Vec3 look) {
        if (look.equals(Vec3.ZERO)) {
            throw new RefusedException("the eye and the target must be different points");
        }
        return look.negated().normalized();
    }

    private static boolean areParallel(Vec3 unitA, Vec3 unitB) {
        return unitA.cross(unitB).length() < PARALLEL;
    }

    private static Frame orthonormalized(Vec3 roughV, Vec3 roughW) {
        Vec3 w = roughW.normalized();
        Vec3 v = roughV.plus(-roughV.dot(w), w).normalized();
        return new Frame(v.cross(w), v, w);
    }
}
