package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Coaxial walls that lead into one another, from the lowest up, and the drilling that they make. */
final class BoreStack {
    private final Axes axes;
    private final List<BoreWall> walls;
    private final BoreWall narrowest;

    BoreStack(Axes axes, List<BoreWall> walls) {
        this.axes = axes;
        this.walls = walls;
        BoreWall least =
                walls.stream().min(Comparator.comparingDouble(BoreWall::radius)).orElseThrow();
        narrowest = walls.stream()
                .filter(least::isAsWideAs)
                .max(Comparator.comparingDouble(BoreWall::length))
                .orElseThrow();
    }

    /** Empty for a chamber that is closed at both ends, which no drill could have made. */
    Optional<BodyFeatures.DrilledFaces> drilling(List<Drilling.Caveat> caveats) {
        boolean openAbove = !outermost(1).hasFloor(1);
        boolean openBelow = !outermost(-1).hasFloor(-1);
        if (!openAbove && !openBelow) {
            return Optional.empty();
        }
        boolean through = openAbove && openBelow;
        int sign = through ? entrySide() : openAbove ? 1 : -1;
        double mouth = outermost(sign).end(sign).reach();
        BoreEnd exit = outermost(-sign).end(-sign);
        Drilling drilling = new Drilling(
                axes.point(0, 0, sign * mouth),
                axes.z().times(sign).plus(Vec3.ZERO),
                2 * narrowest.radius(),
                mouth + (through ? exit.reach() : endOfFullDiameter(-sign)),
                through,
                recesses(sign),
                through ? recesses(-sign) : List.of(),
                exit.pointAngle(),
                narrowest.form(),
                Vec3.ZERO,
                walls.stream().mapToDouble(BoreWall::error).max().orElseThrow(),
                Stream.of(
                                caveats,
                                outermost(sign).end(sign).caveats(),
                                through ? exit.caveats() : List.<Drilling.Caveat>of())
                        .flatMap(List::stream)
                        .toList());
        return Optional.of(new BodyFeatures.DrilledFaces(
                drilling,
                walls.stream()
                        .flatMap(wall -> Stream.of(
                                wall.faces(), wall.end(1).faces(), wall.end(-1).faces()))
                        .flatMap(Collection::stream)
                        .distinct()
                        .toList()));
    }

    private BoreWall outermost(int sign) {
        return walls.get(sign > 0 ? walls.size() - 1 : 0);
    }

    /** The walls from one end inward. */
    private List<BoreWall> from(int sign) {
        return IntStream.range(0, walls.size())
                .mapToObj(i -> walls.get(sign > 0 ? walls.size() - 1 - i : i))
                .toList();
    }

    /** A through hole starts at the end that is counterbored, or wider, or not inside another bore, or else on top. */
    private int entrySide() {
        List<ToDoubleFunction<Integer>> merits = List.of(
                sign -> outermost(sign).radius(),
                sign -> recesses(sign).stream()
                        .mapToDouble(recess -> recess.diameter() + recess.depth())
                        .sum(),
                sign -> outermost(sign).end(sign).opensIntoBore() ? 0 : narrowest.radius());
        for (ToDoubleFunction<Integer> merit : merits) {
            double lead = merit.applyAsDouble(1) - merit.applyAsDouble(-1);
            if (Math.abs(lead) > 4 * narrowest.tolerance()) {
                return lead > 0 ? 1 : -1;
            }
        }
        return 1;
    }

    /** A relief at the floor is part of the depth. A chamber that is longer than the bore is wide is not. */
    private double endOfFullDiameter(int sign) {
        double floor = outermost(sign).end(sign).wallEnd();
        double last = from(sign).stream()
                .filter(narrowest::isAsWideAs)
                .findFirst()
                .orElseThrow()
                .end(sign)
                .wallEnd();
        return floor - last <= 2 * narrowest.radius() ? floor : last;
    }

    /** A wall that is no narrower than one before it is a groove, or more of that one. */
    private List<Drilling.Recess> recesses(int sign) {
        BoreWall step = outermost(sign);
        double mouth = step.end(sign).reach();
        List<Drilling.Recess> found = new ArrayList<>(step.end(sign).countersinks(mouth));
        for (BoreWall wall : from(sign)) {
            if (wall.radius() < step.radius() && !wall.isAsWideAs(step)) {
                double widest = 2 * (step.radius() + step.tolerance());
                found.add(new Drilling.Recess(2 * step.radius(), mouth - shoulder(step, wall, sign), 0));
                wall.end(sign).countersinks(mouth).stream()
                        .filter(cone -> cone.diameter() <= widest)
                        .forEach(found::add);
                step = wall;
            }
        }
        return List.copyOf(found);
    }

    /** The height of a counterbore's floor. Where a bore crosses there, the wider wall may keep more of it. */
    private static double shoulder(BoreWall wider, BoreWall narrower, int sign) {
        return narrower.end(sign).opensIntoBore() && wider.end(-sign).isClosed()
                ? -wider.end(-sign).wallEnd()
                : narrower.end(sign).reach();
    }
}
