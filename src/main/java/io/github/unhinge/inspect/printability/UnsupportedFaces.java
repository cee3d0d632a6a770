package io.github.unhinge.inspect.printability;

import io.github.unhinge.geometry.ConvexPolygon;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.solid.PlacedSurface;
import io.github.unhinge.inspect.solid.Solid;
import io.github.unhinge.inspect.solid.Solids;
import io.github.unhinge.inspect.solid.TrianglePieces;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.mesh.topology.Shell;
import io.github.unhinge.mesh.topology.TriangleAdjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What needs support in one surface: its triangles that lean too far, less what lies on the bed, or on or in a solid. */
final class UnsupportedFaces {
    /** A face of just the angle is printable, whatever its rounding. */
    private static final double SLACK_DEGREES = 0.05;

    /** A triangle that is partly supported is cut into no more pieces than this. */
    private static final int MAX_PIECES = 2000;

    private final PlacedSurface surface;
    private final BitSet whole = new BitSet();

    /** The whole triangles that may pass the angle only because they are facets of a curved face. */
    private final BitSet marginal = new BitSet();

    private final List<Triangle> pieces = new ArrayList<>();
    private final List<Triangle> doubtful = new ArrayList<>();
    private final List<Overhangs.Overhang> patches;
    private double footprint;

    UnsupportedFaces(PlacedSurface surface, Solid solid, Solids solids, PrintBed bed, double angle) {
        this.surface = surface;
        double sine = Math.sin(Math.toRadians(Math.min(90, angle + SLACK_DEGREES)));
        FacetLean lean = new FacetLean(surface, bed);
        // Solids that were welded into one along a face still have that face inside them.
        boolean carriesItself = solid.shells().get(0).shell().closure() == Shell.Closure.BALANCED;
        List<Solid> near = solids.touching(surface.box().grown(2 * solids.rounding())).stream()
                .filter(other -> other.isClosed() && (carriesItself || !other.equals(solid)))
                .toList();
        for (int i = 0; i < surface.bvh().size(); i++) {
            int number = surface.bvh().triangleAt(i);
            Triangle triangle = surface.triangle(number);
            if (triangle.areaNormal().dot(bed.plane().normal()) <= 0) {
                continue;
            }
            if (bed.holds(triangle)) {
                footprint += triangle.area();
            } else if (lean.normalOf(number, triangle).dot(bed.plane().normal()) > sine) {
                add(number, triangle, near);
                double excess = bed.leanOf(triangle.unitNormal()) - angle;
                marginal.set(number, !surface.isExact() && excess <= lean.errorOf(number));
            }
        }
        patches = gather();
    }

    PlacedSurface surface() {
        return surface;
    }

    /** The area that lies on the bed. */
    double footprint() {
        return footprint;
    }

    /** The triangles that need support all over. */
    BitSet whole() {
        return whole;
    }

    /** The unsupported parts of the others, in the world. */
    List<Triangle> pieces() {
        return pieces;
    }

    List<Overhangs.Overhang> patches() {
        return patches;
    }

    /** The facets that pass the angle by less than their own error, and are in no patch. */
    List<Triangle> doubtful() {
        return doubtful;
    }

    private void add(int number, Triangle triangle, List<Solid> near) {
        double reach = 2 * surface.rounding();
        List<Solid> touching = near.isEmpty()
                ? near
                : near.stream()
                        .filter(other ->
                                other.box().grown(reach + 2 * other.rounding()).touches(triangle.box()))
                        .toList();
        if (touching.isEmpty()) {
            whole.set(number);
            return;
        }
        List<ConvexPolygon> all = TrianglePieces.of(triangle, touching, reach, MAX_PIECES);
        List<ConvexPolygon> free = all.stream()
                .filter(piece -> {
                    TangentPlane at = surface.tangent(number, piece.centre());
                    return touching.stream()
                            .noneMatch(other -> other.depthOf(at.raised(reach + 2 * other.rounding())
                                                    .point())
                                            .value()
                                    > 0);
                })
                .toList();
        if (free.size() == all.size()) {
            whole.set(number);
        } else {
            // A sliver between a chord and the curved face that it stands for is not in the part.
            double least = reach
                    + touching.stream()
                                    .mapToDouble(other -> other.index().chordError())
                                    .max()
                                    .orElse(0)
                            / 2;
            free.stream()
                    .flatMap(piece -> piece.triangles().stream())
                    .filter(piece -> piece.area() > least * piece.longestSide())
                    .forEach(pieces::add);
        }
    }

    /** Whole triangles join across their sides, and pieces join whatever they touch. Marginal patches are set aside. */
    private List<Overhangs.Overhang> gather() {
        int[] numbers = whole.stream().toArray();
        IntFunction<Triangle> item =
                index -> index < numbers.length ? surface.triangle(numbers[index]) : pieces.get(index - numbers.length);
        int count = numbers.length + pieces.size();
        UnionFind joined = new UnionFind(count);
        TriangleAdjacency adjacency = surface.body().adjacency();
        for (int side = 0; side < 3 * numbers.length; side++) {
            int beyond = adjacency.beyond(3 * numbers[side / 3] + side % 3);
            if (beyond > numbers[side / 3] && whole.get(beyond)) {
                joined.join(side / 3, Arrays.binarySearch(numbers, beyond));
            }
        }
        double reach = 4 * surface.rounding();
        BoxIndex<Triangle> boxes = BoxIndex.of(
                IntStream.range(0, pieces.isEmpty() ? 0 : count).mapToObj(item).toList(), Triangle::box);
        for (int piece = numbers.length; piece < count; piece++) {
            for (int other : boxes.indicesTouching(item.apply(piece).box().grown(reach))) {
                if (joined.root(piece) != joined.root(other)
                        && item.apply(piece).gapTo(item.apply(other)).length() <= reach) {
                    joined.join(piece, other);
                }
            }
        }
        BitSet steepRoots = new BitSet();
        IntStream.range(0, count)
                .filter(index -> index >= numbers.length || !marginal.get(numbers[index]))
                .forEach(index -> steepRoots.set(joined.root(index)));
        Map<Integer, Overhangs.Overhang> byRoot = new LinkedHashMap<>();
        for (int index = 0; index < count; index++) {
            if (!steepRoots.get(joined.root(index))) {
                whole.clear(numbers[index]);
                doubtful.add(item.apply(index));
                continue;
            }
            Triangle triangle = item.apply(index);
            byRoot.merge(
                    joined.root(index),
                    new Overhangs.Overhang(triangle.area(), triangle.box()),
                    (a, b) ->
                            new Overhangs.Overhang(a.area() + b.area(), a.box().union(b.box())));
        }
        return List.copyOf(byRoot.values());
    }
}
