package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.mass.PartsList;
import io.github.unhinge.inspect.solid.PlacedSurface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each item of the parts list a balloon, whose leader ends on a face of that part which the view shows. */
final class Balloons {
    /** More balloons than this would not go round a view. */
    private static final int MAX_IN_VIEW = 60;

    /** Limits on the points tried on a part, on its instances that are tried, and on the visible points offered to the leader. */
    private static final int SAMPLES = 48;

    private static final int USES = 8;
    private static final int TARGETS = 8;

    /** How far a dot would like to be from every line, as fractions of the view. */
    private static final List<Double> CLEARANCES = List.of(0.02, 0.01, 0.005, 0.0025);

    private Balloons() {}

    static void add(List<PartsList.ListedPart> items, ViewChooser chooser, NoteList list) {
        List<String> without = new ArrayList<>();
        for (PartsList.ListedPart item : items) {
            Map<ViewPlan, List<LeaderTarget>> targets = new HashMap<>();
            String id = "balloon:" + item.number();
            chooser.choose(id, "that view does not show the part", plan -> {
                        targets.put(plan, targets(item, plan.view));
                        return targets.getOrDefault(plan, List.of()).isEmpty() ? ViewChooser.IMPOSSIBLE : merit(plan);
                    })
                    .ifPresentOrElse(
                            plan -> plan.leaders.add(new Leader(
                                    id,
                                    AnnotationText.number(item.number(), AnnotationText.Surround.CIRCLE),
                                    targets.getOrDefault(plan, List.of()),
                                    Leader.LeaderEnd.DOT)),
                            () -> without.add(String.valueOf(item.number())));
        }
        if (!without.isEmpty()) {
            list.add("Items with no balloon (hidden, or no room in any view): " + String.join(", ", without));
        }
    }

    private static double merit(ViewPlan plan) {
        if (plan.leaders.size() >= MAX_IN_VIEW) {
            return ViewChooser.ONLY_IF_CHOSEN;
        }
        return switch (plan.view.kind()) {
            case EXPLODED -> 4;
            case PICTORIAL -> 3;
            case SECTION -> 2;
            case PRINCIPAL -> 1;
            case DETAIL -> 0;
        };
    }

    /** Of the middles of the triangles that look largest, those that are furthest from any line. */
    private static List<LeaderTarget> targets(PartsList.ListedPart item, AnnotatedView view) {
        int uses = Math.min(USES, item.count());
        List<Vec2> seen = IntStream.range(0, uses)
                .mapToObj(i -> item.occurrences().get(i * item.count() / uses))
                .flatMap(use -> use.instances().stream()
                        .filter(each ->
                                each.mesh().faceCount() > 0 && view.geometry().showsAny(each.part()))
                        .flatMap(each -> triangles(each, view))
                        .sorted(Comparator.comparingDouble((Triangle each) ->
                                -Math.abs(each.unitNormal().dot(view.toEye(each.a()))) * each.area()))
                        .limit(SAMPLES)
                        .map(Triangle::centroid)
                        .filter(view.visibility()::sees))
                .map(view::at)
                .toList();
        double size = Math.max(view.extent().getWidth(), view.extent().getHeight());
        return CLEARANCES.stream()
                .map(fraction -> seen.stream()
                        .filter(at -> view.outline().isBlank(at, fraction * size))
                        .limit(TARGETS)
                        .toList())
                .filter(clear -> !clear.isEmpty())
                .findFirst()
                .orElse(seen.stream().limit(TARGETS).toList())
                .stream()
                .map(LeaderTarget::point)
                .toList();
    }

    /** Some of those that face the view. */
    private static Stream<Triangle> triangles(Instance instance, AnnotatedView view) {
        PlacedSurface surface = PlacedSurface.of(instance);
        Vec3 offset = view.geometry().offset(instance);
        int count = surface.bvh().size();
        List<Triangle> some = IntStream.iterate(0, i -> i < count, i -> i + 1 + count / (8 * SAMPLES))
                .mapToObj(i -> surface.triangle(i).map(offset::plus))
                .filter(each -> each.area() > 0)
                .toList();
        List<Triangle> facing = some.stream()
                .filter(each -> each.unitNormal().dot(view.toEye(each.a())) > 0)
                .toList();
        return (facing.isEmpty() ? some : facing).stream();
    }
}
