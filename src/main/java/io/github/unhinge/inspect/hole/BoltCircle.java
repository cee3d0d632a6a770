package io.github.unhinge.inspect.hole;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.inspect.feature.Drilling;
import io.github.unhinge.inspect.feature.Features;
import io.github.unhinge.inspect.feature.PlacedDrilling;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Equal holes of one part that are equally spaced round a circle.
 *
 * @param centre in the plane of their mouths
 * @param holes their indices in their {@link HoleGroup}
 */
public record BoltCircle(Vec3 centre, double diameter, List<Integer> holes) {
    /** Holes lie on a circle within this fraction of their own diameter, which allows for coordinates that were rounded. */
    private static final double TOLERANCE = 0.005;

    /** A part with more equal holes than this is perforated, and is not searched. */
    private static final int MAX_HOLES = 400;

    /** Rings of fewer holes are found in any grid, so they count only if every hole is in one. */
    private static final int CERTAIN_HOLES = 5;

    /** The centres that are tried are the axes of a part's wider round faces, and then the middle of the other holes. */
    static List<BoltCircle> among(List<PlacedDrilling> equal, Features features) {
        Map<Instance, List<Integer>> byInstance = IntStream.range(0, equal.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> equal.get(i).instance(), LinkedHashMap::new, Collectors.toList()));
        List<BoltCircle> found = new ArrayList<>();
        byInstance.forEach((instance, holes) -> {
            if (holes.size() >= 3 && holes.size() <= MAX_HOLES) {
                found.addAll(inPart(holes, i -> equal.get(i).drilling(), instance, features));
            }
        });
        return found;
    }

    private static List<BoltCircle> inPart(
            List<Integer> holes, IntFunction<Drilling> drillings, Instance instance, Features features) {
        Drilling first = drillings.apply(holes.get(0));
        Set<Integer> left = new LinkedHashSet<>(holes);
        List<BoltCircle> circles = new ArrayList<>();
        Consumer<BoltCircle> take = circle -> {
            circles.add(circle);
            circle.holes().forEach(left::remove);
        };
        features.of(instance, face -> face.kind() == FeatureGeometry.Kind.CYLINDER && face.hasDiameter())
                .map(face -> face.feature().geometry())
                .filter(round -> 2 * round.radius() > first.mouthDiameter() + first.margin()
                        && round.direction().cross(first.axis()).length() < TOLERANCE)
                .sorted(Comparator.comparingDouble(round -> -round.radius()))
                .limit(MAX_HOLES)
                .forEach(round -> about(round.point(), left, drillings).forEach(take));
        if (!left.isEmpty()) {
            // Four holes round nothing are the corners of a square.
            about(middleOf(left, drillings), left, drillings).stream()
                    .filter(circle -> circle.holes().size() != 4)
                    .forEach(take);
        }
        return circles.stream()
                .filter(circle ->
                        left.isEmpty() || (circle.holes().size() >= CERTAIN_HOLES && 2 * left.size() < holes.size()))
                .toList();
    }

    /** The equally spaced rings about an axis through a point. Two flanges of one pipe have a ring each. */
    private static List<BoltCircle> about(Vec3 point, Set<Integer> holes, IntFunction<Drilling> drillings) {
        if (holes.size() < 3) {
            return List.of();
        }
        Drilling first = drillings.apply(holes.iterator().next());
        Axes axes = Axes.of(point, first.axis(), Vec3.X);
        double tolerance = TOLERANCE * first.diameter() + first.margin();
        IntFunction<Vec3> polar = hole -> axes.cylindrical(drillings.apply(hole).mouth());
        return runs(holes, hole -> polar.apply(hole).x(), tolerance).stream()
                .flatMap(ring -> runs(ring, hole -> polar.apply(hole).z(), first.diameter()).stream())
                .filter(ring -> ring.size() >= 3
                        && isEquallySpaced(ring.stream().map(polar::apply).toList(), tolerance))
                .map(ring -> new BoltCircle(
                        middleOf(ring, drillings),
                        2
                                * ring.stream()
                                        .mapToDouble(hole -> polar.apply(hole).x())
                                        .average()
                                        .orElseThrow(),
                        ring))
                .toList();
    }

    /** Sorts holes by a value, and parts them where that leaps. */
    private static List<List<Integer>> runs(Collection<Integer> holes, ToDoubleFunction<Integer> value, double leap) {
        List<List<Integer>> runs = new ArrayList<>();
        double start = Double.NEGATIVE_INFINITY;
        for (Integer hole :
                holes.stream().sorted(Comparator.comparingDouble(value)).toList()) {
            if (value.applyAsDouble(hole) - start > leap) {
                runs.add(new ArrayList<>());
                start = value.applyAsDouble(hole);
            }
            runs.get(runs.size() - 1).add(hole);
        }
        return runs;
    }

    private static boolean isEquallySpaced(List<Vec3> polar, double tolerance) {
        double[] angles = polar.stream().mapToDouble(Vec3::y).sorted().toArray();
        double radius = polar.get(0).x();
        return radius > tolerance
                && IntStream.range(1, angles.length)
                        .allMatch(i ->
                                radius * Math.abs(angles[i] - angles[0] - 2 * Math.PI * i / angles.length) < tolerance);
    }

    private static Vec3 middleOf(Collection<Integer> holes, IntFunction<Drilling> drillings) {
        return holes.stream()
                .map(hole -> drillings.apply(hole).mouth())
                .reduce(Vec3.ZERO, Vec3::plus)
                .dividedBy(holes.size());
    }
}
