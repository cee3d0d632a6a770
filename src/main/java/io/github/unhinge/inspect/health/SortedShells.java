package io.github.unhinge.inspect.health;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.mesh.ClosePoints;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.text.Quote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Sorts closed shells into solids, their voids, and those that are inside out, and looks for solids that overlap. It asks
 * lines along the axes where they are inside each.
 */
final class SortedShells {
    /** SortedShells overlap where they share more than this part of the smaller one's diagonal along a line. */
    private static final double MIN_OVERLAP = 1e-3;

    /** How many lines along each axis probe the box that two solids have in common. */
    private static final int LINES = 12;

    private static final int MAX_PAIRS = 3000;

    /** Steps of Roberts's low-discrepancy sequence, which spreads the lines evenly, and never onto a round coordinate. */
    private static final Vec3 SPREAD = new Vec3(0.8191725133961645, 0.6710436067037893, 0.5497004779019703);

    private record SortedSolid(SortedShell outer, List<SortedShell> voids) {
        /** The ends of the stretches of a line that are in the material, in order. */
        double[] stretches(Vec3 point, int axis) {
            return DoubleStream.concat(
                            outer.crossings(point, axis),
                            voids.stream()
                                    .filter(each -> passes(each.box(), point, axis))
                                    .flatMapToDouble(each -> each.crossings(point, axis)))
                    .sorted()
                    .toArray();
        }
    }

    private final List<SortedSolid> solids;
    private final BoxIndex tree;
    private final List<SortedShell> inverted = new ArrayList<>();

    SortedShells(List<SortedShell> shells) {
        solids = shells.stream()
                .filter(shell -> shell.volume() > 0)
                .sorted(Comparator.comparingDouble(SortedShell::volume))
                .map(shell -> new SortedSolid(shell, new ArrayList<>(0)))
                .toList();
        tree = new BoxIndex(solids.stream().map(solid -> solid.outer().box()).toList());
        for (SortedShell shell : shells) {
            // A surface that is stored once for each side encloses nothing, whatever sign its rounding has.
            if (shell.volume()
                    < -Math.pow(ClosePoints.ROUNDING, 2) * Math.pow(shell.box().diagonal(), 3)) {
                around(shell).map(SortedSolid::voids).orElse(inverted).add(shell);
            }
        }
    }

    List<SortedShell> inverted() {
        return inverted;
    }

    /** A sentence about the first two solids that overlap, or that too many lie too close to tell; empty if none do. */
    Optional<String> overlapWarning() {
        int pairs = 0;
        for (int i = 0; i < solids.size(); i++) {
            SortedSolid smaller = solids.get(i);
            Box box = smaller.outer().box();
            double least = MIN_OVERLAP * box.diagonal();
            for (int other : tree.touching(box)) {
                SortedSolid larger = solids.get(other);
                Box common = box.intersection(larger.outer().box());
                if (other > i
                        && Math.min(
                                        common.size().x(),
                                        Math.min(
                                                common.size().y(), common.size().z()))
                                > least) {
                    if (++pairs > MAX_PAIRS) {
                        return Optional.of("too many solids lie close together to check them all for overlaps");
                    }
                    if (overlap(smaller, larger, common, least)) {
                        return Optional.of(
                                describe(smaller.outer().owner(), larger.outer().owner()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static String describe(Instance first, Instance second) {
        return first.number() == second.number()
                ? "solids overlap"
                : "solids overlap, such as " + Quote.of(first.part().name()) + " and "
                        + Quote.of(second.part().name());
    }

    /** The smallest solid that holds a point from within a shell. */
    private Optional<SortedSolid> around(SortedShell shell) {
        for (int line = 1; line <= 3 * LINES; line++) {
            Vec3 point = sample(shell.box(), line);
            int axis = line % 3;
            double[] own = shell.crossings(point, axis).sorted().toArray();
            if (own.length > 1) {
                double[] stretch = {own[0], own[1]};
                return Arrays.stream(tree.touching(shell.box()))
                        .sorted()
                        .mapToObj(solids::get)
                        .filter(solid -> solid.outer().volume() > -shell.volume()
                                && shared(
                                                stretch,
                                                solid.outer()
                                                        .crossings(point, axis)
                                                        .sorted()
                                                        .toArray())
                                        > 0.99 * (own[1] - own[0]))
                        .findFirst();
            }
        }
        return Optional.empty();
    }

    private static boolean overlap(SortedSolid first, SortedSolid second, Box common, double least) {
        return IntStream.rangeClosed(1, 3 * LINES).anyMatch(line -> {
            Vec3 point = sample(common, line);
            double[] own = first.stretches(point, line % 3);
            return own.length > 0 && shared(own, second.stretches(point, line % 3)) > least;
        });
    }

    /** The length that two sorted lists of stretches have in common. A list with an odd count cannot be trusted. */
    private static double shared(double[] first, double[] second) {
        double length = 0;
        for (int a = 0, b = 0; first.length % 2 + second.length % 2 == 0 && a < first.length && b < second.length; ) {
            length += Math.max(0, Math.min(first[a + 1], second[b + 1]) - Math.max(first[a], second[b]));
            if (first[a + 1] < second[b + 1]) {
                a += 2;
            } else {
                b += 2;
            }
        }
        return length;
    }

    private static Vec3 sample(Box box, int number) {
        Vec3 size = box.size();
        Vec3 steps = SPREAD.times(number);
        return box.min()
                .plus(new Vec3(size.x() * (steps.x() % 1), size.y() * (steps.y() % 1), size.z() * (steps.z() % 1)));
    }

    private static boolean passes(Box box, Vec3 point, int axis) {
        return IntStream.range(0, 3)
                .allMatch(other -> other == axis
                        || (box.min().get(other) <= point.get(other)
                                && point.get(other) <= box.max().get(other)));
    }
}
