package io.github.unhinge.brep;

import io.github.unhinge.brep.EdgeChord.ArcPoint;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.TangentPlane;
import io.github.unhinge.mesh.search.Bvh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the point of a body's exact faces that is nearest to a target. The triangles that are nearly as near as the nearest
 * give the candidates: the target's projection onto each of their faces, if it falls within the face, and their edges.
 */
public final class ExactNearest {
    /** No more edge chords than this are tried, the nearest first. A corner of the body has only a few. */
    private static final int MAX_CHORDS = 8;

    /** Where a face is so badly meshed that its chord error spans the body, every triangle would be a candidate. */
    private static final int MAX_TRIANGLES = 300;

    /** A face may fold back past a far target. It is searched from at most this many triangles that face different ways. */
    private static final int MAX_STARTS = 4;

    /** The cosine of the angle within which two triangles face one way. */
    private static final double SAME_WAY = 0.9;

    /** A corner's mean normal tells the side of a target only if the cosine of the angle to it is at least this. */
    private static final double CLEAR_SIDE = 0.5;

    /**
     * The answer. The target is above its tangent plane if it is outside. At an edge or a corner, the normal is the mean of those
     * that meet there. It is zero where the faces cannot tell which side the target is on, as at a cone's tip.
     */
    public record ExactPoint(int triangle, TangentPlane tangent, double distance) {}

    private final ExactFaces faces;
    private final Vec3 target;
    private final double margin;

    /** Faces and edges that are this close may be either way round. */
    private final double noise;

    /** The candidate triangles of each face, its nearest first. */
    private final Map<Integer, List<Bvh.ClosestPoint>> candidates = new LinkedHashMap<>();

    /** The target's projections onto the surfaces of the faces that were tried. */
    private final List<ExactPoint> projections = new ArrayList<>();

    private @Nullable ExactPoint best;

    private ExactNearest(ExactFaces faces, Vec3 target) {
        this.faces = faces;
        this.target = target;
        margin = faces.chordError();
        noise = faces.gap() + 1e-3 * margin;
    }

    /** {@code meshed} is the nearest point of the triangles, which is the answer where no face or edge gives one, as at a cone's tip. */
    public static ExactPoint to(Vec3 target, Bvh.ClosestPoint meshed, Bvh bvh, ExactFaces faces) {
        return onSome(target, meshed, bvh, faces, any -> true);
    }

    /** The same for only some faces, whose triangles the BVH holds. */
    public static ExactPoint onSome(
            Vec3 target, Bvh.ClosestPoint meshed, Bvh bvh, ExactFaces faces, IntPredicate included) {
        ExactNearest search = new ExactNearest(faces, target);
        List<Bvh.ClosestPoint> near =
                bvh.within(target, meshed.distance() * (1 + 1e-9) + 2 * search.margin + 1e-12, MAX_TRIANGLES);
        near.forEach(each -> search.candidates
                .computeIfAbsent(faces.faceOf(each.triangle()), first -> new ArrayList<>())
                .add(each));
        search.run(included);
        ExactPoint found = search.best;
        return found != null && found.distance() <= meshed.distance() + 2 * search.margin
                ? found
                : new ExactPoint(meshed.triangle(), new TangentPlane(meshed.point(), Vec3.ZERO), meshed.distance());
    }

    private void run(IntPredicate included) {
        Set<Integer> unsettled = new LinkedHashSet<>();
        candidates.forEach((face, triangles) -> {
            if (!tryFace(triangles)) {
                unsettled.add(face);
            }
        });
        // An edge is never nearer than the projection onto either of its faces.
        List<EdgeChord> chords = unsettled.stream()
                .flatMap(face -> chordsOf(Objects.requireNonNull(candidates.get(face)), target))
                .filter(chord -> {
                    int beyond = faces.across(chord.side());
                    return beyond == chord.triangle()
                            || !included.test(faces.faceOf(beyond))
                            || (beyond > chord.triangle() && unsettled.contains(faces.faceOf(beyond)));
                })
                .toList();
        List<ArcPoint> onEdges = nearestOn(chords, target, bestDistance());
        ExactPoint onFace = best;
        if (!onEdges.isEmpty() && onEdges.get(0).point().distanceTo(target) < bestDistance()) {
            best = atEdges(onEdges);
        } else if (onFace != null) {
            best = mindingCusps(onFace);
        }
    }

