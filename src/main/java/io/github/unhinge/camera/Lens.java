package io.github.unhinge.camera;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A camera's view volume. The horizontal view angle follows from the pane's aspect.
 *
 * @param fov the vertical view angle, above 0° and below 180°
 * @param near the depth of the near plane, or null to follow the model
 * @param far the depth of the far plane, or null to follow the model
 * @param oblique only a parallel camera can have one
 */
public record Lens(
        double fov, @Nullable Double near, @Nullable Double far, Shift shift, Oblique oblique) {
    /** The height in millimetres of the film that focal lengths refer to, unless another is given. */
    public static final double FILM_HEIGHT = 24;

    /** 45°, with automatic planes. */
    public static final Lens DEFAULT = new Lens(45, null, null);

    private static final double MIN_FOV = 1e-9;

    public Lens {
        Objects.requireNonNull(shift, "shift");
        Objects.requireNonNull(oblique, "oblique");
        if (!(fov >= MIN_FOV && fov <= 180 - MIN_FOV)) {
            throw new RefusedException("the view angle must be above 0° and below 180°");
        }
        if ((near != null && !Camera.isCoordinate(near)) || (far != null && !Camera.isCoordinate(far))) {
            throw new RefusedException("near and far must be within ±1e120");
        }
        if (near != null && far != null && near >= far) {
            throw new RefusedException("near must be less than far");
        }
    }

    /** A lens that is neither shifted nor oblique. */
    public Lens(double fov, @Nullable Double near, @Nullable Double far) {
        this(fov, near, far, Shift.NONE, Oblique.NONE);
    }

    /** The vertical view angle of a focal length and a film height, both in millimetres. */
    public static double fovOf(double focalLength, double filmHeight) {
        if (!(focalLength > 0 && filmHeight > 0)) {
            throw new RefusedException("the focal length and the film height must be above 0");
        }
        return 2 * Degrees.atan2(filmHeight, 2 * focalLength);
    }

    /** The focal length in millimetres, on a film of {@link #FILM_HEIGHT}. */
    public double focalLength() {
        return FILM_HEIGHT / (2 * tanHalfFov());
    }

    /** Half the height of the picture at depth 1. */
    public double tanHalfFov() {
        return Degrees.tan(fov / 2);
    }

    public Lens withFov(double degrees) {
        return new Lens(degrees, near, far, shift, oblique);
    }

    /** Sets the planes; null makes one automatic. */
    public Lens withPlanes(@Nullable Double newNear, @Nullable Double newFar) {
        return new Lens(fov, newNear, newFar, shift, oblique);
    }

    public Lens withShift(Shift newShift) {
        return new Lens(fov, near, far, newShift, oblique);
    }

    public Lens withOblique(Oblique newOblique) {
        return new Lens(fov, near, far, shift, newOblique);
    }

    /**
     * The lens that sees a rectangle of this one's picture, and no more. The rectangle may reach outside the picture.
     */
    public Lens cropped(Viewport picture, Pixel centre, double height) {
        Shift moved = new Shift(
                (shift.x() * picture.height() + centre.x() - picture.width() / 2) / height,
                (shift.y() * picture.height() - centre.y() + picture.height() / 2) / height);
        return withShift(moved)
                .withFov(height == picture.height() ? fov : 2 * Degrees.atan2(tanHalfFov() * height, picture.height()));
    }

    /** A pixel's position on a film of some height, measured from the view axis, with y up. */
    Vec3 onFilm(Pixel pixel, Viewport viewport, double filmHeight, double z) {
        return viewport.onFilm(pixel, filmHeight, z).plus(filmHeight, new Vec3(shift.x(), shift.y(), 0));
    }

    /** The unit ray through a pixel, in camera coordinates. */
    Vec3 ray(Pixel pixel, Viewport viewport) {
        return onFilm(pixel, viewport, FILM_HEIGHT, -focalLength()).normalized();
    }
}
