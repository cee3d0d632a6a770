package io.github.unhinge.camera;

/**
 * The Camtrans pipeline of one camera in one pane: {@code clip = M1 · M2 · M3 · M4 · world}.
 *
 * <p>Both projections end, after the divide, in one canonical box: x and y from −1 to 1, and z from 0 at the near plane
 * to −1 at the far one. This is not OpenGL's box.
 */
public record Camtrans(Camera camera, Viewport viewport, DepthRange depth) {
    public Camtrans {
        if (camera.projection() == Projection.PERSPECTIVE && depth.near() <= 0) {
            throw new RefusedException("near must be above 0 in perspective");
        }
    }

    /** The pipeline with the planes that the camera chooses for a model. */
    public static Camtrans of(Camera camera, Viewport viewport, Sphere model) {
        return new Camtrans(camera, viewport, camera.depthRange(model));
    }

    /** Translates the eye to the origin; in parallel, the centre of the near plane. */
    public Matrix m4() {
        return Matrix.translation(origin().negated());
    }

    /** Rotates u, v and w onto x, y and z. */
    public Matrix m3() {
        Frame frame = camera.frame();
        return Matrix.ofRows(frame.u(), frame.v(), frame.w());
    }

    /** Scales the far plane to the square from −1 to 1 at z = −1. */
    public Matrix m2() {
        double halfHeight = isPerspective() ? depth.far() * camera.lens().tanHalfFov() : camera.height() / 2;
        double length = isPerspective() ? depth.far() : depth.far() - depth.near();
        return Matrix.scaling(1 / (halfHeight * viewport.aspect()), 1 / halfHeight, 1 / length);
    }

    /** Unhinges the pyramid into the box; the identity in parallel. */
    public Matrix m1() {
        if (!isPerspective()) {
            return Matrix.IDENTITY;
        }
        double c = -depth.near() / depth.far();
        return Matrix.ofRows(
                new double[] {1, 0, 0, 0},
                new double[] {0, 1, 0, 0},
                new double[] {0, 0, 1 / (1 + c), -c / (1 + c)},
                new double[] {0, 0, -1, 0});
    }

    /** The product {@code M1 · M2 · M3 · M4}. */
    public Matrix clipFromWorld() {
        return m1().times(m2()).times(m3()).times(m4());
    }

    /** The clip coordinates of a point. */
    public Vec4 toClip(Vec3 point) {
        double[] clip = toClip(new double[] {point.x(), point.y(), point.z()});
        return new Vec4(clip[0], clip[1], clip[2], clip[3]);
    }

    /**
     * The clip coordinates, four numbers each, of points that are three numbers each.
     *
     * <p>M4 and M1 are applied on their own. Folded into one matrix, M4 would cost a model far from the origin its
     * digits, and M1 would blur the far plane when near is tiny.
     */
    public double[] toClip(double[] world) {
        Vec3 origin = origin();
        double[][] scaledFromTranslated = m2().times(m3()).rows();
        double[] rowX = scaledFromTranslated[0];
        double[] rowY = scaledFromTranslated[1];
        double[] rowZ = scaledFromTranslated[2];
        double[][] clipFromScaled = m1().rows();
        double[] toZ = clipFromScaled[2];
        double[] toW = clipFromScaled[3];
        double[] clip = new double[world.length / 3 * 4];
        for (int i = 0, o = 0; o < clip.length; i += 3, o += 4) {
            double x = world[i] - origin.x();
            double y = world[i + 1] - origin.y();
            double z = world[i + 2] - origin.z();
            double scaledZ = rowZ[0] * x + rowZ[1] * y + rowZ[2] * z;
            clip[o] = rowX[0] * x + rowX[1] * y + rowX[2] * z;
            clip[o + 1] = rowY[0] * x + rowY[1] * y + rowY[2] * z;
            clip[o + 2] = toZ[2] * scaledZ + toZ[3];
            clip[o + 3] = toW[2] * scaledZ + toW[3];
        }
        return clip;
    }

    /** The pixel of a point, which may lie outside the pane. It means nothing for a point behind a perspective eye. */
    public Pixel toPixel(Vec3 point) {
        return viewport.pixel(toClip(point).divided());
    }

    /** The depth in front of the eye of a point whose clip coordinates end in {@code z} and {@code w}. */
    public double depthOf(double z, double w) {
        return isPerspective() ? w * depth.far() : depth.near() - z * (depth.far() - depth.near());
    }

    private boolean isPerspective() {
        return camera.projection() == Projection.PERSPECTIVE;
    }

    private Vec3 origin() {
        return isPerspective()
                ? camera.eye()
                : camera.eye().plus(-depth.near(), camera.frame().w());
    }
}