    private double bestDistance() {
        return best == null ? Double.POSITIVE_INFINITY : best.distance();
    }

    /**
     * Projects the target onto a face, and returns whether that settles it, so that its edges need not be tried. A search goes
     * only downhill, and within the chord error a face may have folds that its triangles do not show, so there each is a start.
     */
    private boolean tryFace(List<Bvh.ClosestPoint> triangles) {
        List<Vec3> ways = new ArrayList<>();
        List<Vec3> reached = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        boolean settled = true;
        for (Bvh.ClosestPoint start : triangles) {
            boolean far = least > margin;
            if (start.distance() - margin > bestDistance() || least <= noise || (far && ways.size() >= MAX_STARTS)) {
                break;
            }
            Vec3 facing = faces.triangle(start.triangle()).unitNormal();
            if (far && ways.stream().anyMatch(way -> way.dot(facing) > SAME_WAY)) {
                continue;
            }
            ways.add(facing);
            TangentPlane projected = project(start.triangle());
            double distance = projected.point().distanceTo(target);
            if (reached.stream().allMatch(point -> point.distanceTo(projected.point()) > noise)) {
                reached.add(projected.point());
                least = Math.min(least, distance);
                settled &= tryProjection(new ExactPoint(start.triangle(), projected, distance), triangles);
            }
        }
        return settled;
    }

    /** A spline may end short of its face's edge, by the gap. Its tangent plane then carries it on. */
    private TangentPlane project(int triangle) {
        TangentPlane reached = faces.tangent(triangle, target);
        Vec3 foot = footOn(reached);
        return foot.distanceTo(reached.point()) <= 2 * faces.gap(triangle)
                ? new TangentPlane(foot, reached.normal())
                : reached;
    }

    private Vec3 footOn(TangentPlane plane) {
        return target.plus(-plane.heightOf(target), plane.normal());
    }

    private boolean tryProjection(ExactPoint found, List<Bvh.ClosestPoint> triangles) {
        projections.add(found);
        if (found.distance() >= bestDistance()
                && found.distance() <= triangles.get(0).distance() + margin) {
            return true;
        }
        boolean within = isWithinFace(found.tangent(), triangles);
        best = within && found.distance() < bestDistance() ? found : best;
        return within;
    }

    /** Beside the face's boundary the chords cannot tell, and the exact edge decides. */
    private boolean isWithinFace(TangentPlane projected, List<Bvh.ClosestPoint> triangles) {
        double slack = margin + 1e-12 * (1 + projected.point().maxAbs());
        if (faces.isBeyondPole(triangles.get(0).triangle(), projected.point())
                || triangles.stream()
                        .map(each -> faces.triangle(each.triangle()).nearest(projected.point()))
                        .allMatch(meshed -> meshed.distanceTo(projected.point()) > slack)) {
            return false;
        }
        // A spline often ends where its face does. A projection stops there, short of a target that lies beyond.
        Vec3 shortfall = footOn(projected).minus(projected.point());
        Vec3 point = projected.point().plus(Math.min(shortfall.length(), slack), shortfall.unitOrZero());
        List<EdgeChord> chords = chordsOf(triangles, point).toList();
        return chords.stream().allMatch(chord -> chord.distance() > 2 * slack)
                || isLeftOf(nearestOn(chords, point, Double.POSITIVE_INFINITY), point, projected.normal());
    }

    /** Whether a point is on the inner side of a face's boundary, given the nearest point of that. */
    private static boolean isLeftOf(List<ArcPoint> boundary, Vec3 point, Vec3 normal) {
        for (ArcPoint into : boundary) {
            for (ArcPoint out : boundary) {
                if (into.doublesBackInto(out)) {
                    // The boundary doubles back, and only its chords tell which way it turns.
                    return into.chord()
                                    .direction()
                                    .cross(out.chord().direction())
                                    .dot(normal)
                            < 0;
                }
            }
        }
        return boundary.stream()
                        .mapToDouble(each -> point.minus(each.point()).dot(normal.cross(each.direction())))
                        .sum()
                >= 0;
    }

