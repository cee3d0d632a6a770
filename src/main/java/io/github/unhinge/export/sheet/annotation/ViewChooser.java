package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.view.sheet.SheetEdits;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Gives each annotation to the view that suits it best, or to the one that the user has chosen. It remembers where else each could go. */
final class ViewChooser {
    /** The merit of a view that cannot show an annotation. A view with any other negative merit gets it only if the user chooses that view. */
    static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

    static final double ONLY_IF_CHOSEN = -1;

    /** Merits that rank what matters: being seen, then being seen well, and last a large or an empty view. */
    static final double SEEN = 40;

    static final double SQUARE_ON = 12;
    private static final double IN_DETAIL = 6;
    private static final double TO_SCALE = 4;
    private static final double LARGE = 1.5;
    private static final double PER_ANNOTATION = 0.25;

    private record PossibleViews(List<String> views, String reason) {}

    private final List<ViewPlan> plans;
    private final SheetEdits edits;
    private final double largestArea;
    private final Map<String, PossibleViews> choices = new HashMap<>();

    ViewChooser(List<AnnotatedView> views, SheetEdits edits) {
        plans = views.stream().map(ViewPlan::new).toList();
        this.edits = edits;
        largestArea = views.stream()
                .filter(AnnotatedView::isParallel)
                .mapToDouble(ViewChooser::area)
                .reduce(Double.MIN_NORMAL, Math::max);
    }

    List<ViewPlan> plans() {
        return plans;
    }

    /** What a view is worth to any dimension. It is positive, and less than {@link #SQUARE_ON} and {@link #SEEN} together. */
    double base(ViewPlan plan) {
        double kind = switch (plan.view.kind()) {
            case DETAIL -> TO_SCALE + IN_DETAIL;
            case PRINCIPAL, SECTION -> TO_SCALE;
            case PICTORIAL, EXPLODED -> 0;
        };
        return kind
                + LARGE * Math.min(1, area(plan.view) / largestArea)
                + Math.max(0, TO_SCALE - PER_ANNOTATION * plan.load());
    }

    /** {@code reason} tells the user why the other views cannot have it. */
    Optional<ViewPlan> choose(String id, String reason, ToDoubleFunction<ViewPlan> merit) {
        Map<ViewPlan, Double> possible = new LinkedHashMap<>();
        for (ViewPlan plan : plans) {
            double value = merit.applyAsDouble(plan);
            if (value > IMPOSSIBLE) {
                possible.put(plan, value);
            }
        }
        choices.put(
                id,
                new PossibleViews(
                        possible.keySet().stream().map(plan -> plan.view.id()).toList(), reason));
        return edits.viewOf(id)
                .flatMap(wanted -> possible.keySet().stream()
                        .filter(plan -> plan.view.id().equals(wanted))
                        .findFirst())
                .or(() -> possible.keySet().stream()
                        .filter(plan -> possible.getOrDefault(plan, IMPOSSIBLE) >= 0)
                        .max(Comparator.comparing(plan -> possible.getOrDefault(plan, IMPOSSIBLE))));
    }

    Optional<String> whyNotIn(String id, String view) {
        return Optional.of(
                        choices.getOrDefault(id, new PossibleViews(List.of(), "it can be shown only in its own view")))
                .filter(choice -> !choice.views().contains(view))
                .map(PossibleViews::reason);
    }

    private static double area(AnnotatedView view) {
        return view.extent().getWidth() * view.extent().getHeight();
    }
}
