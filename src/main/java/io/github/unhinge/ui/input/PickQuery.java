package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Projection;
import io.github.unhinge.inspect.VisibleGeometry;
import io.github.unhinge.inspect.pick.Pick;
import io.github.unhinge.inspect.pick.Picker;
import io.github.unhinge.mesh.EdgeAdjacency;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.render.pipeline.PaneProjection;
import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.DisplaySettings;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The question of what a pane draws at a pixel, as its style shows it. Any thread may work out the answer. */
record PickQuery(GestureStart aim, DisplaySettings display) {
    /** Empty also while a heavy model's index is being built. */
    Optional<Pick> pick() {
        return visibleGeometry()
                .flatMap(ready -> views().stream()
                        .flatMap(view -> pick(ready, view).stream())
                        .findFirst());
    }

    boolean isAnswerable() {
        return visibleGeometry().isPresent();
    }

    boolean isOfSamePicture(PickQuery other) {
        return aim.mesh().equals(other.aim.mesh())
                && aim.state().equals(other.aim.state())
                && aim.view().equals(other.aim.view())
                && display.equals(other.display);
    }

    private Optional<VisibleGeometry> visibleGeometry() {
        return aim.state().inspection().visibleGeometryIfReady(aim.mesh());
    }

    /** A comparison has two pictures to pick in. */
    private List<PaneView> views() {
        PaneView view = aim.view();
        if (view.pane().isFlat() || display.comparison() == Comparison.OFF) {
            return List.of(view);
        }
        List<PaneView> both = Stream.of(Projection.PERSPECTIVE, Projection.PARALLEL)
                .map(projection -> view.in(projection, aim.mesh().bounds().sphere()))
                .toList();
        return display.comparison() == Comparison.OVERLAY
                ? both
                : List.of(
                        both.get(aim.pixel().x() < display.wipe() * view.size().width() ? 0 : 1));
    }

    private Optional<Pick> pick(VisibleGeometry subject, PaneView view) {
        Styling styling = display.styling();
        Mesh mesh = subject.mesh();
        Style style = styling.of(view.pane());
        boolean foldsAtHand = Picker.isQuick(mesh)
                || mesh.derived().ifReady(EdgeAdjacency.class).isPresent();
        IntPredicate drawn = style.outlines() && foldsAtHand
                ? EdgeAdjacency.of(mesh).outline(styling.crease(), new PaneProjection(view, List.of(), 1).eye())
                : edge -> true;
        return new Picker(subject, view.camtrans(), aim.pixel()).pick(drawn, !style.hides() || styling.dashed());
    }
}
