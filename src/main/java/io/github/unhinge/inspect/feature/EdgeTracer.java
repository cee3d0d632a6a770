package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.inspect.surface.Region;
import io.github.unhinge.inspect.surface.SurfaceFits;
import io.github.unhinge.inspect.surface.TriangleSurface;
import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows the borders between faces, and classifies each as a line, a circle or another curve. */
final class EdgeTracer {
    /** An exact edge fits its circle to this fraction of the radius. */
    private static final double EXACT_FIT = 1e-9;

    /**
     * An edge, directed as the boundary of {@code face}.
     *
     * @param sides of the triangles, in order
     */
    @SuppressWarnings("ArrayRecordComponent") // Borders are never compared.
    record Border(Feature edge, int[] sides, int face, int otherFace) {}

    private final TriangleSurface surface;
    private final List<Region> regions;
    private final int[] faceOf;
    private final double tolerance;
    private final boolean exact;
    private final BitSet followed = new BitSet();

    EdgeTracer(TriangleSurface surface, List<Region> regions, int[] faceOf, double tolerance, boolean exact) {
        this.surface = surface;
        this.regions = regions;
        this.faceOf = faceOf;
        this.tolerance = tolerance;
        this.exact = exact;
    }

    /** Each edge once, given the sides that bound each face. */
    List<Border> trace(List<int[]> boundaries) {
        int[] sides = boundaries.stream()
                .flatMapToInt(Arrays::stream)
                .filter(side -> faceOf[side / 3] > faceBeyond(side))
                .toArray();
        BitSet continuing = new BitSet();
        Arrays.stream(sides)
                .map(this::continuation)
                .filter(next -> next != TriangleAdjacency.NONE)
                .forEach(continuing::set);
        List<int[]> chains = new ArrayList<>();
        // Open chains are followed from their starts first; what remains are loops.
        for (boolean loops : List.of(false, true)) {
            for (int side : sides) {
                if (!followed.get(side) && (loops || !continuing.get(side))) {
                    chains.add(follow(side));
                }
            }
        }
        return Parallel.map(
                chains, 200, chain -> new Border(edgeOf(chain), chain, faceOf[chain[0] / 3], faceBeyond(chain[0])));
    }

    private int faceBeyond(int side) {
        return surface.beyond(side) == TriangleAdjacency.NONE ? TriangleAdjacency.NONE : faceOf[surface.beyond(side)];
    }

    /** The next side of the same face's boundary, unless a corner or another face comes between. */
    private int continuation(int side) {
        int next = TriangleAdjacency.next(side);
        while (faceBeyond(next) == faceOf[side / 3]) {
            next = TriangleAdjacency.next(surface.opposite(next));
        }
        return faceBeyond(next) == faceBeyond(side) && heading(side).dot(heading(next)) > TriangleSurface.COS_SMOOTH
                ? next
                : TriangleAdjacency.NONE;
    }

    private Vec3 heading(int side) {
        return surface.end(side).minus(surface.start(side)).unitOrZero();
    }

    private int[] follow(int first) {
        IntList chain = new IntList();
        for (int side = first; side != TriangleAdjacency.NONE && !followed.get(side); side = continuation(side)) {
            followed.set(side);
            chain.add(side);
        }
        return chain.toArray();
    }

    private Feature edgeOf(int[] chain) {
        List<Vec3> points =
                new ArrayList<>(Arrays.stream(chain).mapToObj(surface::start).toList());
        points.add(surface.end(chain[chain.length - 1]));
        Vec3 chord = points.get(chain.length).minus(points.get(0));
        FeatureGeometry line = new FeatureGeometry(
                FeatureGeometry.Kind.LINE, points.get(0).plus(0.5, chord), chord.unitOrZero(), 0, 0);
        double least = exact ? 0 : regions.get(faceOf[chain[0] / 3]).error();
        if (SurfaceFits.maxDeviation(line, points) <= tolerance && !isOnRound(chain[0], line)) {
            return new Feature(line, chord.length(), 0, false, least, line.point(), null);
        }
        double length = Arrays.stream(chain).mapToDouble(surface::length).sum();
        Vec3 halfway = points.get(chain.length / 2);
        return circleThrough(points, chain[0])
                .map(circle -> arc(circle, points, least))
                .orElseGet(() -> new Feature(
                        FeatureGeometry.shapeless(FeatureGeometry.Kind.CURVE, halfway),
                        length,
                        0,
                        false,
                        curveError(chain),
                        halfway,
                        null));
    }

    /** How much longer than its chords a smooth curve may be. */
    private double curveError(int[] chain) {
        return tolerance
                + IntStream.range(1, chain.length)
                        .mapToDouble(i -> surface.length(chain[i])
                                * (1 - heading(chain[i - 1]).dot(heading(chain[i])))
                                / 12)
                        .sum();
    }

    /** Whether a line is only a single chord of a cylinder, and so not a straight edge. */
    private boolean isOnRound(int side, FeatureGeometry line) {
        return cylindersAt(side)
                .anyMatch(cylinder -> Math.abs(cylinder.distanceTo(line.point())) > 2 * tolerance
                        && cylinder.direction().cross(line.direction()).length() > 0.1);
    }

    private Stream<Region> regionsAt(int side) {
        return IntStream.of(faceOf[side / 3], faceBeyond(side))
                .filter(face -> face != TriangleAdjacency.NONE)
                .mapToObj(regions::get);
    }

    private Stream<FeatureGeometry> cylindersAt(int side) {
        return regionsAt(side)
                .map(Region::geometry)
                .filter(geometry -> geometry.kind() == FeatureGeometry.Kind.CYLINDER);
    }

    /** A cylinder's rim takes the cylinder's axis and radius, which were fitted to more points. */
    private Optional<FeatureGeometry> circleThrough(List<Vec3> points, int side) {
        double slack = 2 * regionsAt(side).mapToDouble(Region::error).reduce(tolerance, Math::max);
        Predicate<FeatureGeometry> holds = circle -> deviation(circle, points) <= slack;
        return cylindersAt(side)
                .map(cylinder -> new FeatureGeometry(
                        FeatureGeometry.Kind.CIRCLE,
                        cylinder.onAxis(cylinder.heightOf(SurfaceFits.mean(points))),
                        cylinder.direction(),
                        cylinder.radius(),
                        0))
                .filter(holds)
                .findFirst()
                .or(() -> points.size() < 4
                        ? Optional.empty()
                        : SurfaceFits.circle(points).filter(holds));
    }

    private Feature arc(FeatureGeometry circle, List<Vec3> points, double leastError) {
        double turned = IntStream.range(1, points.size())
                .mapToDouble(i -> circle.turn(circle.across(points.get(i - 1)), circle.across(points.get(i))))
                .sum();
        Vec3 middle = Axes.of(circle.point(), circle.direction(), circle.across(points.get(0)))
                .around(circle.radius(), turned / 2, 0);
        double off = deviation(circle, points);
        double error = exact && off < EXACT_FIT * circle.radius() ? 0 : Math.max(leastError, off);
        double sweep = points.get(0).equals(points.get(points.size() - 1)) ? 360 : Math.toDegrees(Math.abs(turned));
        return new Feature(circle, Math.toRadians(sweep) * circle.radius(), sweep, false, error, middle, null);
    }

    private static double deviation(FeatureGeometry circle, List<Vec3> points) {
        return points.stream()
                .mapToDouble(point -> Math.hypot(circle.distanceTo(point), circle.heightOf(point)))
                .max()
                .orElse(0);
    }
}
