package io.github.unhinge.camera;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A camera. Each method that moves it returns a new one.
 *
 * @param coi the distance from the eye to the centre of interest, which is the pivot
 */
public record Camera(Vec3 eye, Frame frame, double coi, Lens lens, Projection projection) {
    /**
     * The largest coordinate or distance; its inverse is the smallest distance. Their squares then stay finite and
     * above 0.
     */
    private static final double LIMIT = 1e120;

    private static final double SPHERE_MARGIN = 1.01;
    private static final double MIN_NEAR_RATIO = 1e-4;
    private static final double MAX_TWO_POINT_TILT = 80;

    public Camera {
        Objects.requireNonNull(eye, "eye");
        Objects.requireNonNull(frame, "frame");
        Objects.requireNonNull(lens, "lens");
        Objects.requireNonNull(projection, "projection");
        if (!isCoordinate(eye.maxAbs())) {
            throw new RefusedException("the eye must be within ±1e120");
        }
        if (!isDistance(coi)) {
            throw new RefusedException("the distance to the pivot must be above 0, from 1e-120 to 1e120");
        }
        if (projection == Projection.PERSPECTIVE && !(isUsable(lens.near()) && isUsable(lens.far()))) {
            throw new RefusedException("near and far must be above 0 in perspective");
        }
        if (projection == Projection.PERSPECTIVE && !lens.oblique().equals(Oblique.NONE)) {
            throw new RefusedException("only a parallel camera can be oblique");
        }
    }

    /** A level perspective camera with the default lens, whose pivot is the target. */
    public static Camera lookingAt(Vec3 eye, Vec3 target, UpAxis up) {
        Vec3 look = target.minus(eye);
        return new Camera(eye, Frame.looking(look, up), look.length(), Lens.DEFAULT, Projection.PERSPECTIVE);
    }

    /** The centre of interest, {@code eye − coi·w}. */
    public Vec3 pivot() {
        return eye.plus(-coi, frame.w());
    }

    /** The point of the pivot's plane that is in the middle of the picture. Without a shift, it is the pivot. */
    public Vec3 centre() {
        return pivot().plus(frame.toWorld(shiftAt(coi)));
    }

    /**
     * The ray through the middle of the picture, scaled to one unit of depth. It is {@code −w} unless the lens is
     * shifted or oblique.
     */
    public Vec3 sight() {
        Vec3 lean = projection == Projection.PERSPECTIVE
                ? shiftAt(1)
                : lens.oblique().receding().negated();
        return frame.toWorld(lean).minus(frame.w());
    }

    /** A world direction in camera coordinates, with x and y as an oblique camera draws them. */
    public Vec3 shown(Vec3 direction) {
        Vec3 turned = frame.fromWorld(direction);
        return turned.plus(-turned.z(), lens.oblique().receding());
    }

    /** The height of the picture in the pivot's plane, which is a parallel camera's height at every depth. */
    public double height() {
        return 2 * coi * lens.tanHalfFov();
    }

    /** How far in front of the eye a point is, along the view axis. */
    public double depthOf(Vec3 point) {
        return eye.minus(point).dot(frame.w());
    }

    /** The ray of points that project to a pixel. */
    public Ray ray(Pixel pixel, Viewport viewport) {
        if (projection == Projection.PERSPECTIVE) {
            return new Ray(eye, frame.toWorld(lens.onFilm(pixel, viewport, 2 * lens.tanHalfFov(), -1)));
        }
        Vec3 besideEye = lens.onFilm(pixel, viewport, height(), 0)
                .plus(coi, lens.oblique().receding());
        return new Ray(eye.plus(frame.toWorld(besideEye)), sight());
    }

    /** The ray of points that project to the same pixel as a given point, which must be in front of the eye. */
    public Ray rayThrough(Vec3 point) {
        double depth = depthOf(point);
        return projection == Projection.PERSPECTIVE
                ? new Ray(eye, point.minus(eye).dividedBy(depth))
                : new Ray(point.plus(-depth, sight()), sight());
    }

    /** The near and far planes: those set on the lens, or else automatic ones that enclose the whole model. */
    public DepthRange depthRange(Sphere model) {
        double depth = depthOf(model.centre());
        // A model so far away that its radius is lost in rounding still gets a non-empty range.
        double radius = Math.max(model.radius() * SPHERE_MARGIN, Math.abs(depth) * 1e-12);
        boolean perspective = projection == Projection.PERSPECTIVE;
        double near = perspective ? Math.max(depth - radius, MIN_NEAR_RATIO * coi) : depth - radius;
        double far = Math.max(depth + radius, 2 * coi);
        Double setNear = lens.near();
        Double setFar = lens.far();
        // If an automatic plane has passed the one that is set, the automatic one is moved back.
        if (setNear != null) {
            near = setNear;
            far = far > near ? far : near + Math.max(Math.abs(near), radius);
        }
        if (setFar != null) {
            far = setFar;
            near = near < far ? near : perspective ? MIN_NEAR_RATIO * far : far - Math.max(Math.abs(far), radius);
        }
        return new DepthRange(near, far);
    }

    /** Sets the eye, the frame and the pivot's distance, keeping the lens and the projection. */
    public Camera placed(Vec3 newEye, Frame newFrame, double newCoi) {
        return new Camera(newEye, newFrame, newCoi, lens, projection);
    }

