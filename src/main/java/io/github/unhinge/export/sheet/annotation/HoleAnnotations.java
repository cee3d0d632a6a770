package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.export.sheet.annotation.size.HoleSizes;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.render.scene.Scene;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Gives the holes their centre marks, axes, callouts and tags, and makes the rows of the hole table. */
final class HoleAnnotations {
    /** More callouts than this crowd a view. The other sizes are in the hole table, or without one in the list of notes. */
    private static final int MAX_CALLOUTS = 10;

    /** This many of a group's holes decide its view, and this many points stand for a rim. */
    private static final int SAMPLES = 8;

    /** The merit of a section through a hole: more than that of its dashed circle, and less than that of its mouth. */
    private static final double CUT_OPEN = ViewChooser.SEEN;

    private static final String NOT_SEEN = "that view does not show the hole’s mouth";

    private final Scene scene;
    private final ViewChooser chooser;
    private final NoteList list;
    private final AnnotationOptions options;
    private final HoleSizes sizes;
    private final Vec3 origin;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> unseen = new ArrayList<>();
    private final Map<ViewPlan, Integer> callouts = new HashMap<>();

    /** Holes on one axis, such as those in opposite walls, share a tag. */
    private final Map<ViewPlan, Map<List<Long>, HoleTags.HoleTag>> tags = new LinkedHashMap<>();

    HoleAnnotations(Scene scene, ViewChooser chooser, NoteList list, HoleSizes sizes, AnnotationOptions options) {
        this.scene = scene;
        this.chooser = chooser;
        this.list = list;
        this.options = options;
        this.sizes = sizes;
        origin = scene.state().sheet().holeOrigin().orElseGet(() -> bounds().min());
        if (options.callouts() || options.holeTable()) {
            scene.holes().forEach(this::add);
        }
        tags.forEach((plan, own) -> {
            plan.tags.addAll(own.values());
            addOrigin(plan);
        });
        if (!unseen.isEmpty() && !chooser.plans().isEmpty()) {
            list.add("In the hole table, but with a mouth that no view shows: " + String.join(", ", unseen));
        }
    }

    List<List<String>> rows() {
        return List.copyOf(rows);
    }

    String originText() {
        boolean marked = chooser.plans().stream().anyMatch(plan -> !plan.origins.isEmpty());
        String place = scene.state().sheet().holeOrigin().isEmpty()
                ? "the minimum corner of the bounding box"
                : options.units().position(origin, bounds().box().diagonal()) + " in the model";
        return "X, Y, Z: each mouth, from " + (marked ? "the origin marked 0, at " : "") + place
                + (chooser.plans().stream().allMatch(plan -> plan.view.isExploded()) ? ", as assembled" : "");
    }

    private Bounds bounds() {
        return scene.visibleGeometry().assembledBounds().orElse(Bounds.NONE);
    }

    private void add(HoleGroup group) {
        List<Integer> all = IntStream.range(0, group.holes().size()).boxed().toList();
        Map<ViewPlan, Double> merits = new HashMap<>();
        for (ViewPlan plan : chooser.plans()) {
            merits.put(plan, merit(group, all, plan));
            HoleCentreLines.add(group, plan);
        }

        Map<Integer, String> sizeOf = new HashMap<>();
        sizes.bySize(group).forEach((size, holes) -> {
            holes.forEach(hole -> sizeOf.put(hole, size));
            if (options.callouts() && holes.stream().map(group.holes()::get).noneMatch(sizes::isMeasured)) {
                addCallout(group, holes);
            }
        });
        for (int hole = 0; options.holeTable() && hole < all.size(); hole++) {
            addTag(group, hole, merits);
            rows.add(row(group, hole, sizeOf.getOrDefault(hole, "")));
        }
    }

    private List<String> row(HoleGroup group, int index, String size) {
        Vec3 place = group.holes().get(index).drilling().mouth().minus(origin);
        double length = bounds().box().diagonal();
        DoubleFunction<String> number = value -> options.units()
                .tersely()
                .length(
                        Math.abs(value) < 1e-7 * length ? 0 : value,
                        Math.max(group.size().error(), 1e-7 * length));
        return List.of(
                group.tag(index), number.apply(place.x()), number.apply(place.y()), number.apply(place.z()), size);
    }

    /** Best is a view that looks into the mouths. One that sees the other end, or only dashed circles, comes after a slanting view of them. */
    private double merit(HoleGroup group, List<Integer> holes, ViewPlan plan) {
        AnnotatedView view = plan.view;
        List<PlacedDrilling> framed = holes.stream()
                .map(group.holes()::get)
                .filter(hole -> view.frames(HoleRims.mouthOf(hole, view).centre()))
                .toList();
        if (framed.isEmpty()) {
            return ViewChooser.IMPOSSIBLE;
        }

        double seen = IntStream.range(0, Math.min(SAMPLES, framed.size()))
                .mapToObj(i -> framed.get(i * framed.size() / Math.min(SAMPLES, framed.size())))
                .mapToDouble(hole -> new MeasuredCircle(HoleRims.nearEnd(hole, view), null).visibility(view))
                .average()
                .orElseThrow();
        if (!HoleRims.looksInto(group.size(), view)) {
            return seen == 0 ? ViewChooser.IMPOSSIBLE : seen * ViewChooser.SEEN / 4 + chooser.base(plan) / 4;
        }
        double uncut = view.geometry().cuts().isEmpty() ? 1 : 0;
        return (seen == 0 && view.hidden().isEmpty() ? 0 : ViewChooser.SEEN / 2)
                + ViewChooser.SEEN * seen
                + (HoleSide.isFarSide(group.size(), view) ? 0 : ViewChooser.SQUARE_ON)
                + uncut
                + chooser.base(plan) / 4;
    }

