package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Camtrans;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.move.LookAt;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Pan;
import io.github.unhinge.move.SetPivot;
import io.github.unhinge.move.Tumble;
import io.github.unhinge.move.Zoom;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.ViewState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a gesture began: a pixel of a pane, in a state. It makes the moves that depend on those.
 *
 * @param seen the camera's own pipeline
 */
record GestureStart(ViewState state, Mesh mesh, PaneView view, Pixel pixel, Camtrans seen) {
    /** What one notch of the wheel, or one press of a key, zooms by. */
    static final double NOTCH = 1.2;

    /** The hand zooms this far either way from the model's size. Further in, doubles could not find the way back. */
    private static final double ZOOM_RANGE = 1e11;

    /** The surface under the pointer, or else the pointer's place in the pivot's plane. */
    Vec3 target() {
        return picker().flatMap(Picker::surface)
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
        return Double.parseDouble(NumberText.rounded(reach / 10, 1));
    }

    /** Makes the face under the pointer, or else a vertex near it, the pivot. Empty if there is neither. */
    Optional<Move> pivot() {
        return picker().flatMap(picker -> picker.surface()
                        .or(() -> picker.pick(edge -> true, true).map(Pick::point)))
                .map(this::pivotAt);
    }

    /**
     * How many steps along a line from a point the pointer has come since the press. A line that points at the viewer is
     * slid along by moving down.
     */
    double slid(Vec3 from, Vec3 step, Pixel pointer) {
        Camera camera = view.camera();
        double depth =
                camera.projection() == Projection.PERSPECTIVE ? Math.max(0.05, camera.depthOf(from) / camera.coi()) : 1;
        Vec3 seenStep = camera.frame().fromWorld(step).dividedBy(view.pixelLength() * depth);
        double right = pointer.x() - pixel.x();
        double up = pixel.y() - pointer.y();
        double across = Math.hypot(seenStep.x(), seenStep.y());
        return across < 0.15 * seenStep.length()
                ? -up / seenStep.z()
                : (right * seenStep.x() + up * seenStep.y()) / (across * across);
    }

    /** Rounded to a tenth of a pixel or finer, which keeps the text of a move short. */
    double tidy(double length) {
        return Double.parseDouble(NumberText.toStep(length, view.pixelLength() / 10));
    }

    /** Empty while a heavy model's index is being built. */
    private Optional<Picker> picker() {
        return state.inspection().visibleGeometryIfReady(mesh).map(subject -> new Picker(subject, view.camtrans(), pixel));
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