    /** Places the camera at a distance from a pivot, looking at it. */
    public Camera aimedAt(Vec3 newPivot, Frame newFrame, double newCoi) {
        return placed(newPivot.plus(newCoi, newFrame.w()), newFrame, newCoi);
    }

    /** Places the camera so that a point is its {@link #centre}, at depth {@code newCoi}. */
    public Camera centredOn(Vec3 point, Frame newFrame, double newCoi) {
        return aimedAt(point.minus(newFrame.toWorld(shiftAt(newCoi))), newFrame, newCoi);
    }

    /** Turns about the eye. */
    public Camera withFrame(Frame newFrame) {
        return placed(eye, newFrame, coi);
    }

    public Camera withLens(Lens newLens) {
        return new Camera(eye, frame, coi, newLens, projection);
    }

    /** Switches the projection. Perspective is never oblique, and a set plane that it cannot use returns to automatic. */
    public Camera withProjection(Projection newProjection) {
        Lens kept = newProjection == Projection.PARALLEL
                ? lens
                : lens.withPlanes(isUsable(lens.near()) ? lens.near() : null, isUsable(lens.far()) ? lens.far() : null)
                        .withOblique(Oblique.NONE);
        return new Camera(eye, frame, coi, kept, newProjection);
    }

    /** A parallel camera with an oblique projection, or with {@link Oblique#NONE} an orthographic one. */
    public Camera withOblique(Oblique oblique) {
        return new Camera(eye, frame, coi, lens.withOblique(oblique), Projection.PARALLEL);
    }

    /**
     * Two-point perspective: keeps the eye and the heading, levels the camera, and shifts the lens so that the
     * {@link #centre} stays in the middle. Upright edges are then upright in the picture.
     *
     * @throws RefusedException if the camera looks more than 80° up or down
     */
    public Camera inTwoPoint(UpAxis up) {
        Camera perspective = withProjection(Projection.PERSPECTIVE);
        Attitude attitude = Attitude.of(frame, up);
        if (Math.abs(attitude.tilt()) < Frame.PARALLEL && frame.isLevel(up)) {
            return perspective;
        }
        Frame level = new Attitude(attitude.heading(), 0, 0).frame(up);
        Vec3 ray = level.fromWorld(perspective.sight());
        double tilt = Math.max(Math.abs(attitude.tilt()), Degrees.atan2(Math.abs(ray.y()), -ray.z()));
        if (tilt > MAX_TWO_POINT_TILT + 1e-9) {
            throw new RefusedException("two-point perspective needs a camera that is tilted by at most 80°");
        }
        double height = -ray.z() * 2 * lens.tanHalfFov();
        Shift shift = new Shift(lens.shift().equals(Shift.NONE) ? 0 : ray.x() / height, ray.y() / height);
        return perspective.placed(eye, level, -ray.z() * coi).withLens(perspective.lens.withShift(shift));
    }

    /** Shifts the eye and the pivot by a world vector. */
    public Camera shifted(Vec3 by) {
        return placed(eye.plus(by), frame, coi);
    }

    /** Moves the eye along {@code u}, {@code v} and {@code −w}, carrying the pivot along. */
    public Camera moved(double right, double up, double forward) {
        return shifted(frame.toWorld(new Vec3(right, up, -forward)));
    }

    /** Rotates the eye and the frame together about an axis. */
    public Camera turned(AxisRotation rotation) {
        return placed(rotation.turnPoint(eye), frame.turned(rotation), coi);
    }

    /**
     * Maya's tumble: by {@code azimuth} about the world's up axis and {@code elevation} about the view's x axis, both
     * through a point. It passes over the poles without a flip or a stop.
     */
    public Camera tumbled(double azimuth, double elevation, Vec3 about, UpAxis up) {
        return turned(new AxisRotation(frame.u(), -elevation, about))
                .turned(new AxisRotation(up.direction(), azimuth, about));
    }

    /** Comes closer to a point by a factor, in either projection. The point keeps its pixel. */
    public Camera zoomed(double factor, Vec3 at) {
        if (!(factor > 0)) {
            throw new RefusedException("the zoom factor must be above 0");
        }
        return placed(at.plus(eye.minus(at).dividedBy(factor)), frame, coi / factor);
    }

    /** Changes the view angle, and moves the eye so that the pivot's plane keeps its size. */
    public Camera dollyZoomed(double fov) {
        Lens newLens = lens.withFov(fov);
        return aimedAt(pivot(), frame, coi * (lens.tanHalfFov() / newLens.tanHalfFov()))
                .withLens(newLens);
    }

    /**
     * Slides the eye along {@code u} and {@code v} until a point is on the view axis, and makes that the pivot.
     *
     * @throws RefusedException if the point is not in front of the eye
     */
    public Camera withPivot(Vec3 point) {
        double depth = depthOf(point);
        if (!(depth > 0)) {
            throw new RefusedException("the pivot must be in front of the eye");
        }
        return aimedAt(point, frame, depth);
    }

    /**
     * The offset of the middle of a shifted perspective picture from the view axis at a depth, in camera coordinates.
     */
    private Vec3 shiftAt(double depth) {
        return new Vec3(lens.shift().x(), lens.shift().y(), 0).times(2 * depth * lens.tanHalfFov());
    }

    static boolean isCoordinate(double value) {
        return Math.abs(value) <= LIMIT;
    }

    private static boolean isDistance(double value) {
        return value >= 1 / LIMIT && value <= LIMIT;
    }

    private static boolean isUsable(@Nullable Double plane) {
        return plane == null || isDistance(plane);
    }
}