    private void addCallout(HoleGroup group, List<Integer> holes) {
        String id = "callout:" + group.tag(holes.get(0));
        String text = sizes.callout(group, holes);
        List<PlacedDrilling> own = holes.stream().map(group.holes()::get).toList();
        Optional<ViewPlan> chosen = chooser.choose(id, NOT_SEEN, plan -> {
            double merit = HoleRims.cutMouths(own, plan.view).isEmpty() ? merit(group, holes, plan) : CUT_OPEN;
            return plan.view.circle() == null ? merit : Math.min(merit, ViewChooser.ONLY_IF_CHOSEN);
        });
        if (chosen.isEmpty() || callouts.merge(chosen.get(), 1, Integer::sum) > MAX_CALLOUTS) {
            if (!options.holeTable()) {
                list.flag(
                        id,
                        text + "; " + HoleText.approach(group.size(), options.units()),
                        group.holes().get(holes.get(0)).drilling().mouth(),
                        List.of());
            }
            return;
        }

        AnnotatedView view = chosen.get().view;
        List<String> lines = new ArrayList<>(AnnotationText.operations(text));
        List<LeaderTarget> cut = HoleRims.cutMouths(own, view);
        if (cut.isEmpty()) {
            lines.addAll(HoleSide.remarks(own, view));
        }
        chosen.get()
                .leaders
                .add(new Leader(
                        id,
                        AnnotationText.wrapped(lines),
                        cut.isEmpty() ? HoleRims.leaderTargets(own, view) : cut,
                        Leader.LeaderEnd.ARROW));
    }

    private void addTag(HoleGroup group, int index, Map<ViewPlan, Double> merits) {
        PlacedDrilling hole = group.holes().get(index);
        String id = "hole:" + group.tag(index);
        Optional<ViewPlan> chosen = chooser.choose(id, NOT_SEEN, plan -> {
            AnnotatedView view = plan.view;
            boolean shows = view.holds(HoleRims.mouthPoint(hole, view))
                    || (HoleRims.looksInto(group.size(), view) && view.frames(HoleRims.mouthPoint(hole, view)));
            return shows ? merits.getOrDefault(plan, ViewChooser.IMPOSSIBLE) : ViewChooser.IMPOSSIBLE;
        });
        if (chosen.isEmpty()) {
            unseen.add(group.tag(index));
        }
        chosen.ifPresent(plan -> {
            AnnotatedView view = plan.view;
            Dimension.Radial mouth = HoleRims.nearEnd(hole, view);
            Vec2 centre = view.at(mouth.centre());
            double radius = HoleRims.looksInto(group.size(), view)
                    ? (view.hidden().isEmpty()
                            ? mouth.radius()
                            : hole.drilling().mouthDiameter() / 2)
                    : new MeasuredCircle(mouth, null)
                            .rim(view, SAMPLES).stream()
                                    .mapToDouble(point -> view.at(point).distanceTo(centre))
                                    .min()
                                    .orElseThrow();
            double step = view.resolution();
            tags.computeIfAbsent(plan, first -> new LinkedHashMap<>())
                    .merge(
                            List.of(Math.round(centre.x() / step + 0.37), Math.round(centre.y() / step + 0.37)),
                            new HoleTags.HoleTag(
                                    id, AnnotationText.of(group.tag(index), AnnotationText.TAG_SIZE), centre, radius),
                            HoleTags.HoleTag::joined);
        });
    }

    /** In a view whose tags are read against it. An exploded view has no one origin. */
    private void addOrigin(ViewPlan plan) {
        AnnotatedView view = plan.view;
        Map<String, Vec2> axes = new LinkedHashMap<>();
        List<Vec3> directions = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int axis = 0; axis < 3; axis++) {
            if (!view.looksAlong(directions.get(axis))) {
                axes.put(
                        "XYZ".substring(axis, axis + 1),
                        view.shown(directions.get(axis)).unit());
            }
        }
        boolean onlyView = chooser.plans().size() == 1;
        if (view.isParallel() && !view.isExploded() && view.frames(origin) && (axes.size() == 2 || onlyView)) {
            plan.origins.add(new OriginMark(view.at(origin), axes));
            if (scene.state().sheet().holeOrigin().isEmpty() && axes.size() == 2 && view.circle() == null) {
                axes.values().forEach(axis -> addWitnessLine(view.at(origin), axis, plan));
            }
        }
    }

    /** The corner of a round part's box is in the air, so a line joins it to where the outline touches that side of the box. */
    private static void addWitnessLine(Vec2 corner, Vec2 inward, ViewPlan plan) {
        double tolerance = plan.view.resolution();
        plan.view.outline().extremes(inward.times(-1), tolerance).stream()
                .filter(point -> Math.abs(point.minus(corner).dot(inward))
                        <= plan.view.visibility().clearance())
                .min(Comparator.comparingDouble(corner::distanceTo))
                .filter(point -> point.distanceTo(corner) > tolerance)
                .ifPresent(point -> plan.traces.add(new Segment2(corner, point)));
    }
}
