package io.github.unhinge.camera;

import org.joml.Matrix3d;

/** A frame as {@code Ry(heading) · Rx(tilt) · Rz(bank)}, in degrees, with the axes named so that y is up. */
record Attitude(double heading, double tilt, double bank) {
    /** Tilt is within ±90°; at either end, bank is 0. */
    static Attitude of(Frame frame, UpAxis up) {
        Vec3 u = up.toYUp(frame.u());
        Vec3 v = up.toYUp(frame.v());
        Vec3 w = up.toYUp(frame.w());
        double cosTilt = StrictMath.hypot(w.x(), w.z());
        double bank = cosTilt < Frame.PARALLEL ? 0 : Degrees.atan2(u.y(), v.y());
        Vec3 levelRight = Vec3.X.rotated(new Matrix3d(u.toJoml(), v.toJoml(), w.toJoml()).mul(Rotations.aboutZ(-bank)));
        return new Attitude(Degrees.atan2(-levelRight.z(), levelRight.x()), Degrees.atan2(-w.y(), cosTilt), bank);
    }

    Frame frame(UpAxis up) {
        Frame front = new Frame(Vec3.X, up.fromYUp(Vec3.Y), up.fromYUp(Vec3.Z));
        return front.yaw(-heading).pitch(tilt).roll(bank);
    }
}