    private Stream<EdgeChord> chordsOf(List<Bvh.ClosestPoint> triangles, Vec3 point) {
        return triangles.stream().flatMap(each -> EdgeChord.of(faces, each.triangle(), point).stream());
    }

    /** The nearest point of some chords' edges, once for each chord that it lies on. Chords that cannot come within reach are left out. */
    private List<ArcPoint> nearestOn(List<EdgeChord> chords, Vec3 point, double reach) {
        List<ArcPoint> found = new ArrayList<>();
        double least = reach;
        for (EdgeChord chord : chords.stream()
                .sorted(Comparator.comparingDouble(EdgeChord::distance))
                .limit(MAX_CHORDS)
                .toList()) {
            if (chord.distance() - margin <= least * (1 + 1e-9)) {
                ArcPoint next = chord.nearestTo(point, faces);
                found.add(next);
                least = Math.min(least, next.point().distanceTo(point));
            }
        }
        found.sort(Comparator.comparingDouble(each -> each.point().distanceTo(point)));
        return found.stream().filter(each -> isTied(each, found.get(0), point)).toList();
    }

    /** Chords are tied at the corner that they share, and beside it if they leave it along one line, for as long as they keep to that. */
    private boolean isTied(ArcPoint one, ArcPoint nearest, Vec3 from) {
        Vec3 corner = nearest.end();
        if (one.equals(nearest) || (corner != null && one.chord().endsAt(corner))) {
            return true;
        }
        double gap = 2 * faces.gap(one.chord().triangle()) + 1e-6 * margin;
        return (one.doublesBackInto(nearest) || nearest.doublesBackInto(one))
                && one.point().distanceTo(from) <= nearest.point().distanceTo(from) + gap;
    }

    /** The answer on one edge, or at the corner where several meet. */
    private ExactPoint atEdges(List<ArcPoint> edges) {
        Vec3 point = edges.get(0).point();
        Vec3 sum = Vec3.ZERO;
        for (ArcPoint edge : edges) {
            int triangle = edge.chord().triangle();
            int other = faces.across(edge.chord().side());
            Vec3 normal = faces.tangent(triangle, point)
                    .normal()
                    .plus(faces.tangent(other, point).normal());
            sum = sum.plus(normal.length() < EdgeChord.CUSP ? cuspNormal(triangle, other, point) : normal.unitOrZero());
        }
        TangentPlane tangent = new TangentPlane(point, sum.unitOrZero());
        double distance = point.distanceTo(target);
        boolean clear = edges.size() <= 2 || Math.abs(tangent.heightOf(target)) >= CLEAR_SIDE * distance;
        return new ExactPoint(
                edges.get(0).chord().triangle(), clear ? tangent : new TangentPlane(point, Vec3.ZERO), distance);
    }

    /** Two faces may pass through the answer back to back, or cross there if their edges miss them. Then either might be the nearer. */
    private ExactPoint mindingCusps(ExactPoint found) {
        TangentPlane at = found.tangent();
        return projections.stream()
                .filter(other -> found.distance() > noise
                        && Math.abs(other.tangent().heightOf(at.point())) <= noise
                        && other.tangent().normal().plus(at.normal()).length() < EdgeChord.CUSP)
                .findFirst()
                .map(other -> new ExactPoint(
                        found.triangle(),
                        new TangentPlane(at.point(), cuspNormal(found.triangle(), other.triangle(), at.point())),
                        found.distance()))
                .orElse(found);
    }

    /**
     * Faces that lie back to back bound a blade, which has only air around it, or a crack, which has only material. Where they
     * have parted, each is under the other in a blade. The normal is zero if they do not part.
     */
    private Vec3 cuspNormal(int triangle, int other, Vec3 point) {
        double height = heightOver(triangle, other) + heightOver(other, triangle);
        return Math.abs(height) <= 2 * (faces.gap(triangle) + faces.gap(other)) + 1e-6 * margin
                ? Vec3.ZERO
                : target.minus(point).unitOrZero().times(-Math.signum(height));
    }

    private double heightOver(int triangle, int other) {
        Vec3 middle =
                faces.tangent(triangle, faces.triangle(triangle).centroid()).point();
        return faces.tangent(other, middle).heightOf(middle);
    }
}
