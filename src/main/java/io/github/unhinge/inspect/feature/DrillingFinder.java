package io.github.unhinge.inspect.feature;

import io.github.unhinge.brep.geometry.Axes;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.surface.FeatureGeometry;
import io.github.unhinge.mesh.UnionFind;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a body's drillings: it gathers cylinders by their axes, joins them into walls, and stacks those that connect. */
final class DrillingFinder {
    /** A bore goes two thirds round, less rounding. */
    static final double MIN_SWEEP = 239.5;

    /** A counterbore that breaks out goes more than half round. The end of a milled pocket does not. */
    private static final double MIN_COUNTERBORE_SWEEP = 187;

    /** One drill crosses a gap, as in a clevis, that is up to this many times as long as the walls on its two sides. */
    static final double GAP_PER_WALL = 2;

    /** It crosses another bore that is up to this many times as wide as itself. */
    static final double MAX_CROSSED = 8;

    /** The angle in radians by which two exact axes may differ, and be one. */
    private static final double EXACT_TILT = 1e-3;

    /**
     * A cylindrical face.
     *
     * @param length along its axis
     */
    private record CylinderFace(int number, Feature feature, double length) {
        FeatureGeometry geometry() {
            return feature.geometry();
        }

        /** How far its direction may be off, in radians. */
        double tilt() {
            return Math.min(BoreWall.PARALLEL, 4 * feature.radiusError() / length);
        }

        /** Holds its axis, as far as half of any gap that a drill would cross. */
        Box reach() {
            double half =
                    length * (0.5 + GAP_PER_WALL) + MAX_CROSSED * geometry().radius();
            return Box.of(List.of(geometry().onAxis(-half), geometry().onAxis(half)))
                    .grown(BoreWall.toleranceOf(feature) + half * tilt());
        }

        boolean isCoaxialWith(CylinderFace other) {
            CylinderFace surer = tilt() <= other.tilt() ? this : other;
            Vec3 offset = other.geometry().point().minus(geometry().point());
            return geometry().direction().cross(other.geometry().direction()).length()
                            <= EXACT_TILT + tilt() + other.tilt()
                    && offset.cross(surer.geometry().direction()).length()
                            <= BoreWall.toleranceOf(feature)
                                    + BoreWall.toleranceOf(other.feature)
                                    + surer.tilt() * offset.length();
        }
    }

    private final BodyFeatures body;
    private final HoleFloors solid;

    private DrillingFinder(BodyFeatures body) {
        this.body = body;
        solid = body.floors();
    }

