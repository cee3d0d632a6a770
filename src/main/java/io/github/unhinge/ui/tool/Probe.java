package io.github.unhinge.ui.tool;

import io.github.unhinge.camera.Projection;
import io.github.unhinge.inspect.Pick;
import io.github.unhinge.inspect.Picker;
import io.github.unhinge.inspect.Subject;
import io.github.unhinge.model.Folds;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.render.pipeline.Sight;
import io.github.unhinge.view.Comparison;
import io.github.unhinge.view.Display;
import io.github.unhinge.view.PaneView;
import io.github.unhinge.view.Style;
import io.github.unhinge.view.Styling;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The question of what a pane draws at a pixel, as its style shows it. Any thread may work out the answer. */
record Probe(Aim aim, Display display) {
    /** Empty also while a heavy model's index is being built. */
    Optional<Pick> pick() {
        return subject()
                .flatMap(ready -> views().stream()
                        .flatMap(view -> pick(ready, view).stream())
                        .findFirst());
    }

    boolean isAnswerable() {
        return subject().isPresent();
    }

    boolean isOfSamePicture(Probe other) {
        return aim.mesh().equals(other.aim.mesh())
                && aim.state().equals(other.aim.state())
                && aim.view().equals(other.aim.view())
                && display.equals(other.display);
    }

    private Optional<Subject> subject() {
        return aim.state().inspection().subjectIfReady(aim.mesh());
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

    private Optional<Pick> pick(Subject subject, PaneView view) {
        Styling styling = display.styling();
        Mesh mesh = subject.mesh();
        Style style = styling.of(view.pane());
        boolean foldsAtHand =
                Picker.isQuick(mesh) || mesh.derived().ifReady(Folds.class).isPresent();
        IntPredicate drawn = style.outlines() && foldsAtHand
                ? Folds.of(mesh).outline(styling.crease(), new Sight(view, List.of(), 1).eye())
                : edge -> true;
        return new Picker(subject, view.camtrans(), aim.pixel()).pick(drawn, !style.hides() || styling.dashed());
    }
}
