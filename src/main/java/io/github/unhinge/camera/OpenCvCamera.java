package io.github.unhinge.camera;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/**
 * A perspective camera as OpenCV states it: {@code pixel ~ K · (R · world + t)}, with x right, y down and z forward.
 * The middle of its first pixel is (0, 0), where a {@link Pixel} has (½, ½).
 *
 * @param r the three rows of R
 */
public record OpenCvCamera(double fx, double fy, double cx, double cy, List<Vec3> r, Vec3 t, Viewport size) {
    private static final double MAX_PIXEL_STRETCH = 0.01;

    /** A cell of R may be this far from that of the nearest rotation, which allows for rounding to one decimal. */
    private static final double MAX_ROUNDING = 0.05;

    private static final int POLAR_STEPS = 8;

    public OpenCvCamera {
        r = List.copyOf(r);
        Objects.requireNonNull(t, "t");
        Objects.requireNonNull(size, "size");
        if (r.size() != 3) {
            throw new RefusedException("R has three rows");
        }
        if (!(fx > 0 && fy > 0)) {
            throw new RefusedException("fx and fy must be above 0");
        }
    }

    /** A camera in a picture of some size; empty for a parallel one, which OpenCV has no model of. */
    public static Optional<OpenCvCamera> of(Camera camera, Viewport size) {
        if (camera.projection() == Projection.PARALLEL) {
            return Optional.empty();
        }
        Frame frame = camera.frame();
        Shift shift = camera.lens().shift();
        double focal = size.height() / (2 * camera.lens().tanHalfFov());
        Vec3 eye = frame.fromWorld(camera.eye());
        return Optional.of(new OpenCvCamera(
                focal,
                focal,
                size.width() / 2 - shift.x() * size.height() - 0.5,
                size.height() / 2 + shift.y() * size.height() - 0.5,
                List.of(frame.u(), frame.v().negated(), frame.w().negated()),
                new Vec3(-eye.x(), eye.y(), eye.z()),
                size));
    }

    /** The three rows of K. */
    public List<Vec3> k() {
        return List.of(new Vec3(fx, 0, cx), new Vec3(0, fy, cy), Vec3.Z);
    }

    /**
     * The same camera, with its pivot at a distance and automatic planes. It takes {@code fy}, and the rotation that is
     * nearest to R.
     *
     * @throws RefusedException if the pixels are not square, or R is far from any rotation
     */
    public Camera toCamera(double coi) {
        if (Math.abs(fx / fy - 1) > MAX_PIXEL_STRETCH + 1e-12) {
            throw new RefusedException("fx differs from fy by more than 1%, and Unhinge's pixels are square");
        }
        Frame frame = nearestFrame();
        Shift shift = new Shift(
                (size.width() / 2 - 0.5 - cx) / size.height(), (cy + 0.5 - size.height() / 2) / size.height());
        Lens lens = Lens.DEFAULT.withFov(Lens.fovOf(fy, size.height())).withShift(shift);
        return new Camera(frame.toWorld(new Vec3(-t.x(), t.y(), t.z())), frame, coi, lens, Projection.PERSPECTIVE);
    }

    /** The polar decomposition, by Newton's method: the mean of a matrix and its inverse transpose is nearer a rotation. */
    private Frame nearestFrame() {
        Matrix3dc given =
                new Matrix3d(r.get(0).toJoml(), r.get(1).toJoml(), r.get(2).toJoml());
        Matrix3d nearest = new Matrix3d(given);
        for (int step = 0; step < POLAR_STEPS; step++) {
            nearest.lerp(nearest.invert(new Matrix3d()).transpose(), 0.5);
        }
        if (!(nearest.isFinite() && nearest.equals(given, MAX_ROUNDING))) {
            throw new RefusedException("R is far from any rotation: its rows must be of length 1 and at right angles");
        }
        if (given.determinant() < 0) {
            throw new RefusedException("R is a reflection, and not a rotation: one row has the wrong sign");
        }
        return Frame.looking(
                Vec3.of(nearest.getColumn(2, new Vector3d())),
                Vec3.of(nearest.getColumn(1, new Vector3d())).negated());
    }
}
