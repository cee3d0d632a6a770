package io.github.unhinge.view;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.document.Assembly;

/**
 * Everything that the four panes draw from, besides the model.
 *
 * @param follow whether the flat panes follow the camera
 */
public record ViewState(Camera camera, UpAxis up, FlatView flat, boolean follow, Inspection inspection) {
    private static final double START_AZIMUTH = 35;
    private static final double START_ELEVATION = 25;
    private static final double MARGIN = 1.03;

    /** The model framed in a pane, seen from right of the front and above. */
    public static ViewState start(Sphere model, UpAxis up, Viewport size) {
        Frame frame = Frame.seenFrom(START_AZIMUTH, START_ELEVATION, up);
        Camera camera = new Camera(Vec3.ZERO, frame, 1, Lens.DEFAULT, Projection.PERSPECTIVE);
        return new ViewState(camera, up, FlatView.matching(camera), true, Inspection.NONE).framed(model, size);
    }

    /** Fits a sphere in all four panes, so that no tumble takes the model out of sight. */
    public ViewState framed(Sphere model, Viewport size) {
        double tanHalf = camera.lens().tanHalfFov() * Math.min(1, size.aspect());
        double coi = MARGIN * model.radius() * StrictMath.hypot(1, tanHalf) / tanHalf;
        Camera framed = camera.aimedAt(model.centre(), camera.frame(), coi);
        return new ViewState(framed, up, new FlatView(model.centre(), framed.height()), follow, inspection);
    }

    /** Turns or walks the camera; the flat panes stay still. */
    public ViewState withCamera(Camera moved) {
        return new ViewState(moved, up, flat, follow, inspection);
    }

    /** Puts the camera somewhere new; flat panes that follow centre on its pivot. */
    public ViewState withCameraPlaced(Camera placed) {
        return new ViewState(placed, up, follow ? FlatView.matching(placed) : flat, follow, inspection);
    }

    public ViewState withFlat(FlatView moved) {
        return new ViewState(camera, up, moved, follow, inspection);
    }

    public ViewState panned(Vec3 by) {
        return new ViewState(camera.shifted(by), up, follow ? flat.shifted(by) : flat, follow, inspection);
    }

    public ViewState zoomed(double factor, Vec3 at) {
        return new ViewState(
                camera.zoomed(factor, at), up, follow ? flat.zoomed(factor, at) : flat, follow, inspection);
    }

    /** The sphere that the automatic near and far planes follow. */
    public Sphere extentOf(Assembly assembly) {
        return assembly.extent(inspection.explode());
    }

    public ViewState withInspection(Inspection changed) {
        return new ViewState(camera, up, flat, follow, changed);
    }
}
