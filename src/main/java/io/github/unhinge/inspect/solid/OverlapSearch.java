package io.github.unhinge.inspect.solid;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.geometry.ConvexPolygon;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.geometry.Triangle;
import io.github.unhinge.inspect.solid.DepthSum.DepthSample;
import io.github.unhinge.inspect.solid.PlacedTriangle.FacePair;
import io.github.unhinge.mesh.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an overlap of two closed solids. Triangles that meet suggest points, and the {@link DepthSum} there decides, on
 * the exact faces where there are some. Not thread-safe.
 */
final class OverlapSearch {
    /** Facets whose normals agree this well may stand for one surface that both solids have. */
    private static final double ALIGNED = 0.9;

    /** After so many points have proved an overlap, only ever fewer of those that would not widen its box are tried. */
    private static final int FREE_PROBES = 40;

    /** The depth is sought from this many of the deepest points. */
    private static final int CLIMBS = 4;

    /** No more than about this many vertices of one solid are tested for being in the other. */
    private static final int MAX_VERTICES = 20_000;

    /** Where two curved faces come closest to crossing. They may cross between the points that were tried. */
    private record NearMiss(Vec3 point, double depth, double step) {}

    private final Solid first;
    private final Solid second;
    private final DepthSum depths;
    private final double tolerance;
    private final List<DepthSample> proofs = new ArrayList<>();
    private final Map<FacePair, NearMiss> nearMisses = new LinkedHashMap<>();
    private final CoincidentFaces fits;

    private boolean stopsAtFirst;
    private @Nullable Box box;
    private int passedOver;

    OverlapSearch(Solid first, Solid second) {
        this.first = first;
        this.second = second;
        depths = new DepthSum(first, second);
        tolerance = Overlaps.toleranceOf(first, second);
        fits = new CoincidentFaces(tolerance);
    }

    boolean findsAny() {
        stopsAtFirst = true;
        search();
        return !proofs.isEmpty();
    }

    /** Of solids that {@link #findsAny} has found to overlap. */
    Overlap measure() {
        search();
        includeVertices(first, second);
        includeVertices(second, first);
        proofs.sort(Comparator.comparingDouble(sample -> -sample.value()));
        Box found = box == null ? Box.of(proofs.get(0).point()) : box;
        List<DepthSample> starts = new ArrayList<>(List.of(depths.at(found.centre())));
        for (DepthSample proof : proofs) {
            if (starts.size() <= CLIMBS
                    && starts.stream()
                            .skip(1)
                            .allMatch(other -> other.point().distanceTo(proof.point()) > found.diagonal() / 8)) {
                starts.add(proof);
            }
        }
        DepthSample deepest = starts.stream()
                .map(start -> depths.climb(start, Math.max(found.diagonal() / 8, start.value())))
                .max(Comparator.comparingDouble(DepthSample::value))
                .orElseThrow();
        return new Overlap(
                first, second, deepest.value(), deepest.inBoth() ? found.union(Box.of(deepest.point())) : found);
    }

    private boolean isDone() {
        return stopsAtFirst && !proofs.isEmpty();
    }

    private void search() {
        Box common = first.box().intersection(second.box());
        Vec3 size = common.size();
        if (Math.min(size.x(), Math.min(size.y(), size.z()))
                        + first.index().chordError()
                        + second.index().chordError()
                <= tolerance) {
            return;
        }
        probeInside(first, second);
        probeInside(second, first);
        for (PlacedSurface own : first.index().surfaces()) {
            for (PlacedSurface other : second.index()
                    .touching(own.box().grown(own.chordError() + second.index().chordError()))) {
                double reach = own.chordError() + other.chordError() + tolerance;
                own.pairs(other, isDone() ? -1 : reach, (a, b) -> {
                    visit(own, a, other, b);
                    return isDone() ? -1 : reach;
                });
            }
        }
        for (NearMiss miss : nearMisses.values()) {
            if (!isDone()) {
                accept(depths.climb(depths.at(miss.point()), miss.step()));
            }
        }
    }

    /** A solid that is wholly inside another meets none of its triangles. */
    private void probeInside(Solid inner, Solid outer) {
        PlacedSurface surface = inner.index().surfaces().get(0);
        if (outer.box()
                .grown(outer.index().chordError())
                .contains(surface.triangle(surface.bvh().triangleAt(0)).a())) {
            int number = IntStream.range(0, Math.min(8, surface.bvh().size()))
                    .map(surface.bvh()::triangleAt)
                    .reduce((a, b) ->
                            surface.triangle(a).area() >= surface.triangle(b).area() ? a : b)
                    .orElseThrow();
            accept(depths.at(surface.tangent(number, surface.triangle(number).centroid())
                    .raised(-tolerance)
                    .point()));
        }
    }

