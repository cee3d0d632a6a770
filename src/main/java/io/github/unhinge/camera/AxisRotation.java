package io.github.unhinge.camera;

import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/** A rotation about any axis through any point, anticlockwise as seen from the axis's tip. */
public final class AxisRotation {
    private final Vec3 through;
    private final Matrix3dc aboutOrigin;

    /**
     * Builds {@code R1⁻¹ · R2⁻¹ · R3 · R2 · R1}: R1 turns the axis about x into the xz plane, R2 turns it about y onto
     * z, and R3 turns about z by the angle.
     *
     * @throws RefusedException if the axis is zero
     */
    public AxisRotation(Vec3 axis, double degrees, Vec3 through) {
        if (axis.equals(Vec3.ZERO)) {
            throw new RefusedException("the axis must not be zero");
        }
        Vec3 a = axis.normalized();
        double offX = StrictMath.hypot(a.y(), a.z());
        Matrix3d r1 = offX == 0 ? new Matrix3d() : Rotations.aboutX(a.z() / offX, a.y() / offX);
        Matrix3d r2 = Rotations.aboutY(offX, -a.x());
        Matrix3d r3 = Rotations.aboutZ(degrees);
        Matrix3dc ontoZ = r2.mul(r1);
        this.aboutOrigin = ontoZ.transpose(new Matrix3d()).mul(r3).mul(ontoZ);
        this.through = Objects.requireNonNull(through, "through");
    }

    /** The whole rotation as one matrix, {@code T(h) · R · T(−h)} for the point h that the axis passes through. */
    public Matrix matrix() {
        return Matrix.translation(through)
                .times(Matrix.linear(aboutOrigin))
                .times(Matrix.translation(through.negated()));
    }

    public Vec3 turnPoint(Vec3 point) {
        return through.plus(turnDirection(point.minus(through)));
    }

    public Vec3 turnDirection(Vec3 direction) {
        return direction.rotated(aboutOrigin);
    }
}
