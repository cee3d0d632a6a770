package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.hole.BoltCircle;
import io.github.unhinge.inspect.hole.HoleGroup;
import java.util.List;
import java.util.function.Predicate;

/** Gives holes their centre marks and bolt circles in a view along them, and their axes in a view across them. */
final class HoleCentreLines {
    private HoleCentreLines() {}

    static void add(HoleGroup group, ViewPlan plan) {
        AnnotatedView view = plan.view;
        Drilling size = group.size();
        if (view.kind() == AnnotatedView.Kind.PICTORIAL && !HoleRims.looksInto(size, view)) {
            return;
        }

        if (HoleRims.looksInto(size, view)) {
            Predicate<PlacedDrilling> drawn =
                    hole -> view.holds(HoleRims.nearEnd(hole, view).centre())
                            ? !view.hidden().isEmpty()
                                    || view.visibility()
                                            .sees(HoleRims.nearEnd(hole, view).rim())
                            : view.holds(HoleRims.mouthPoint(hole, view)
                                            .plus(-size.depth(), hole.drilling().axis()))
                                    || view.holds(HoleRims.mouthPoint(hole, view));
            for (BoltCircle circle : group.circles()) {
                List<PlacedDrilling> holes =
                        circle.holes().stream().map(group.holes()::get).toList();
                if (view.circle() == null
                        && view.looksAlong(size.axis())
                        && holes.stream().allMatch(drawn)) {
                    plan.centres.addBoltCircle(
                            view.at(circle.centre().plus(HoleRims.offsetOf(holes.get(0), view))),
                            circle.diameter() / 2,
                            holes.stream()
                                    .map(hole -> view.at(HoleRims.mouthPoint(hole, view)))
                                    .toList(),
                            size.mouthDiameter() / 2);
                }
            }
            group.holes().stream().filter(drawn).forEach(hole -> addMark(hole, plan));
        } else if (view.isTrue(size.axis())) {
            for (PlacedDrilling hole : group.holes()) {
                Drilling own = hole.drilling();
                for (double along : own.isSlot() ? new double[] {-0.5, 0.5} : new double[] {0}) {
                    Vec3 mouth = HoleRims.mouthPoint(hole, view).plus(along, own.travel());
                    if (view.cutsAlong(mouth, own.axis()) || (!view.hidden().isEmpty() && view.isKept(mouth))) {
                        plan.addAxis(mouth, mouth.plus(-own.depth(), own.axis()));
                    }
                }
            }
        }
    }

    private static void addMark(PlacedDrilling hole, ViewPlan plan) {
        Drilling own = hole.drilling();
        Vec3 mouth = HoleRims.mouthPoint(hole, plan.view);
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
}
