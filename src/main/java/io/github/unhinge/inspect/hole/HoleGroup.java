package io.github.unhinge.inspect.hole;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.Hole;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Equal drillings: of one size and direction, and of one depth if they are blind.
 *
 * @param letter names the group on a drawing; its holes are that letter with 1, 2 and so on
 * @param size the first of them, with the greatest of their errors. It is printed for all, so that they print alike
 * @param circles the bolt circles that some of them form
 */
public record HoleGroup(String letter, Drilling size, List<PlacedDrilling> holes, List<BoltCircle> circles) {
    /** The sine of the angle within which two axes are parallel. */
    private static final double PARALLEL = 2e-3;

    /** Cones are equal if they agree to this many degrees. */
    private static final double EQUAL_DEGREES = 0.25;

    /** It ignores the last digits of a diameter, so that a part and its mesh have the same letters. */
    private static final Comparator<Drilling> PLAINEST_FIRST = Comparator.comparing(Drilling::isSlot)
            .thenComparingDouble(hole -> Double.parseDouble(NumberText.rounded(hole.diameter(), 4)))
            .thenComparing(hole -> hole.counterbore().isPresent())
            .thenComparingInt(hole -> hole.near().size() + hole.far().size());

    /** The drillings of the material instances from the narrowest up, and then their slots. */
    public static List<HoleGroup> of(Features features, List<Instance> instances) {
        return grouped(features.drillings(instances), equal -> BoltCircle.among(equal, features));
    }

    /** Each face that is a {@link Hole} by itself, as a plain drilling. A counterbored hole is two. */
    public static List<HoleGroup> ofCylinders(Features features, List<Instance> instances) {
        return grouped(
                features.of(instances, FeatureGeometry.Kind.CYLINDER).stream()
                        .flatMap(face -> Stream.ofNullable(face.feature().hole())
                                .map(hole -> new PlacedDrilling(hole.asDrilling(), List.of(face))))
                        .toList(),
                equal -> List.of());
    }

    /** The name of one of the holes, counted from 0. */
    public String tag(int hole) {
        return letter + (hole + 1);
    }

    public Optional<BoltCircle> circleOf(int hole) {
        return circles.stream().filter(circle -> circle.holes().contains(hole)).findFirst();
    }

    /** Whether two drillings have the same sizes, wherever they are. */
    public static boolean haveOneSize(Drilling one, Drilling other) {
        double margin = Math.max(one.margin(), other.margin());
        return one.through() == other.through()
                && one.form() == other.form()
                && Math.abs(one.diameter() - other.diameter()) <= margin
                && Math.abs(one.length() - other.length()) <= 2 * margin
                && (one.through() || Math.abs(one.depth() - other.depth()) <= margin)
                && Math.abs(one.pointAngle() - other.pointAngle()) <= EQUAL_DEGREES
                && areEqual(one.near(), other.near(), margin)
                && areEqual(one.far(), other.far(), margin);
    }

    /** Whether some groups cannot all be drilled from one side. */
    public static boolean differInDirection(List<HoleGroup> groups) {
        List<Vec3> sides = groups.stream()
                .map(HoleGroup::size)
                .filter(hole -> !isReversible(hole))
                .map(Drilling::axis)
                .toList();
        return groups.stream()
                        .anyMatch(group -> group.size
                                        .axis()
                                        .cross(groups.get(0).size.axis())
                                        .length()
                                >= PARALLEL)
                || sides.stream().anyMatch(side -> side.dot(sides.get(0)) < 0);
    }

    /** Whether a drilling is the same from either end. */
    public static boolean isReversible(Drilling hole) {
        return hole.through() && areEqual(hole.near(), hole.far(), hole.margin());
    }

    static boolean areEqual(List<Drilling.Recess> some, List<Drilling.Recess> others, double margin) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> {
                    Drilling.Recess one = some.get(i);
                    Drilling.Recess other = others.get(i);
                    return Math.abs(one.diameter() - other.diameter()) <= 2 * margin
                            && Math.abs(one.depth() - other.depth()) <= 2 * margin
                            && Math.abs(one.angle() - other.angle()) <= EQUAL_DEGREES;
                });
    }

    private static List<HoleGroup> grouped(
            List<PlacedDrilling> all, Function<List<PlacedDrilling>, List<BoltCircle>> circles) {
        List<List<PlacedDrilling>> sets = new ArrayList<>();
        all.stream()
                .sorted(Comparator.comparing(
                        PlacedDrilling::drilling,
                        Comparator.comparing(Drilling::isSlot).thenComparingDouble(Drilling::diameter)))
                .forEach(each -> groupFor(each.drilling(), sets).add(each));
        sets.sort(Comparator.comparing(set -> set.get(0).drilling(), PLAINEST_FIRST));
        List<HoleGroup> groups = new ArrayList<>();
        for (List<PlacedDrilling> set : sets) {
            List<PlacedDrilling> equal = inReadingOrder(set);
            double error = equal.stream()
                    .mapToDouble(each -> each.drilling().error())
                    .max()
                    .orElseThrow();
            Drilling size = equal.get(0).drilling().withError(error);
            groups.add(new HoleGroup(
                    letters(groups.size()),
                    size,
                    equal,
                    size.isSlot() || size.form() == Drilling.BoreForm.RELIEF ? List.of() : circles.apply(equal)));
        }
        return groups;
    }

    private static List<PlacedDrilling> groupFor(Drilling hole, List<List<PlacedDrilling>> groups) {
        boolean reversible = isReversible(hole);
        for (int i = groups.size() - 1; i >= 0; i--) {
            Drilling other = groups.get(i).get(0).drilling();
            if (hole.diameter() - other.diameter() > Math.max(hole.margin(), other.margin())) {
                break;
            }
            if (other.axis().cross(hole.axis()).length() < PARALLEL
                    && (reversible || other.axis().dot(hole.axis()) > 0)
                    && haveOneSize(hole, other)) {
                return groups.get(i);
            }
        }
        groups.add(new ArrayList<>());
        return groups.get(groups.size() - 1);
    }

    private static List<PlacedDrilling> inReadingOrder(List<PlacedDrilling> items) {
        double step = items.get(0).drilling().diameter() / Math.PI;
        IntFunction<Comparator<PlacedDrilling>> along = axis -> Comparator.comparingDouble(
                item -> Math.rint(item.drilling().centre().get(axis) / step) + 0.0);
        return items.stream()
                .sorted(along.apply(0).thenComparing(along.apply(1)).thenComparing(along.apply(2)))
                .toList();
    }

    private static String letters(int number) {
        return (number < 26 ? "" : letters(number / 26 - 1)) + (char) ('A' + number % 26);
    }
}
