package io.github.unhinge.camera;

/** A rotation about any axis through any point, anticlockwise as seen from the axis's tip. */
public final class AxisRotation {
    private final Vec3 through;
    private final Matrix aboutOrigin;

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
        Matrix r1 = offX == 0 ? Matrix.IDENTITY : aboutX(a.z() / offX, a.y() / offX);
        Matrix r2 = aboutY(offX, -a.x());
        Matrix r3 = aboutZ(Degrees.cos(degrees), Degrees.sin(degrees));
        Matrix ontoZ = r2.times(r1);
        this.aboutOrigin = ontoZ.transposed().times(r3).times(ontoZ);
        this.through = through;
    }

    /** The whole rotation as one matrix, {@code T(h) · R · T(−h)} for the point h that the axis passes through. */
    public Matrix matrix() {
        return Matrix.translation(through).times(aboutOrigin).times(Matrix.translation(through.negated()));
    }

    public Vec3 turnPoint(Vec3 point) {
        return through.plus(turnDirection(point.minus(through)));
    }

    public Vec3 turnDirection(Vec3 direction) {
        return aboutOrigin.times(direction).divided();
    }

    private static Matrix aboutX(double cos, double sin) {
        return Matrix.ofRows(Vec3.X, new Vec3(0, cos, -sin), new Vec3(0, sin, cos));
    }

    private static Matrix aboutY(double cos, double sin) {
        return Matrix.ofRows(new Vec3(cos, 0, sin), Vec3.Y, new Vec3(-sin, 0, cos));
    }

    private static Matrix aboutZ(double cos, double sin) {
        return Matrix.ofRows(new Vec3(cos, -sin, 0), new Vec3(sin, cos, 0), Vec3.Z);
    }
}
