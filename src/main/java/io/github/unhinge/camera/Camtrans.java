package io.github.unhinge.camera;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;

/**
 * The Camtrans pipeline of one camera in one pane: {@code clip = M1 · M2 · M3 · M4 · world}.
 *
 * <p>Both projections end, after the divide, in one canonical box: x and y from −1 to 1, and z from 0 at the near plane
 * to −1 at the far one. This is not OpenGL's box.
 */
public record Camtrans(Camera camera, Viewport viewport, DepthRange depth) {
    public Camtrans {
        Objects.requireNonNull(camera, "camera");
        Objects.requireNonNull(viewport, "viewport");
        Objects.requireNonNull(depth, "depth");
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
        return Matrix.linear(camera.frame().cameraFromWorld());
    }

    /** Scales the far plane to the square from −1 to 1 at z = −1, after any shear of a shifted or oblique lens. */
    public Matrix m2() {
        return scale().times(shear());
    }

    /** Takes the ray through the middle of the picture onto the z axis. */
    Matrix shear() {
        Vec3 offAxis = new Vec3(camera.lens().shift().x(), camera.lens().shift().y(), 0);
        Vec3 receding = camera.lens().oblique().receding();
        Vec3 perZ = isPerspective() ? offAxis.times(2 * camera.lens().tanHalfFov()) : receding.negated();
        Vec3 offset = isPerspective()
                ? Vec3.ZERO
                : receding.times(depth.near() - camera.coi()).plus(-camera.height(), offAxis);
        return new Matrix(
                new Matrix4d().m20(perZ.x()).m21(perZ.y()).m30(offset.x()).m31(offset.y()));
    }

    Matrix scale() {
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
        // JOML names a cell by its column, then its row.
        return new Matrix(
                new Matrix4d().m22(1 / (1 + c)).m32(-c / (1 + c)).m23(-1).m33(0));
    }

    /** The product {@code M1 · M2 · M3 · M4}. */
    public Matrix clipFromWorld() {
        return m1().times(m2()).times(m3()).times(m4());
    }

    /** OpenGL's view matrix, from the world to the eye's coordinates. */
    public Matrix openGlView() {
        return m3().times(Matrix.translation(camera.eye().negated()));
    }

    /** OpenGL's projection matrix, from the eye's coordinates to a box whose z runs from −1 (near) to 1 (far). */
    public Matrix openGlProjection() {
        Matrix4d clipFromEye = m1().times(m2()).toJoml();
        if (isPerspective()) {
            // Scaling all cells leaves the projected points unchanged. This factor makes w the depth, as in OpenGL's
            // own matrices.
            clipFromEye.mulComponentWise(new Matrix4d()
                    .set(DoubleStream.generate(depth::far).limit(16).toArray()));
        } else {
            clipFromEye.translate(0, 0, depth.near());
        }
        return new Matrix(new Matrix4d().m22(-2).m32(-1)).times(new Matrix(clipFromEye));
    }

    /** The clip coordinates of a point. */
    public Vec4 toClip(Vec3 point) {
        double[] clip = toClip(new double[] {point.x(), point.y(), point.z()});
        return new Vec4(clip[0], clip[1], clip[2], clip[3]);
    }

    /**
     * Transforms many points: the input holds x, y and z for each, and the result x, y, z and w.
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
            clip[o] = rowX[0] * x + rowX[1] * y + rowX[2] * z + rowX[3];
            clip[o + 1] = rowY[0] * x + rowY[1] * y + rowY[2] * z + rowY[3];
            clip[o + 2] = toZ[2] * scaledZ + toZ[3];
            clip[o + 3] = toW[2] * scaledZ + toW[3];
        }
        return clip;
    }

    /**
     * The pixel of a point, which may lie outside the pane. It means nothing for a point behind a perspective eye;
     * {@link #toPixelIfInFront} tells those apart.
     */
    public Pixel toPixel(Vec3 point) {
        return viewport.pixel(toClip(point).divided());
    }

    /**
     * The pixel of a point, or empty if the point is behind a perspective eye or level with it. A parallel camera has a
     * pixel for every point. The pane's edges and the near and far planes play no part.
     */
    public Optional<Pixel> toPixelIfInFront(Vec3 point) {
        Vec4 clip = toClip(point);
        return clip.w() > 0 ? Optional.of(viewport.pixel(clip.divided())) : Optional.empty();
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
