package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Segment2;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.export.sheet.annotation.size.HoleSizes;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.hole.BoltCircle;
import io.github.unhinge.inspect.hole.HoleGroup;
import io.github.unhinge.inspect.hole.HoleText;
import io.github.unhinge.inspect.measure.Dimension;
import io.github.unhinge.render.scene.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives the holes their centre marks, axes, callouts and tags, and makes the rows of the hole table. */
final class HoleAnnotations {
    /** More callouts than this crowd a view. The other sizes are in the hole table, or without one in the list of notes. */
    private static final int MAX_CALLOUTS = 10;

    /** So many of a group's holes decide its view, and as many are tried for its leader. */
    private static final int SAMPLES = 8;

    /** A hole in a wall with some draft still looks round: its axis is within 12° of the line of sight. */
    private static final double ROUND_COSINE = 0.978;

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
            addCentres(group, plan);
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
                .filter(hole -> view.frames(mouthOf(hole, view).centre()))
                .toList();
        if (framed.isEmpty()) {
            return ViewChooser.IMPOSSIBLE;
        }

        double seen = IntStream.range(0, Math.min(SAMPLES, framed.size()))
                .mapToObj(i -> framed.get(i * framed.size() / Math.min(SAMPLES, framed.size())))
                .mapToDouble(hole -> new MeasuredCircle(nearEnd(hole, view), null).visibility(view))
                .average()
                .orElseThrow();
        if (!looksInto(group.size(), view)) {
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
            double merit = cutMouths(own, plan.view).isEmpty() ? merit(group, holes, plan) : CUT_OPEN;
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
        List<LeaderTarget> cut = cutMouths(own, view);
        if (cut.isEmpty()) {
            lines.addAll(HoleSide.remarks(own, view));
        }
        chosen.get()
                .leaders
                .add(new Leader(
                        id,
                        AnnotationText.wrapped(lines),
                        cut.isEmpty() ? rims(own, view) : cut,
                        Leader.LeaderEnd.ARROW));
    }

    static List<LeaderTarget> rims(List<PlacedDrilling> holes, AnnotatedView view) {
        List<MeasuredCircle> outermost = outermost(holes, view).stream()
                .map(hole -> new MeasuredCircle(nearEnd(hole, view), null))
                .toList();
        List<MeasuredCircle> seen =
                outermost.stream().filter(each -> each.visibility(view) > 0).toList();
        return (seen.isEmpty() ? outermost : seen)
                .stream().flatMap(each -> each.targets(view).stream()).toList();
    }

    /** Where the axes of the holes that a section cuts open meet their mouths. */
    private static List<LeaderTarget> cutMouths(List<PlacedDrilling> holes, AnnotatedView view) {
        return holes.stream()
                .filter(hole -> view.isTrue(hole.drilling().axis())
                        && view.cutsAlong(shown(hole, view), hole.drilling().axis())
                        && view.frames(shown(hole, view)))
                .limit(SAMPLES)
                .map(hole -> LeaderTarget.point(view.at(shown(hole, view))))
                .toList();
    }