    static List<BodyFeatures.DrilledFaces> of(BodyFeatures body) {
        DrillingFinder finder = new DrillingFinder(body);
        return Parallel.map(finder.coaxialSets(), 200, finder::drillingsOf).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The sets that have enough concave faces to go round. */
    private List<List<CylinderFace>> coaxialSets() {
        List<CylinderFace> cylinders = new ArrayList<>();
        for (int face = 0; face < body.all().size(); face++) {
            Feature feature = body.all().get(face);
            if (feature.kind() == FeatureGeometry.Kind.CYLINDER) {
                DoubleSummaryStatistics heights = body.heightsOf(List.of(face), axesOf(feature));
                if (heights.getMax() > heights.getMin()) {
                    cylinders.add(new CylinderFace(face, feature, heights.getMax() - heights.getMin()));
                }
            }
        }
        BoxIndex<CylinderFace> index = BoxIndex.of(cylinders, CylinderFace::reach);
        UnionFind coaxial = new UnionFind(cylinders.size());
        for (int i = 0; i < cylinders.size(); i++) {
            CylinderFace own = cylinders.get(i);
            if (own.feature().concave()) {
                for (int other : index.indicesTouching(index.boxes().get(i))) {
                    if (other != i
                            && own.isCoaxialWith(cylinders.get(other))
                            && solid.areOfOneSolid(
                                    triangleOf(own.number()),
                                    triangleOf(cylinders.get(other).number()))) {
                        coaxial.join(i, other);
                    }
                }
            }
        }
        return coaxial.gather(cylinders).stream()
                .filter(set -> set.stream()
                                .map(CylinderFace::feature)
                                .filter(Feature::concave)
                                .mapToDouble(Feature::sweep)
                                .sum()
                        >= MIN_SWEEP)
                .toList();
    }

    private List<BodyFeatures.DrilledFaces> drillingsOf(List<CylinderFace> coaxial) {
        Axes axes = axesOf(coaxial.stream()
                .filter(face -> face.feature().concave())
                .max(Comparator.comparingDouble(
                        face -> face.length() * face.feature().sweep()))
                .orElseThrow()
                .feature());
        List<BoreWall> arcs = wallsOf(coaxial, true, axes);
        List<BoreWall> round = arcs.stream().filter(DrillingFinder::goesRound).toList();
        List<BoreWall> bores = arcs.stream()
                .filter(wall -> goesRound(wall)
                        ? !isChamber(wall, round)
                        : isRemnant(wall, round, axes) || isBrokenCounterbore(wall, round, axes))
                .toList();
        List<BoreWall> posts = wallsOf(coaxial, false, axes).stream()
                .filter(DrillingFinder::goesRound)
                .toList();
        List<List<BoreWall>> stacks = new ArrayList<>();
        for (BoreWall wall : bores) {
            if (Stream.concat(bores.stream(), posts.stream()).noneMatch(inner -> standsIn(inner, wall))
                    && isEmpty(wall, axes)) {
                if (stacks.isEmpty() || !connects(lastOf(lastOf(stacks)), wall, axes)) {
                    stacks.add(new ArrayList<>());
                }
                lastOf(stacks).add(wall);
            }
        }
        List<BoreWall> unread = arcs.stream()
                .filter(wall -> !goesRound(wall) && !bores.contains(wall))
                .toList();
        return IntStream.range(0, stacks.size())
                .filter(i -> stacks.get(i).stream()
                        .anyMatch(wall -> goesRound(wall) || round.stream().anyMatch(wall::isAsWideAs)))
                .mapToObj(i -> new BoreStack(axes, stacks.get(i)).drilling(caveatsOf(stacks, i, unread, axes)))
                .flatMap(Optional::stream)
                .toList();
    }

    private List<Drilling.Caveat> caveatsOf(List<List<BoreWall>> stacks, int index, List<BoreWall> unread, Axes axes) {
        List<BoreWall> stack = stacks.get(index);
        List<Drilling.Caveat> caveats = new ArrayList<>();
        for (BoreWall arc : unread) {
            if (isRecessOf(arc, stack.get(0), axes) || isRecessOf(arc, lastOf(stack), axes)) {
                caveats.add(new Drilling.Caveat(Drilling.Caveat.Kind.OPEN_RECESS, 2 * arc.radius()));
            }
        }
        if (index > 0 && mayBeStep(lastOf(stacks.get(index - 1)), stack.get(0))) {
            caveats.add(new Drilling.Caveat(
                    Drilling.Caveat.Kind.IN_LINE,
                    2 * lastOf(stacks.get(index - 1)).radius()));
        }
        if (index + 1 < stacks.size()
                && mayBeStep(lastOf(stack), stacks.get(index + 1).get(0))) {
            caveats.add(new Drilling.Caveat(
                    Drilling.Caveat.Kind.IN_LINE,
                    2 * stacks.get(index + 1).get(0).radius()));
        }
        return List.copyOf(caveats);
    }

    /** Only a bore that is at least as wide as a counterbore can have removed its floor. */
    private static boolean mayBeStep(BoreWall lower, BoreWall upper) {
        double gap = -upper.end(-1).reach() - lower.end(1).reach();
        return gap + lower.tolerance() + upper.tolerance() >= 2 * Math.max(lower.radius(), upper.radius())
                && !lower.isAsWideAs(upper)
                && !isTooWide(lower, upper)
                && !isTooWide(upper, lower)
                && isAcrossBore(lower, upper);
    }

    private boolean isBrokenCounterbore(BoreWall arc, List<BoreWall> round, Axes axes) {
        return arc.sweep() >= MIN_COUNTERBORE_SWEEP && round.stream().anyMatch(bore -> isRecessOf(arc, bore, axes));
    }

    /** Whether a wider wall stands on the surface into which a bore opens, and is open above. */
    private boolean isRecessOf(BoreWall arc, BoreWall bore, Axes axes) {
        int out = arc.low() + arc.high() > bore.low() + bore.high() ? 1 : -1;
        return arc.radius() > bore.radius()
                && !arc.isAsWideAs(bore)
                && !isTooWide(arc, bore)
                && arc.overlap(bore) <= arc.tolerance() + bore.tolerance()
                && arc.end(-out).isClosed()
                && !arc.end(out).isClosed()
                && (out > 0 ? connects(bore, arc, axes) : connects(arc, bore, axes));
    }

    private static <T> T lastOf(List<T> items) {
        return items.get(items.size() - 1);
    }

    /** The concave or the convex walls, from the lowest up. */
    private List<BoreWall> wallsOf(List<CylinderFace> coaxial, boolean concave, Axes axes) {
        List<BoreWall> pieces = coaxial.stream()
                .filter(face -> face.feature().concave() == concave)
                .map(face -> new BoreWall(body, axes, List.of(face.number())))
                .toList();
        UnionFind joined = new UnionFind(pieces.size());
        for (int i = 0; i < pieces.size(); i++) {
            for (int j = 0; j < i; j++) {
                BoreWall piece = pieces.get(i);
                if (piece.isAsWideAs(pieces.get(j)) && piece.overlap(pieces.get(j)) > -piece.tolerance()) {
                    joined.join(i, j);
                }
            }
        }
        return joined.gather(pieces).stream()
                .map(same -> same.size() == 1
                        ? same.get(0)
                        : new BoreWall(
                                body,
                                axes,
                                same.stream()
                                        .flatMap(piece -> piece.faces().stream())
                                        .toList()))
                .sorted(Comparator.comparingDouble(wall -> wall.low() + wall.high()))
                .toList();
    }

    private static boolean goesRound(BoreWall wall) {
        return wall.sweep() >= MIN_SWEEP;
    }

    /** A chamber is too wide for a groove, and a drill crosses it as it does any gap. */
    private static boolean isChamber(BoreWall wall, List<BoreWall> coaxial) {
        return wall.end(1).isClosed()
                && wall.end(-1).isClosed()
                && coaxial.stream().allMatch(other -> other == wall || isTooWide(wall, other));
    }

    private static boolean isTooWide(BoreWall wall, BoreWall other) {
        return wall.radius() > BoreEnd.MAX_WIDENING * other.radius();
    }

    /** A bore that crosses near a hole's end may leave only scraps of the wall beyond it. */
    private boolean isRemnant(BoreWall wall, List<BoreWall> round, Axes axes) {
        return round.stream().filter(wall::isAsWideAs).anyMatch(whole -> {
            BoreWall lower = whole.low() < wall.low() ? whole : wall;
            BoreWall upper = lower == whole ? wall : whole;
            return isAcrossBore(lower, upper) && connects(lower, upper, axes);
        });
    }

    private static boolean isAcrossBore(BoreWall lower, BoreWall upper) {
        return lower.end(1).opensIntoBore()
                && upper.end(-1).opensIntoBore()
                && -upper.end(-1).reach() - lower.end(1).reach() <= MAX_CROSSED * 2 * upper.radius();
    }

    /** The outer wall of a ring groove, or of the recess round a hub, is no bore. */
    private static boolean standsIn(BoreWall inner, BoreWall outer) {
        return inner.radius() < outer.radius() && !inner.isAsWideAs(outer) && inner.overlap(outer) > outer.length() / 2;
    }

    /** Separate arcs may be the outer sides of a wheel's windows, with material between them and the axis. */
    private boolean isEmpty(BoreWall wall, Axes axes) {
        return wall.faces().size() == 1
                || wall.faces().stream().anyMatch(face -> {
                    Vec3 onWall = body.surface().centroid(triangleOf(face));
                    return solid.isClearTo(axes.point(0, 0, axes.local(onWall).z()), triangleOf(face));
                });
    }

    /** Whether the next wall adjoins the last, or goes on from it beyond a gap. */
    private boolean connects(BoreWall last, BoreWall next, Axes axes) {
        BoreEnd below = last.end(1);
        BoreEnd above = next.end(-1);
        double gap = -above.reach() - below.reach();
        // A bore that crosses a shoulder lowers the mean height of a rim, but the walls still meet beside it.
        if (Math.min(gap, -last.overlap(next)) <= last.tolerance() + next.tolerance()) {
            return !(below.isClosed() && above.isClosed()) && !isTooWide(last, next) && !isTooWide(next, last);
        }
        return last.isAsWideAs(next)
                && !below.isClosed()
                && !above.isClosed()
                && (isAcrossBore(last, next) || gap <= GAP_PER_WALL * (last.length() + next.length()))
                && solid.isClear(
                        axes.point(0, 0, below.reach()),
                        axes.point(0, 0, -above.reach()),
                        triangleOf(next.faces().get(0)));
    }

    private int triangleOf(int face) {
        return body.trianglesOf(face)[0];
    }

    static Axes axesOf(Feature cylinder) {
        return Axes.of(cylinder.geometry().point(), cylinder.geometry().direction(), Vec3.X);
    }
}