    private void visit(PlacedSurface own, int a, PlacedSurface other, int b) {
        double slack = own.chordError(a) + other.chordError(b);
        Triangle one = own.triangle(a);
        Triangle two = other.triangle(b);
        if (!one.box().grown(slack + tolerance).touches(two.box())) {
            return;
        }
        PlacedTriangle s = PlacedTriangle.of(own, a, one);
        PlacedTriangle t = PlacedTriangle.of(other, b, two);
        double lowest = Math.max(s.lowestOver(t), t.lowestOver(s));
        boolean aligned = s.plane().normal().dot(t.plane().normal()) > ALIGNED;
        // Faces that only touch do not both pass below each other, unless they lie in one surface and face the same
        // way.
        if (lowest <= slack + (aligned ? tolerance : -tolerance / 2)
                && Math.min(s.highestOver(t), t.highestOver(s)) >= -slack - tolerance
                && !s.plane().normal().equals(Vec3.ZERO)
                && !t.plane().normal().equals(Vec3.ZERO)) {
            probe(s, t, slack);
            probe(t, s, slack);
        }
    }

    /** Tries the part of one facet that lies over or under another: its deepest point, its middle, and where they meet. */
    private void probe(PlacedTriangle own, PlacedTriangle other, double slack) {
        TangentPlane base = other.plane();
        ConvexPolygon covered = ConvexPolygon.of(own.triangle()).within(other.triangle(), base.normal());
        ConvexPolygon contact = covered.where(point -> base.heightOf(point) - slack - tolerance)
                .where(point -> -base.heightOf(point) - slack - tolerance);
        if (contact.isEmpty() || isDone() || isPassedOver(contact)) {
            return;
        }
        Vec3 deepest = Collections.min(covered.corners(), Comparator.comparingDouble(base::heightOf));
        FacePair faces = own.facesWith(other);
        if (fits.skips(faces)) {
            return;
        }
        boolean proved = probeUnder(own, other, deepest, faces, slack);
        proved |= probeUnder(own, other, covered.centre(), faces, slack);
        Vec3 middle = contact.centre();
        TangentPlane one = own.exactAt(middle).raised(-tolerance);
        TangentPlane two = other.exactAt(middle).raised(-tolerance);
        Vec3 under = one.meet(two, middle);
        if (under == null && one.normal().dot(two.normal()) > 0) {
            under = middle.plus(-Math.max(one.heightOf(middle), two.heightOf(middle)), one.normal());
        }
        if (proved || (under != null && proves(under, faces, slack))) {
            ConvexPolygon meeting = contact.where(point -> base.heightOf(point) - tolerance)
                    .where(point -> -base.heightOf(point) - tolerance);
            (meeting.isEmpty() ? contact : meeting).corners().forEach(this::include);
        }
    }

    private boolean isPassedOver(ConvexPolygon contact) {
        Box known = box;
        if (known == null
                || proofs.size() < FREE_PROBES
                || !known.grown(1e-3 * known.diagonal()).contains(Box.of(contact.corners()))) {
            return false;
        }
        return ++passedOver % (proofs.size() / 4) != 0;
    }

    /** The two surfaces alone tell quickly whether a point of one is worth trying. */
    private boolean probeUnder(PlacedTriangle own, PlacedTriangle other, Vec3 onFacet, FacePair faces, double slack) {
        TangentPlane at = own.exactAt(onFacet);
        TangentPlane base = other.exactAt(at.point());
        double depth = -base.heightOf(at.point());
        if (slack > 0) {

            fits.compare(faces, at, base);
        }
        if (depth > tolerance) {
            return proves(at.point(), faces, slack);
        }
        if (slack > tolerance && depth > -slack && at.normal().dot(base.normal()) < ALIGNED) {
            double step =
                    Math.min(own.triangle().longestSide(), other.triangle().longestSide()) / 8;
            nearMisses.merge(
                    faces, new NearMiss(at.point(), depth, step), (one, two) -> two.depth() > one.depth() ? two : one);
        }
        return false;
    }

    private boolean proves(Vec3 point, FacePair faces, double slack) {
        if (fits.refutes(faces, point, slack)) {
            return false;
        }
        DepthSample sample = depths.at(point);
        if (slack > 0 && sample.value() <= tolerance) {
            fits.refuted(faces, sample, slack);
        }
        return accept(sample);
    }

    private boolean accept(DepthSample sample) {
        boolean proves = sample.value() > tolerance;
        if (proves) {
            proofs.add(sample);
            if (sample.inBoth()) {
                include(sample.point());
            }
        }
        return proves;
    }

    private void include(Vec3 point) {
        box = box == null ? Box.of(point) : box.union(Box.of(point));
    }

    /** An overlap reaches beyond where the surfaces meet, to the vertices of each solid that are inside the other. */
    private void includeVertices(Solid inner, Solid outer) {
        Box common = inner.box().intersection(outer.box());
        for (PlacedSurface surface : inner.index().touching(common)) {
            IntList triangles = new IntList();
            surface.forEachNear(common, triangles::add);
            BitSet tried = new BitSet();
            for (int at = 0; at < 3 * triangles.size(); at += 1 + 3 * (triangles.size() / MAX_VERTICES)) {
                int triangle = triangles.get(at / 3);
                int vertex = surface.bvh().vertex(triangle, at % 3);
                Vec3 point = surface.worldFromBody().apply(surface.bvh().corner(triangle, at % 3));
                Box known = box;
                if (!tried.get(vertex)
                        && common.contains(point)
                        && (known == null || !known.contains(point))
                        && outer.index().encloses(point)) {
                    accept(depths.at(point));
                }
                tried.set(vertex);
            }
        }
    }
}