    /** The furthest hole in each of several directions, since those need the shortest leaders. */
    private static List<PlacedDrilling> outermost(List<PlacedDrilling> holes, AnnotatedView view) {
        List<PlacedDrilling> framed = holes.stream()
                .filter(hole -> view.frames(mouthOf(hole, view).centre()))
                .toList();
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> Vec2.at(0.1 + 2 * Math.PI * i / SAMPLES))
                .map(out -> Collections.max(
                        framed,
                        Comparator.comparingDouble(
                                hole -> view.at(shown(hole, view)).dot(out))))
                .distinct()
                .toList();
    }

    private void addTag(HoleGroup group, int index, Map<ViewPlan, Double> merits) {
        PlacedDrilling hole = group.holes().get(index);
        String id = "hole:" + group.tag(index);
        Optional<ViewPlan> chosen = chooser.choose(id, NOT_SEEN, plan -> {
            AnnotatedView view = plan.view;
            boolean shows =
                    view.holds(shown(hole, view)) || (looksInto(group.size(), view) && view.frames(shown(hole, view)));
            return shows ? merits.getOrDefault(plan, ViewChooser.IMPOSSIBLE) : ViewChooser.IMPOSSIBLE;
        });
        if (chosen.isEmpty()) {
            unseen.add(group.tag(index));
        }
        chosen.ifPresent(plan -> {
            AnnotatedView view = plan.view;
            Dimension.Radial mouth = nearEnd(hole, view);
            Vec2 centre = view.at(mouth.centre());
            double radius = looksInto(group.size(), view)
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

    private void addCentres(HoleGroup group, ViewPlan plan) {
        AnnotatedView view = plan.view;
        Drilling size = group.size();
        if (view.kind() == AnnotatedView.Kind.PICTORIAL && !looksInto(size, view)) {
            return;
        }

        if (looksInto(size, view)) {
            Predicate<PlacedDrilling> drawn =
                    hole -> view.holds(nearEnd(hole, view).centre())
                            ? !view.hidden().isEmpty()
                                    || view.sight().sees(nearEnd(hole, view).rim())
                            : view.holds(shown(hole, view)
                                            .plus(-size.depth(), hole.drilling().axis()))
                                    || view.holds(shown(hole, view));
            for (BoltCircle circle : group.circles()) {
                List<PlacedDrilling> holes =
                        circle.holes().stream().map(group.holes()::get).toList();
                if (view.circle() == null
                        && view.looksAlong(size.axis())
                        && holes.stream().allMatch(drawn)) {
                    plan.centres.addBoltCircle(
                            view.at(circle.centre().plus(offsetOf(holes.get(0), view))),
                            circle.diameter() / 2,
                            holes.stream()
                                    .map(hole -> view.at(shown(hole, view)))
                                    .toList(),
                            size.mouthDiameter() / 2);
                }
            }
            group.holes().stream().filter(drawn).forEach(hole -> addMark(hole, plan));
        } else if (view.isTrue(size.axis())) {
            for (PlacedDrilling hole : group.holes()) {
                Drilling own = hole.drilling();
                for (double along : own.isSlot() ? new double[] {-0.5, 0.5} : new double[] {0}) {
                    Vec3 mouth = shown(hole, view).plus(along, own.travel());
                    if (view.cutsAlong(mouth, own.axis()) || (!view.hidden().isEmpty() && view.isKept(mouth))) {
                        plan.addAxis(mouth, mouth.plus(-own.depth(), own.axis()));
                    }
                }
            }
        }
    }

    private static void addMark(PlacedDrilling hole, ViewPlan plan) {
        Drilling own = hole.drilling();
        Vec3 mouth = shown(hole, plan.view);
        if (own.isSlot()) {
            Vec3 along = own.travel().unitOrZero();
            Vec3 across = along.cross(own.axis()).times(own.diameter() / 2);
            plan.addAxis(mouth.plus(-own.length() / 2, along), mouth.plus(own.length() / 2, along));
            for (Vec3 end : List.of(mouth.plus(-0.5, own.travel()), mouth.plus(0.5, own.travel()))) {
                plan.addAxis(end.minus(across), end.plus(across));
            }
        } else {
            plan.centres.addMark(plan.view.at(mouth), own.mouthDiameter() / 2);
        }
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
                        <= plan.view.sight().clearance())
                .min(Comparator.comparingDouble(corner::distanceTo))
                .filter(point -> point.distanceTo(corner) > tolerance)
                .ifPresent(point -> plan.traces.add(new Segment2(corner, point)));
    }

    private static boolean looksInto(Drilling hole, AnnotatedView view) {
        return view.isParallel()
                && Math.abs(hole.axis().dot(view.camera().frame().w())) > ROUND_COSINE;
    }

    /** The rim that faces a view: for a through hole that is seen from behind, its other end. */
    static Dimension.Radial nearEnd(PlacedDrilling hole, AnnotatedView view) {
        Drilling own = hole.drilling();
        return own.through() && own.axis().dot(view.toEye(own.mouth())) < 0
                ? rim(
                        own,
                        shown(hole, view).plus(-own.depth(), own.axis()),
                        own.far().isEmpty() ? own.diameter() : own.far().get(0).diameter())
                : mouthOf(hole, view);
    }

    private static Dimension.Radial mouthOf(PlacedDrilling hole, AnnotatedView view) {
        return rim(hole.drilling(), shown(hole, view), hole.drilling().mouthDiameter());
    }

    /** For a slot, one of its ends. */
    private static Dimension.Radial rim(Drilling hole, Vec3 middle, double diameter) {
        Vec3 centre = middle.plus(0.5, hole.travel());
        Axes axes = Axes.of(centre, hole.axis(), hole.isSlot() ? hole.travel() : Vec3.X);
        return new Dimension.Radial(centre, hole.axis(), axes.point(diameter / 2, 0, 0), hole.isSlot() ? 180 : 360);
    }

    private static Vec3 shown(PlacedDrilling hole, AnnotatedView view) {
        return hole.drilling().mouth().plus(offsetOf(hole, view));
    }

    private static Vec3 offsetOf(PlacedDrilling hole, AnnotatedView view) {
        return view.geometry().offset(hole.instance());
    }
}
