package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.measure.Dimension;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Where a view shows the mouths and the rims of holes. */
final class HoleRims {
    /** This many of a group's holes are tried for its leader. */
    private static final int MAX_TARGETS = 8;

    /** A hole in a wall with some draft still looks round: its axis is within 12° of the line of sight. */
    private static final double ROUND_COSINE = 0.978;

    private HoleRims() {}

    /** The rims that a callout of some equal holes may point at. */
    static List<LeaderTarget> leaderTargets(List<PlacedDrilling> holes, AnnotatedView view) {
        List<MeasuredCircle> outermost = outermost(holes, view).stream()
                .map(hole -> new MeasuredCircle(nearEnd(hole, view), null))
                .toList();
        List<MeasuredCircle> seen =
                outermost.stream().filter(each -> each.visibility(view) > 0).toList();
        return (seen.isEmpty() ? outermost : seen)
                .stream().flatMap(each -> each.targets(view).stream()).toList();
    }

    /** Where the axes of the holes that a section cuts open meet their mouths. */
    static List<LeaderTarget> cutMouths(List<PlacedDrilling> holes, AnnotatedView view) {
        return holes.stream()
                .filter(hole -> view.isTrue(hole.drilling().axis())
                        && view.cutsAlong(
                                mouthPoint(hole, view), hole.drilling().axis())
                        && view.frames(mouthPoint(hole, view)))
                .limit(MAX_TARGETS)
                .map(hole -> LeaderTarget.point(view.at(mouthPoint(hole, view))))
                .toList();
    }

    /** The furthest hole in each of several directions, since those need the shortest leaders. */
    private static List<PlacedDrilling> outermost(List<PlacedDrilling> holes, AnnotatedView view) {
        List<PlacedDrilling> framed = holes.stream()
                .filter(hole -> view.frames(mouthOf(hole, view).centre()))
                .toList();
        return IntStream.range(0, MAX_TARGETS)
                .mapToObj(i -> Vec2.at(0.1 + 2 * Math.PI * i / MAX_TARGETS))
                .map(out -> Collections.max(
                        framed,
                        Comparator.comparingDouble(
                                hole -> view.at(mouthPoint(hole, view)).dot(out))))
                .distinct()
                .toList();
    }

    static boolean looksInto(Drilling hole, AnnotatedView view) {
        return view.isParallel()
                && Math.abs(hole.axis().dot(view.camera().frame().w())) > ROUND_COSINE;
    }

    /** The rim that faces a view: for a through hole that is seen from behind, its other end. */
    static Dimension.Radial nearEnd(PlacedDrilling hole, AnnotatedView view) {
        Drilling own = hole.drilling();
        return own.through() && own.axis().dot(view.toEye(own.mouth())) < 0
                ? Dimension.Radial.ofRim(
                        own,
                        mouthPoint(hole, view).plus(-own.depth(), own.axis()),
                        own.far().isEmpty() ? own.diameter() : own.far().get(0).diameter())
                : mouthOf(hole, view);
    }

    static Dimension.Radial mouthOf(PlacedDrilling hole, AnnotatedView view) {
        return Dimension.Radial.ofRim(
                hole.drilling(), mouthPoint(hole, view), hole.drilling().mouthDiameter());
    }

    /** The centre of the mouth, which an exploded view moves with its part. */
    static Vec3 mouthPoint(PlacedDrilling hole, AnnotatedView view) {
        return hole.drilling().mouth().plus(offsetOf(hole, view));
    }

    static Vec3 offsetOf(PlacedDrilling hole, AnnotatedView view) {
        return view.geometry().offset(hole.instance());
    }
}
