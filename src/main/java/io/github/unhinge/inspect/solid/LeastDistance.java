package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Transform;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.mesh.search.Bvh;
import io.github.unhinge.task.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the shortest segment between two shapes. Their triangles give the candidates, and their exact surfaces decide. */
public final class LeastDistance {
    /** A pair that could be nearer by less than this fraction is not opened. Parallel faces have millions of those. */
    private static final double SLACK = 1e-7;

    /** Of the pairs that facets cannot tell apart, no more than about this many are measured exactly. */
    private static final int MAX_CANDIDATES = 400;

    /** A gap below this fraction of the chord error is none. */
    private static final double TOUCHING = 1e-4;

    private static final int DESCENTS = 8;
    private static final int MAX_STEPS = 60;

    /**
     * Something to measure to.
     *
     * @param chordError how far its triangles may be from its exact surface
     * @param nearest gives its point that is nearest to another, on that surface
     */
    public record DistanceTarget(Bvh bvh, Transform worldFromBvh, double chordError, UnaryOperator<Vec3> nearest) {
        public static DistanceTarget of(PlacedSurface surface) {
            InstanceIndex index = new InstanceIndex(surface);
            return new DistanceTarget(
                    surface.bvh(),
                    surface.worldFromBody(),
                    surface.chordError(),
                    point -> index.nearest(point).point());
        }

        Triangle triangle(int number) {
            return bvh.triangle(number).map(worldFromBvh::apply);
        }
    }

    private final DistanceTarget first;
    private final DistanceTarget second;
    private final List<Triangle.Gap> candidates = new ArrayList<>();
    private Triangle.Gap least;
    private long seen;
    private long stride = 1;

    private LeastDistance(DistanceTarget first, DistanceTarget second) {
        this.first = first;
        this.second = second;
        least = first.triangle(first.bvh().triangleAt(0))
                .gapTo(second.triangle(second.bvh().triangleAt(0)));
    }

    public static Triangle.Gap between(DistanceTarget first, DistanceTarget second) {
        LeastDistance search = new LeastDistance(first, second);
        search.forEachPair(
                () -> search.least.length() == 0 ? -1 : (1 - SLACK) * search.least.length(),
                gap -> search.least = search.least.orShorter(gap));
        double margin = first.chordError() + second.chordError();
        if (margin == 0) {
            return search.least;
        }
        search.forEachPair(() -> search.least.length() + margin, search::keep);
        List<Triangle.Gap> starts = Stream.concat(Stream.of(search.least), search.candidates.stream())
                .map(gap -> search.from(gap.from().plus(gap.to()).times(0.5)))
                .sorted(Comparator.comparingDouble(Triangle.Gap::length))
                .toList();
        return spread(starts, margin).stream()
                .map(search::descend)
                .reduce(Triangle.Gap::orShorter)
                // Surfaces that touch or cross are only ever approached.
                .map(gap -> gap.length() < TOUCHING * margin ? new Triangle.Gap(gap.from(), gap.from()) : gap)
                .orElseThrow();
    }

    /** The shortest gaps that are apart from each other. Those that nearly coincide would descend to one local minimum. */
    private static List<Triangle.Gap> spread(List<Triangle.Gap> shortestFirst, double margin) {
        List<Triangle.Gap> chosen = new ArrayList<>();
        for (Triangle.Gap gap : shortestFirst) {
            if (chosen.size() < DESCENTS
                    && chosen.stream()
                            .allMatch(other -> other.from().distanceTo(gap.from())
                                            + other.to().distanceTo(gap.to())
                                    > margin)) {
                chosen.add(gap);
            }
        }
        return chosen;
    }

    /** Visits the gap of each pair of triangles that is within a reach, which may shrink. */
    private void forEachPair(DoubleSupplier reach, Consumer<Triangle.Gap> visitor) {
        double scale = Math.cbrt(Math.abs(first.worldFromBvh().determinant()));
        first.bvh()
                .pairs(
                        second.bvh(),
                        first.worldFromBvh().inverse().times(second.worldFromBvh()),
                        reach.getAsDouble() / scale,
                        (a, b) -> {
                            Triangle one = first.triangle(a);
                            Triangle two = second.triangle(b);
                            double most = reach.getAsDouble();
                            if (one.box().distanceTo(two.box()) <= most
                                    && separation(one, two) <= most
                                    && separation(two, one) <= most
                                    && seen++ % stride == 0) {
                                Progress.stopIfCancelled();
                                Triangle.Gap gap = one.gapTo(two);
                                if (gap.length() <= most) {
                                    visitor.accept(gap);
                                }
                            }
                            return reach.getAsDouble() / scale;
                        });
    }

    /** How far one triangle lies wholly to one side of another's plane; not above 0 if it does not. */
    private static double separation(Triangle base, Triangle other) {
        TangentPlane plane = base.tangent();
        return Math.max(plane.lowestOf(other), -plane.highestOf(other));
    }

    /** Keeps an even sample of the candidates, by halving it whenever it is full. */
    private void keep(Triangle.Gap gap) {
        candidates.add(gap);
        if (candidates.size() == 2 * MAX_CANDIDATES) {
            IntStream.range(0, MAX_CANDIDATES).forEach(i -> candidates.set(i, candidates.get(2 * i)));
            candidates.subList(MAX_CANDIDATES, candidates.size()).clear();
            stride *= 2;
        }
    }

    private Triangle.Gap from(Vec3 near) {
        Vec3 from = first.nearest().apply(near);
        return new Triangle.Gap(from, second.nearest().apply(from));
    }

    /** Projects onto each shape in turn. Between nearly parallel faces that creeps, so a step that helps is doubled. */
    private Triangle.Gap descend(Triangle.Gap start) {
        Triangle.Gap best = start;
        for (int step = 0; step < MAX_STEPS; step++) {
            Triangle.Gap before = best;
            Triangle.Gap next = from(best.to());
            Vec3 direction = next.from().minus(before.from());
            for (double stretch = 2; next.length() < best.length() * (1 - 1e-13); stretch *= 2) {
                best = next;
                next = from(before.from().plus(stretch, direction));
            }
            if (best.equals(before)) {
                break;
            }
        }
        return best;
    }
}
