package io.github.unhinge.camera;

import java.util.Objects;

/**
 * Looking around by dragging the world: the eye stays still, and the camera turns so that what was under one pixel
 * comes under another. With a parallel camera, a grab is a pan.
 *
 * @param steps how many equal steps {@link Solver#SMALL_ANGLE} takes; the other solvers take one
 */
public record Grab(Pixel from, Pixel to, Viewport viewport, Solver solver, int steps) {
    public static final int DEFAULT_STEPS = 100;

    private static final int MAX_STEPS = 1_000_000;

    /** The methods that find the rotation. */
    public enum Solver {
        /** Follows the pointer and keeps the horizon. */
        EXACT,
        /** Keeps the horizon, but drifts from the pointer as the camera's tilt grows. */
        SMALL_ANGLE,
        /** Follows the pointer, and rolls the horizon. */
        SHORTEST_ARC
    }

    public Grab {
        Objects.requireNonNull(from, "from");
        Objects.requireNonNull(to, "to");
        Objects.requireNonNull(viewport, "viewport");
        Objects.requireNonNull(solver, "solver");
        if (steps < 1 || steps > MAX_STEPS) {
            throw new RefusedException("a grab takes from 1 to 1000000 steps");
        }
    }

    /** A grab with the exact solver. */
    public static Grab exact(Pixel from, Pixel to, Viewport viewport) {
        return new Grab(from, to, viewport, Solver.EXACT, DEFAULT_STEPS);
    }

    /** The camera after the drag, given the camera at the press. */
    public Camera applyTo(Camera camera, UpAxis up) {
        if (from.equals(to)) {
            return camera;
        }
        if (camera.projection() == Projection.PARALLEL) {
            double perPixel = camera.height() / viewport.height();
            return camera.moved((from.x() - to.x()) * perPixel, (to.y() - from.y()) * perPixel, 0);
        }
        return camera.withFrame(
                switch (solver) {
                    case EXACT -> solveExactly(camera, up);
                    case SMALL_ANGLE -> solveInSmallAngles(camera, up);
                    case SHORTEST_ARC -> solveByShortestArc(camera);
                });
    }

    private Frame solveExactly(Camera camera, UpAxis up) {
        Attitude before = Attitude.of(camera.frame(), up);
        Vec3 a = bankedRay(camera, from, before);
        Vec3 b = bankedRay(camera, to, before);
        // The grabbed ray with the heading left out, which does not change its height.
        Vec3 d = a.rotated(Rotations.aboutX(before.tilt()));

        double r = StrictMath.hypot(b.y(), b.z());
        double alpha = Degrees.atan2(b.y(), -b.z());
        double rise = Degrees.asin(clamp(d.y() / r, 1));
        // The root chosen at the press is kept for the whole drag, so the camera never jumps to the other.
        boolean pastThePole = d.z() > Frame.PARALLEL;
        double tilt = (pastThePole ? Math.copySign(180, rise) - rise : rise) - alpha;

        Vec3 q = b.rotated(Rotations.aboutX(tilt));
        boolean atThePole = StrictMath.hypot(d.x(), d.z()) < Frame.PARALLEL;
        double turn = atThePole ? 0 : Degrees.atan2(d.x(), d.z()) - Degrees.atan2(q.x(), q.z());
        return turned(camera, up, before, turn, tilt);
    }

    private Frame solveInSmallAngles(Camera camera, UpAxis up) {
        Attitude before = Attitude.of(camera.frame(), up);
        double heading = 0;
        double tilt = 0;
        Vec3 last = bankedRay(camera, from, before);
        for (int step = 1; step <= steps; step++) {
            double t = (double) step / steps;
            Pixel pixel = new Pixel(from.x() + t * (to.x() - from.x()), from.y() + t * (to.y() - from.y()));
            Vec3 now = bankedRay(camera, pixel, before);
            double dTilt = rootNearerZero(-now.y() / 2, -now.z(), now.y() - last.y());
            double middle = dTilt * now.y() + now.z() * (1 - dTilt * dTilt / 2);
            heading += rootNearerZero(-now.x() / 2, middle, now.x() - last.x());
            tilt += dTilt;
            last = now;
        }
        return turned(camera, up, before, StrictMath.toDegrees(heading), before.tilt() + StrictMath.toDegrees(tilt));
    }

    private Frame solveByShortestArc(Camera camera) {
        Frame frame = camera.frame();
        Vec3 a = camera.lens().ray(from, viewport);
        Vec3 b = camera.lens().ray(to, viewport);
        Vec3 axis = b.cross(a);
        if (axis.equals(Vec3.ZERO)) {
            return frame;
        }
        return frame.turned(new AxisRotation(frame.toWorld(axis), Degrees.atan2(axis.length(), a.dot(b)), Vec3.ZERO));
    }

    /** An upright camera stops at the poles rather than turn the world upside down. */
    private static Frame turned(Camera camera, UpAxis up, Attitude before, double turn, double tilt) {
        double kept = camera.frame().isUpsideDown(up) ? tilt : clamp(tilt, 90);
        return new Attitude(before.heading() + turn, kept, before.bank()).frame(up);
    }

    /** The unit camera ray through a pixel, with the bank applied, so that only tilt and heading remain to solve. */
    private Vec3 bankedRay(Camera camera, Pixel pixel, Attitude attitude) {
        return camera.lens().ray(pixel, viewport).rotated(Rotations.aboutZ(attitude.bank()));
    }

    /**
     * The root of {@code a·x² + b·x + c} nearer to zero. If a step is too long to have a root, returns the parabola's
     * vertex.
     */
    private static double rootNearerZero(double a, double b, double c) {
        double discriminant = b * b - 4 * a * c;
        if (discriminant < 0) {
            return -b / (2 * a);
        }
        double divisor = b + Math.copySign(StrictMath.sqrt(discriminant), b);
        return divisor == 0 ? 0 : -2 * c / divisor;
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
