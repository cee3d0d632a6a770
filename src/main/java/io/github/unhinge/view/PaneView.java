package io.github.unhinge.view;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Frame;
import io.github.unhinge.camera.Lens;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.UpAxis;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.camera.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * How one pane sees the world. Two equal views draw the same grid and model.
 *
 * @param stageTransform applied to the world before the pane's own camera sees it; null unless the pane shows a stage
 */
public record PaneView(
        Pane pane, Camtrans camtrans, UpAxis up, @Nullable StageTransform stageTransform) {
    /** The flat panes' lens. At 90°, a parallel camera's height is exactly twice the distance to its pivot. */
    static final Lens FLAT_LENS = Lens.DEFAULT.withFov(90);

    public static PaneView of(Pane pane, ViewState state, Sphere model, PaneLayout layout) {
        Viewport size = layout.size(pane);
        Camera camera = state.camera();
        if (pane.isFlat()) {
            Frame frame = pane.standardView().frame(state.up());
            double coi = state.flat().span()
                    * (size.height() / layout.size(Pane.PERSPECTIVE).height())
                    / 2;
            // The eye slides in depth to the model, which then lies between the automatic planes at any zoom.
            Vec3 centre = state.flat().centre();
            Vec3 eye = centre.plus(-centre.dot(frame.w()), frame.w())
                    .plus(model.centre().dot(frame.w()), frame.w());
            camera = new Camera(eye, frame, coi, FLAT_LENS, Projection.PARALLEL);
        }
        return new PaneView(pane, Camtrans.of(camera, size, model), state.up(), null);
    }

    /** The same camera in a projection. Both show the pivot's plane alike. */
    public PaneView in(Projection projection, Sphere model) {
        return new PaneView(pane, Camtrans.of(camera().withProjection(projection), size(), model), up, stageTransform);
    }

    /** The pane's own camera, looking at the world as it is. */
    public PaneView withoutStage() {
        return new PaneView(pane, camtrans, up, null);
    }

    public Camera camera() {
        return camtrans.camera();
    }

    public Viewport size() {
        return camtrans.viewport();
    }

    /** The length that a pixel covers; in perspective, in the pivot's plane. */
    public double pixelLength() {
        return camera().height() / size().height();
    }

    /** The point under a pixel, in the plane that faces the pane and passes through another point. */
    public Vec3 pointUnder(Pixel pixel, Vec3 inPlane) {
        return camera().ray(pixel, size()).at(camera().depthOf(inPlane));
    }
}
