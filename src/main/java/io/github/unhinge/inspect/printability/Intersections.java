package io.github.unhinge.inspect.printability;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Box;
import io.github.unhinge.inspect.Inspector;
import io.github.unhinge.inspect.analysis.Clusters;
import io.github.unhinge.inspect.analysis.Finding;
import io.github.unhinge.inspect.analysis.Study;
import io.github.unhinge.inspect.analysis.SurfacePaint;
import io.github.unhinge.inspect.surface.SampleCells;
import io.github.unhinge.inspect.surface.SolidMap;
import io.github.unhinge.inspect.surface.SoupRays;
import io.github.unhinge.inspect.surface.TriangleSoup;
import io.github.unhinge.mesh.Rgb;
import io.github.unhinge.mesh.search.BoxIndex;
import io.github.unhinge.task.Blocks;
import io.github.unhinge.task.Lazy;
import io.github.unhinge.task.Progress;
import io.github.unhinge.text.NumberText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Faces that cross within a solid, and solids that overlap. Two solids clash if their faces cross, or if a place just under
 * the surface of one is inside the other, which finds one inside another, and those whose faces lie in the same planes.
 */
public final class Intersections {
    /** A margin for facets of an exact shape, as a share of its diagonal. An overlap of twice this is more than their sag. */
    private static final double FACET_SAG = 5e-4;

    /** A place is taken this many times the rounding under the surface. */
    private static final double UNDER = 4;

    /** Two solids that overlap, by their instances, which may be one. */
    public record Clash(Instance first, Instance second, Box box) {}

    private record SolidPair(int lower, int higher) {
        static SolidPair of(int a, int b) {
            return new SolidPair(Math.min(a, b), Math.max(a, b));
        }
    }

    /** A cell whose material is also another solid's. */
    private record Intrusion(int cell, int solid) {}

    private final CheckedSolids model;
    private final SolidMap solids;
    private final List<IntersectingTriangles.CrossedPair> withinSolids = new ArrayList<>();
    private final List<Vec3> clashLines = new ArrayList<>();
    private final Map<SolidPair, Box> clashes = new LinkedHashMap<>();
    private final BitSet intruding = new BitSet();

    public Intersections(CheckedSolids model, Progress progress) {
        this.model = model;
        solids = model.solids();
        for (IntersectingTriangles.CrossedPair crossing :
                IntersectingTriangles.in(model.index(), progress.between(0, 0.6))) {
            SolidPair pair = SolidPair.of(solids.solidOf(crossing.first()), solids.solidOf(crossing.second()));
            List<Vec3> ends =
                    List.of(crossing.segment().from(), crossing.segment().to());
            if (pair.lower() == pair.higher()) {
                TriangleSoup soup = model.soup();
                TriangleCrossing.of(
                                soup.triangle(crossing.first()), soup.triangle(crossing.second()), sagOf(pair.lower()))
                        .ifPresent(beyondTheFacets -> withinSolids.add(crossing));
            } else if (sagOf(pair.lower()) + sagOf(pair.higher()) == 0) {
                clashes.merge(pair, Box.of(ends), Box::union);
                clashLines.addAll(ends);
            }
        }
        SampleCells cells = model.cells();
        for (Intrusion intrusion : solids.count() > 1 ? intrusions(progress.between(0.6, 1)) : List.<Intrusion>of()) {
            Vec3 centre = cells.centre(intrusion.cell());
            clashes.merge(
                    SolidPair.of(solids.solidOf(cells.triangleOf(intrusion.cell())), intrusion.solid()),
                    new Box(centre, centre),
                    Box::union);
            intruding.set(intrusion.cell());
        }
    }

    private double sagOf(int solid) {
        Instance owner = solids.ownerOf(solid);
        return owner.mesh().elements().isTessellation()
                ? FACET_SAG * owner.box().diagonal()
                : 0;
    }

