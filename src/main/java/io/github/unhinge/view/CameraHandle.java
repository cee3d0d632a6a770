package io.github.unhinge.view;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Ray;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A part of the camera that can be dragged in an orthographic pane.
 *
 * @param along the direction that it slides in, scaled to one unit of its value; zero if it moves freely
 * @param onBorder whether this is the marker of an eye that is outside the pane
 */
public record CameraHandle(Kind kind, Vec3 point, Vec3 along, Pixel pixel, boolean onBorder) {
    private static final double PICK_RADIUS = 9;
    private static final double BORDER_INSET = 13;

    /** What a handle sets. Where two overlap, the earlier kind is picked. */
    public enum Kind {
        EYE("the eye"),
        PIVOT("the pivot"),
        NEAR("the near plane"),
        FAR("the far plane"),
        ANGLE("the view angle");

        private final String noun;

        Kind(String noun) {
            this.noun = noun;
        }

        public String noun() {
            return noun;
        }
    }

    /** The handles that an orthographic pane offers for a camera. */
    public static List<CameraHandle> all(PaneView ortho, Camtrans camtrans) {
        Camera camera = camtrans.camera();
        Vec3 forward = camera.sight();
        Ray middle = camera.ray(camtrans.viewport().centre(), camtrans.viewport());
        Vec3 top = camera.frame().v().times(camera.coi());
        Vec3 right = camera.frame().u().times(camera.coi() * camtrans.viewport().aspect());
        double tangent = camera.lens().tanHalfFov();
        List<CameraHandle> handles = new ArrayList<>(List.of(eye(ortho, camera.eye())));
        for (CameraHandle handle : List.of(
                of(Kind.PIVOT, camera.pivot(), Vec3.ZERO, ortho),
                of(Kind.NEAR, middle.at(camtrans.depth().near()), forward, ortho),
                of(Kind.FAR, middle.at(camtrans.depth().far()), forward, ortho),
                of(Kind.ANGLE, camera.centre().plus(tangent, top), top, ortho),
                of(Kind.ANGLE, camera.centre().plus(tangent, right), right, ortho))) {
            // A handle cannot slide along a direction that points at the viewer.
            boolean slides = ortho.camera().frame().w().cross(handle.along).length() >= 0.15 * handle.along.length();
            if (slides && isInside(handle.pixel, ortho.size())) {
                handles.add(handle);
            }
        }
        return handles;
    }

    /** The handle that is nearest to a pixel, if any is within reach. */
    public static Optional<CameraHandle> at(Pixel pixel, PaneView ortho, Camtrans camtrans) {
        return all(ortho, camtrans).stream()
                .filter(handle -> handle.pixel.distanceTo(pixel) <= PICK_RADIUS)
                .min(Comparator.comparingDouble(handle -> handle.pixel.distanceTo(pixel)));
    }

    /**
     * The eye's handle. If the eye is outside the pane, it sits where the line to it from the pane's centre meets the
     * border.
     */
    public static CameraHandle eye(PaneView ortho, Vec3 eye) {
        CameraHandle own = of(Kind.EYE, eye, Vec3.ZERO, ortho);
        if (isInside(own.pixel, ortho.size())) {
            return own;
        }
        Pixel middle = ortho.size().centre();
        double dx = own.pixel.x() - middle.x();
        double dy = own.pixel.y() - middle.y();
        double inset = BORDER_INSET + (dy < 0 ? PaneLayout.TITLE_HEIGHT : 0);
        double fraction = Math.min(Math.abs((middle.x() - BORDER_INSET) / dx), Math.abs((middle.y() - inset) / dy));
        return new CameraHandle(
                Kind.EYE, eye, Vec3.ZERO, new Pixel(middle.x() + fraction * dx, middle.y() + fraction * dy), true);
    }

    private static CameraHandle of(Kind kind, Vec3 point, Vec3 along, PaneView ortho) {
        return new CameraHandle(kind, point, along, ortho.camtrans().toPixel(point), false);
    }

    private static boolean isInside(Pixel pixel, Viewport size) {
        return pixel.x() >= 0 && pixel.x() <= size.width() && pixel.y() >= 0 && pixel.y() <= size.height();
    }
}
