package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Sphere;
import io.github.unhinge.camera.Vec4;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.move.Move;
import io.github.unhinge.render.pipeline.PaneProjection;
import io.github.unhinge.ui.input.gesture.GestureStart;
import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneView;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Asks what a pane draws at a pixel. Answering may build the model's index, so it is not for the event thread. */
record PickQuery(GestureStart start, DisplaySettings display) {
    /** The vertex, edge or face at the pixel, among those that the pane's style shows. */
    Optional<Pick> pick() {
        VisibleGeometry geometry = geometry();
        return views().stream().flatMap(view -> pick(geometry, view).stream()).findFirst();
    }

    /** The instance that a click at the pixel selects. */
    Optional<Instance> instance() {
        VisibleGeometry geometry = geometry();
        return views().stream()
                .flatMap(view -> new Picker(geometry, view.camtrans(), start.pixel())
                        .instance(drawnEdges(geometry, view), seesThrough(view)).stream())
                .findFirst();
    }

    /** The move that makes the face at the pixel, or else a vertex near it, the pivot. */
    Optional<Move> pivotMove() {
        VisibleGeometry geometry = geometry();
        Picker picker = new Picker(geometry, start.view().camtrans(), start.pixel());
        return picker.surface()
                .or(() -> picker.pick(Picker.DrawnEdges.ALL, true)
                        .map(pick -> pick.point().plus(geometry.offset(pick.instance()))))
                .map(start::pivotAt);
    }

    boolean isOfSamePicture(PickQuery other) {
        return start.assembly().equals(other.start.assembly())
                && start.state().equals(other.start.state())
                && start.view().equals(other.start.view())
                && display.equals(other.display);
    }

    private VisibleGeometry geometry() {
        return Objects.requireNonNullElseGet(
                start.indexed(),
                () -> start.inspector().visible(start.state().inspection().visibility()));
    }

    /** A comparison has two pictures to pick in. */
    private List<PaneView> views() {
        PaneView view = start.view();
        if (view.pane().isFlat() || display.comparison() == Comparison.OFF) {
            return List.of(view);
        }
        Sphere model = start.state().extentOf(start.assembly());
        PaneView perspective = view.in(Projection.PERSPECTIVE, model);
        PaneView parallel = view.in(Projection.PARALLEL, model);
        if (display.comparison() == Comparison.OVERLAY) {
            return List.of(perspective, parallel);
        }
        return List.of(start.pixel().x() < display.wipe() * view.size().width() ? perspective : parallel);
    }

    private Optional<Pick> pick(VisibleGeometry geometry, PaneView view) {
        return new Picker(geometry, view.camtrans(), start.pixel()).pick(drawnEdges(geometry, view), seesThrough(view));
    }

    private Picker.DrawnEdges drawnEdges(VisibleGeometry geometry, PaneView view) {
        Vec4 eye = new PaneProjection(view, List.of(), 1).eye();
        return display.styling().of(view.pane()).outlines()
                ? instance -> instance.mesh()
                        .adjacency()
                        .outline(
                                display.styling().crease(),
                                geometry.shownFromBody(instance).pullBack(eye))
                : Picker.DrawnEdges.ALL;
    }

    private boolean seesThrough(PaneView view) {
        return !display.styling().of(view.pane()).hides() || display.styling().dashed();
    }
}