    private List<Intrusion> intrusions(Progress progress) {
        BoxIndex boxes = new BoxIndex(
                IntStream.range(0, solids.count()).mapToObj(solids::boxOf).toList());
        SampleCells cells = model.cells();
        double rounding = UNDER * model.soup().rounding();
        return Blocks.map(cells.size(), progress, (from, to) -> {
                    List<Intrusion> found = new ArrayList<>();
                    SoupRays rays = new SoupRays(model.index());
                    for (int cell = from; cell < to; cell++) {
                        int own = solids.solidOf(cells.triangleOf(cell));
                        Vec3 outward = model.outward(cells.triangleOf(cell));
                        Vec3 centre = cells.centre(cell);
                        Vec3 under = centre.plus(-rounding, outward);
                        for (int other : solids.isClosed(own) && !outward.equals(Vec3.ZERO)
                                ? boxes.touching(new Box(under, under))
                                : new int[0]) {
                            Vec3 place = under.plus(-Math.max(sagOf(own), sagOf(other)), outward);
                            if (other != own
                                    && solids.isClosed(other)
                                    && isDeepIn(other, place, rays)
                                    && rays.isInside(place, triangle -> solids.solidOf(triangle) == own)) {
                                found.add(new Intrusion(cell, other));
                            }
                        }
                    }
                    return found;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Whether a place is in a solid, and further from its surface along each axis than its facets can be off. */
    private boolean isDeepIn(int solid, Vec3 place, SoupRays rays) {
        double margin = Math.max(model.soup().rounding(), sagOf(solid));
        IntPredicate own = triangle -> solids.solidOf(triangle) == solid;
        return rays.isInside(place, own)
                && Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                        .allMatch(axis -> rays.isInside(place.plus(margin, axis), own)
                                && rays.isInside(place.plus(-margin, axis), own));
    }

    /** How many pairs of faces cross within a solid. */
    public long selfIntersections() {
        int[] faces = model.soup().faces();
        return withinSolids.stream()
                .filter(each -> faces[each.first()] != faces[each.second()])
                .mapToLong(each -> (long) Math.min(faces[each.first()], faces[each.second()]) << 32
                        | Math.max(faces[each.first()], faces[each.second()]))
                .distinct()
                .count();
    }

    /** The largest first. */
    public List<Clash> clashes() {
        return clashes.entrySet().stream()
                .map(clash -> {
                    List<Instance> owners = Stream.of(
                                    clash.getKey().lower(), clash.getKey().higher())
                            .map(solids::ownerOf)
                            .sorted(Comparator.comparingInt(Instance::number))
                            .toList();
                    return new Clash(owners.get(0), owners.get(1), clash.getValue());
                })
                .sorted(Comparator.comparingDouble(clash -> -clash.box().diagonal()))
                .toList();
    }

    public List<String> warnings() {
        return solids.areAllClosed() || solids.count() == 1
                ? List.of()
                : List.of("some shells are open, and clash only where their faces cross");
    }

    public Study study() {
        Clusters places = new Clusters(5 * model.cells().step());
        List<Vec3> lines = new ArrayList<>();
        for (IntersectingTriangles.CrossedPair crossing : withinSolids) {
            List<Vec3> ends =
                    List.of(crossing.segment().from(), crossing.segment().to());
            ends.forEach(end -> places.add(end, 0.5));
            lines.addAll(ends);
        }
        Map<Vec3, Vec3> otherEnds = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            otherEnds.put(lines.get(i), lines.get(i ^ 1));
        }
        Stream<Finding> crossed = places.patches(end -> otherEnds.getOrDefault(end, end)).stream()
                .sorted(Comparator.comparingDouble(patch -> -patch.total()))
                .map(patch -> new Finding(
                        Finding.Kind.SELF_INTERSECTION,
                        patch.box(),
                        units -> "over " + units.length(patch.box().diagonal())));
        List<Clash> all = clashes();
        Stream<Finding> clashing = all.stream()
                .map(clash -> new Finding(
                        Finding.Kind.CLASH,
                        clash.box(),
                        units -> clash.first().equals(clash.second())
                                ? "within " + clash.first().part().name()
                                : "of " + clash.first().part().name() + " and "
                                        + clash.second().part().name()));
        long pairs = selfIntersections();
        String summary = (all.isEmpty()
                        ? "No solids overlap"
                        : NumberText.count(all.size(), "pair") + " of solids "
                                + (all.size() == 1 ? "overlaps" : "overlap"))
                + (pairs == 0
                        ? ", and no faces cross within a solid."
                        : ", and " + NumberText.count(pairs, "pair") + " of faces " + (pairs == 1 ? "crosses" : "cross")
                                + " within a solid.");
        Lazy<Inspector> paint = new Lazy<>(() -> new SurfacePaint()
                .add(
                        model.assembly(),
                        model.cells(),
                        cell -> intruding.get(cell) ? Finding.Kind.CLASH.colour() : Rgb.NONE)
                .addLines(clashLines, Finding.Kind.CLASH.colour())
                .addLines(lines, Finding.Kind.SELF_INTERSECTION.colour())
                .build());
        return new Study(
                "Intersections",
                units -> summary,
                warnings(),
                Stream.concat(clashing, crossed).toList(),
                List.of(new Study.Depiction.Highlights(paint)),
                model.soup().box());
    }
}
