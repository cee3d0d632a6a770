package io.github.unhinge.ui.state;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.position.Zoom;
import io.github.unhinge.text.NumberText;
import io.github.unhinge.view.PaneExtent;
import io.github.unhinge.view.PaneLayout;
import io.github.unhinge.view.TightFraming;
import io.github.unhinge.view.ViewState;
import java.util.List;
import java.util.Optional;

/** The zooms that keep a model whole when the panes change shape. A close-up is left as it is. */
final class LayoutZoom {
    /** A model that needs this many panes is seen close up. One that was framed and then tumbled needs fewer. */
    static final double CLOSE_UP = 1.5;

    /** A window is resized by small steps, which must not undo a zoom that has cropped the model a little. */
    static final double WHOLE = 1;

    private final TightFraming framing;
    private final ViewState before;
    private final List<PaneExtent> extentsBefore;

    private final double closeUp;

    /** A model that needed {@code closeUp} panes or more before the change is left as it is. */
    LayoutZoom(VisibleGeometry geometry, ViewState before, PaneLayout layout, double closeUp) {
        this.closeUp = closeUp;
        this.framing = new TightFraming(geometry, geometry.instances());
        this.before = before;
        this.extentsBefore = layout.extents(before.panes());
    }

    /** A camera that has a photo behind it stays, since it may be matched to that. */
    Optional<Move> ofCamera(ViewState state, PaneLayout layout) {
        return state.backdrops().photo().isPresent()
                ? Optional.empty()
                : factor(this::cameraFill, state, layout)
                        .map(factor -> new Zoom(factor, state.camera().centre(), false));
    }

    Optional<Move> ofOrthoPanes(ViewState state, PaneLayout layout) {
        return factor(this::orthoFill, state, layout).map(factor -> new Zoom(factor, null, true));
    }

    /** How much of the tightest pane the model needs; above 1 it is cropped, and 0 means that there is no such pane. */
    private interface PaneFill {
        double of(ViewState state, List<PaneExtent> extents, double margin);
    }

    private Optional<Double> factor(PaneFill fill, ViewState state, PaneLayout layout) {
        List<PaneExtent> extents = layout.extents(state.panes());
        double now = fill.of(state, extents, 0);
        if (now <= 1) {
            return Optional.empty();
        }
        double was = fill.of(before, extentsBefore, 0);
        return was > 0 && was < Math.min(now, closeUp)
                ? Optional.of(
                        Double.parseDouble(NumberText.rounded(1 / fill.of(state, extents, layout.framingMargin()), 3)))
                : Optional.empty();
    }

    private double cameraFill(ViewState state, List<PaneExtent> extents, double margin) {
        Camera camera = state.camera();
        return framing.distance(camera, camera.centre(), extents, margin) / camera.coi();
    }

    private double orthoFill(ViewState state, List<PaneExtent> extents, double margin) {
        return framing.span(state.up(), state.ortho().centre(), extents, margin)
                / state.ortho().span();
    }
}
