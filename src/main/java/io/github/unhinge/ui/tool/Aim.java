package io.github.unhinge.ui.tool;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.Pick;
import io.github.unhinge.inspect.Picker;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.move.LookAt;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Pan;
import io.github.unhinge.move.SetPivot;
import io.github.unhinge.move.Tumble;
import io.github.unhinge.move.Zoom;
import io.github.unhinge.text.Figures;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a gesture began: a pixel of a pane, in a state. It makes the moves that depend on those. */
record Aim(ViewState state, Mesh mesh, PaneView view, Pixel pixel) {
    /** What one notch of the wheel, or one press of a key, zooms by. */
    static final double NOTCH = 1.2;

    /** The hand zooms this far either way from the model's size. Further in, doubles could not find the way back. */
    private static final double ZOOM_RANGE = 1e11;

    /** The surface under the pointer, or else the pointer's place in the pivot's plane. */
    Vec3 target() {
        return new Picker(state.inspection().subject(mesh), view.camtrans(), pixel)
                .surface()
                .orElseGet(() -> view.pointUnder(pixel, state.camera().pivot()));
    }

    /** A tumble in which the model follows the hand, also when the camera is upside down. */
    Move tumble(double degreesRight, double degreesDown) {
        boolean upsideDown = state.camera().frame().isUpsideDown(state.up());
        return new Tumble((upsideDown ? degreesRight : -degreesRight) + 0.0, degreesDown + 0.0, null);
    }

    Move pan(Vec3 by) {
        return new Pan(by, movesFlatPanesOnly());
    }

    /** About a point; null is the middle of the pane. */
    Move zoom(double factor, @Nullable Vec3 at) {
        Vec3 about = at == null && view.pane().isFlat() ? state.flat().centre() : at;
        return new Zoom(withinRange(factor), about, movesFlatPanesOnly());
    }

    double withinRange(double factor) {
        double relative = view.camera().height() / mesh.bounds().sphere().radius();
        return Math.max(Math.min(1, relative / ZOOM_RANGE), Math.min(Math.max(1, relative * ZOOM_RANGE), factor));
    }

    boolean movesFlatPanesOnly() {
        return view.pane().isFlat() && !state.follow();
    }

    /** One step of the eye: a round tenth of the model's radius, and less when zoomed in on a detail. */
    double stride() {
        double reach = Math.min(mesh.bounds().sphere().radius(), state.camera().coi());
        return Double.parseDouble(Figures.rounded(reach / 10, 1));
    }

    /** Makes the face under the pointer, or else a vertex near it, the pivot. Empty if there is neither. */
    Optional<Move> pivot() {
        Picker picker = new Picker(state.inspection().subject(mesh), view.camtrans(), pixel);
        return picker.surface()
                .or(() -> picker.pick(edge -> true, true).map(Pick::point))
                .map(this::pivotAt);
    }

    /** A flat pane also shows what is behind the eye, and to see that the camera must back away. */
    private Move pivotAt(Vec3 point) {
        Camera camera = state.camera();
        if (camera.depthOf(point) > camera.coi() / ZOOM_RANGE) {
            return new SetPivot(point);
        }
        return new LookAt(
                point.plus(camera.coi(), camera.frame().w()),
                point,
                camera.frame().v());
    }
}
