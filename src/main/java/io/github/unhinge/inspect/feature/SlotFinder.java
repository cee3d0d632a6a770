package io.github.unhinge.inspect.feature;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Finds a body's straight slots: two half cylinders that face each other, joined by flat sides. */
final class SlotFinder {
    /** An end is half round within this many degrees. On a mesh it may gain or lose a facet. */
    private static final double SWEEP_MARGIN = 37;

    /** The sides are flat, and as far apart as the ends are wide, within this fraction of the radius. */
    private static final double SIDE_FRACTION = 0.01;

    private static final int SAMPLE = 12;

    private record SlotEnd(Feature feature, BoreWall wall, List<Integer> flanks) {
        FeatureGeometry geometry() {
            return feature.geometry();
        }
    }

    private SlotFinder() {}

    static List<BodyFeatures.DrilledFaces> of(BodyFeatures body) {
        Map<Integer, List<SlotEnd>> byFlank = new HashMap<>();
        List<SlotWalls.SlotWall> slots = new ArrayList<>();
        for (int face = 0; face < body.all().size(); face++) {
            Feature feature = body.all().get(face);
            if (feature.kind() == FeatureGeometry.Kind.CYLINDER
                    && feature.concave()
                    && Math.abs(feature.sweep() - 180) < SWEEP_MARGIN) {
                BoreWall wall = new BoreWall(body, DrillingFinder.axesOf(feature), List.of(face));
                SlotEnd end = new SlotEnd(feature, wall, wall.flanks());
                end.flanks().stream()
                        .flatMap(flank -> byFlank.getOrDefault(flank, List.of()).stream())
                        .filter(earlier -> areOfOneSlot(body, earlier, end))
                        .findFirst()
                        .flatMap(earlier -> slotOf(earlier, end))
                        .ifPresent(slots::add);
                end.flanks()
                        .forEach(flank -> byFlank.computeIfAbsent(flank, absent -> new ArrayList<>())
                                .add(end));
            }
        }
        return SlotWalls.joined(body, slots);
    }

    private static boolean areOfOneSlot(BodyFeatures body, SlotEnd one, SlotEnd other) {
        FeatureGeometry first = one.geometry();
        Vec3 travel = first.across(other.geometry().point());
        Vec3 sideways = first.direction().cross(travel).unitOrZero();
        return one.wall().isAsWideAs(other.wall())
                && first.direction().cross(other.geometry().direction()).length() < BoreWall.PARALLEL
                && first.across(one.feature().middle()).dot(travel) < 0
                && other.geometry().across(other.feature().middle()).dot(travel) > 0
                && one.flanks().size() > 1
                && other.flanks().size() > 1
                && Stream.concat(one.flanks().stream(), other.flanks().stream())
                        .flatMap(flank -> body.surface().sample(body.trianglesOf(flank), SAMPLE).stream())
                        .mapToDouble(
                                point -> Math.abs(point.minus(first.point()).dot(sideways)))
                        .allMatch(distance -> Math.abs(distance - first.radius()) < SIDE_FRACTION * first.radius());
    }

    /** Empty if it is closed at both ends. */
    private static Optional<SlotWalls.SlotWall> slotOf(SlotEnd one, SlotEnd other) {
        FeatureGeometry first = one.geometry();
        int sense = first.direction().dot(other.geometry().direction()) > 0 ? 1 : -1;
        IntPredicate closed = side -> one.wall().end(side).isClosed()
                && other.wall().end(sense * side).isClosed();
        if (closed.test(1) && closed.test(-1)) {
            return Optional.empty();
        }
        double shift = first.heightOf(other.geometry().point());
        IntToDoubleFunction reach = side ->
                (one.wall().end(side).reach() + other.wall().end(sense * side).reach() + side * shift) / 2;
        int sign = closed.test(1) ? -1 : 1;
        Vec3 travel = first.across(other.geometry().point());
        Drilling slot = new Drilling(
                first.onAxis(sign * reach.applyAsDouble(sign)).plus(0.5, travel),
                first.direction().times(sign).plus(Vec3.ZERO),
                one.wall().radius() + other.wall().radius(),
                reach.applyAsDouble(1) + reach.applyAsDouble(-1),
                !closed.test(-sign),
                List.of(),
                List.of(),
                0,
                Drilling.BoreForm.SLOT,
                travel,
                Math.max(one.wall().error(), other.wall().error()),
                List.of());
        return Optional.of(new SlotWalls.SlotWall(
                slot,
                one.wall().end(1).opensIntoBore() || one.wall().end(-1).opensIntoBore(),
                Stream.of(one.wall().faces(), other.wall().faces(), one.flanks(), other.flanks())
                        .flatMap(List::stream)
                        .distinct()
                        .toList()));
    }
}
