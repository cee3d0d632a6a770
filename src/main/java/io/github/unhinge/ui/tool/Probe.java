package io.github.unhinge.ui.tool;

import io.github.unhinge.camera.Pixel;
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
import org.jspecify.annotations.Nullable;

/** Picks what a pane draws at a pixel, as its style shows it. It keeps its last answer, which many listeners ask for. */
final class Probe {
    private record Question(Aim aim, Display display) {}

    private @Nullable Question asked;
    private Optional<Pick> answer = Optional.empty();

    /** Empty also while a heavy model's index is being built. */
    Optional<Pick> pick(Aim aim, Display display) {
        Question question = new Question(aim, display);
        if (!question.equals(asked)) {
            Optional<Subject> subject = aim.state().inspection().subjectIfReady(aim.mesh());
            asked = subject.isPresent() ? question : null;
            answer = subject.flatMap(ready -> views(aim, display).stream()
                    .flatMap(view -> pick(ready, view, aim.pixel(), display.styling()).stream())
                    .findFirst());
        }
        return answer;
    }

    /** A comparison has two pictures to pick in. */
    private static List<PaneView> views(Aim aim, Display display) {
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

    private static Optional<Pick> pick(Subject subject, PaneView view, Pixel pixel, Styling styling) {
        Mesh mesh = subject.mesh();
        Style style = styling.of(view.pane());
        boolean foldsAtHand =
                Picker.isQuick(mesh) || mesh.derived().ifReady(Folds.class).isPresent();
        IntPredicate drawn = style.outlines() && foldsAtHand
                ? Folds.of(mesh).outline(styling.crease(), new Sight(view, List.of(), 1).eye())
                : edge -> true;
        return new Picker(subject, view.camtrans(), pixel).pick(drawn, !style.hides() || styling.dashed());
    }
}
