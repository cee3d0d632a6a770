package io.github.unhinge.camera;

/**
 * How a parallel camera shows depth. The pivot's plane keeps its true shape, and what lies behind it recedes along a
 * line in the picture.
 *
 * @param scale the length in the picture of one unit of depth; 0 is orthographic
 * @param angle the direction of that line, in degrees anticlockwise from the right
 */
public record Oblique(double scale, double angle) {
    public static final double USUAL_ANGLE = 45;
    public static final Oblique NONE = new Oblique(0, USUAL_ANGLE);
    public static final Oblique CAVALIER = new Oblique(1, USUAL_ANGLE);
    public static final Oblique CABINET = new Oblique(0.5, USUAL_ANGLE);

    private static final double MAX_SCALE = 10;

    public Oblique {
        if (!(scale >= 0 && scale <= MAX_SCALE && Double.isFinite(angle))) {
            throw new RefusedException("an oblique projection has a scale from 0 to 10, and a finite angle");
        }
        angle = scale == 0 ? USUAL_ANGLE : angle + 0.0;
        scale += 0.0;
    }

    public Oblique withAngle(double degrees) {
        return new Oblique(scale, degrees);
    }

    /** The offset in the picture per unit of depth, with x right and y up. */
    public Vec3 receding() {
        return new Vec3(scale * Degrees.cos(angle), scale * Degrees.sin(angle), 0);
    }
}
