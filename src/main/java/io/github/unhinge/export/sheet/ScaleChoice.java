package io.github.unhinge.export.sheet;

import io.github.unhinge.export.sheet.view.ProjectedView;
import io.github.unhinge.export.sheet.view.ViewRole;
import io.github.unhinge.view.sheet.DrawingScale;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the largest standard scale at which the principal views fit on the first sheet with their annotations, or checks a stated one. */
final class ScaleChoice {
    /** Annotations that do not fit round views of a hundredth of their greatest size fit at no scale. */
    private static final int MAX_STEPS_DOWN = 6;

    private final ViewScaler scaler;
    private final DrawingSpace space;

    ScaleChoice(ViewScaler scaler, DrawingSpace space) {
        this.scaler = scaler;
        this.space = space;
    }

    /** Empty if no view is to scale. Only at a stated scale may a section go on a further sheet. */
    Optional<DrawingScale> choose(@Nullable DrawingScale stated) throws ScaleException {
        if (scaler.views(ViewRole.Aligned.class).isEmpty()) {
            if (stated != null) {
                throw new ScaleException(
                        "a perspective view has no scale; choose an orthographic view or the parallel projection");
            }
            return Optional.empty();
        }
        if (stated == null) {
            return Optional.of(largest(scale -> fits(scale, true)));
        }
        if (!fits(stated, false)) {
            throw new ScaleException("at " + stated + " the drawing does not fit on "
                    + space.size().title() + "; the largest standard scale that does is "
                    + largest(scale -> fits(scale, false)));
        }
        return Optional.of(stated);
    }

    private DrawingScale largest(Predicate<DrawingScale> fitting) throws ScaleException {
        return Stream.iterate(DrawingScale.standardWithin(greatestRatio()), DrawingScale::smaller)
                .limit(MAX_STEPS_DOWN + 1)
                .filter(fitting)
                .findFirst()
                .orElseThrow(() -> ScaleException.noRoom(space));
    }

    /** The ratio at which some view would fill the frame with no annotations. */
    private double greatestRatio() {
        return Stream.concat(
                                scaler.views(ViewRole.Aligned.class).stream(),
                                scaler.views(ViewRole.Removed.class).stream())
                        .map(ProjectedView::extent)
                        .mapToDouble(extent -> Math.min(
                                space.frame().getWidth() / extent.getWidth(),
                                space.frame().getHeight() / extent.getHeight()))
                        .min()
                        .orElseThrow()
                / scaler.fullSize();
    }

    private boolean fits(DrawingScale scale, boolean onOneSheet) {
        AlignedViews aligned = scale.ratio() > greatestRatio()
                ? null
                : scaler.principalAt(scale, space).orElse(null);
        if (aligned == null) {
            return false;
        }
        List<ScaledView> sections = scaler.sectionsAt(scale);
        Stream<List<PlannedView>> beside = onOneSheet && !sections.isEmpty()
                ? aligned.arrangements().stream().map(AlignedViews.ViewArrangement::views)
                : Stream.of(List.of());
        return beside.map(views -> new SheetPlan(space, views))
                .anyMatch(sheet -> sections.stream().allMatch(sheet::add));
    }
}
