package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.CadFace;
import io.github.unhinge.brep.geometry.PlaneSurface;
import io.github.unhinge.brep.geometry.SphereSurface;
import io.github.unhinge.brep.geometry.Surface;
import io.github.unhinge.brep.geometry.Uv;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Triangulates one face: its outline and the nodes of a lattice, on a chart of its surface. */
final class FaceMesher {
    /** A node that is nearer to the outline than this share of a cell would make slivers. */
    private static final double CLEARANCE = 0.4;

    /** Tinfour fails on a rare arrangement of points, which another shear changes. */
    private static final List<Double> SHEARS = List.of(1.0 / 64, -1.0 / 8);

    private final Surface surface;
    private final Chart chart;
    private final Lattice lattice;
    private final Patch patch;

    /** The corner that each node of the lattice has become. All those at one place have one. */
    private final Map<Integer, Integer> nodeCorners = new HashMap<>();

    private FaceMesher(Surface surface, Chart chart, Tolerance tolerance, Patch patch) {
        this.surface = surface;
        this.chart = chart;
        this.lattice = new Lattice(surface, chart, tolerance);
        this.patch = patch;
    }

    /** The patch whose border is exactly the face's outline, or empty if there is none that lies on the face. */
    static Optional<Patch> mesh(CadFace face, EdgeSamples samples, Tolerance tolerance) {
        Surface given = face.surface();
        Outline outline = Outline.of(face, samples);
        if (given == null
                || (outline.runs().isEmpty()
                        && !(given.domain(0).isBounded() && given.domain(1).isBounded()))) {
            return Optional.empty();
        }
        if (given instanceof PlaneSurface) {
            Optional<Patch> simple = convexPatch(outline, samples);
            if (simple.isPresent()) {
                return simple;
            }
        }
        // A face that has only a seam is told from the rest of its surface by that. A sphere has no rest.
        Stream<int[]> known = outline.runs().isEmpty() && !(given instanceof SphereSurface)
                ? face.edges().stream().map(samples::along)
                : outline.runs().stream();
        Surface surface = given.suiting(
                known.flatMapToInt(Arrays::stream).mapToObj(samples::point).toList());
        Chart chart = new Chart(surface, outline.on(surface, samples), face.sameSense());
        for (double shear : SHEARS) {
            Patch patch = new Patch(samples);
            if (new FaceMesher(surface, chart, tolerance, patch).triangulate(shear)) {
                if (!face.sameSense()) {
                    patch.turnOver();
                }
                if (Stitcher.fit(patch, outline, tolerance)) {
                    return Optional.of(patch);
                }
            }
        }
        return Optional.empty();
    }

    /** Most faces are triangles and rectangles, which need no search. */
    private static Optional<Patch> convexPatch(Outline outline, EdgeSamples samples) {
        List<int[]> runs = outline.runs();
        int count = runs.size();
        if (count < 3 || count > 4 || runs.stream().anyMatch(run -> run.length > 2)) {
            return Optional.empty();
        }
        IntFunction<Vec3> corner = i -> samples.point(runs.get(i % count)[0]);
        IntFunction<Vec3> turn = i -> corner.apply(i + 1)
                .minus(corner.apply(i))
                .cross(corner.apply(i + 2).minus(corner.apply(i + 1)));
        if (!IntStream.range(0, count)
                .allMatch(i -> turn.apply(i).dot(turn.apply(i + 1))
                        > 1e-3 * turn.apply(i).dot(turn.apply(i)))) {
            return Optional.empty();
        }
        IntList fan = new IntList();
        IntStream.range(2, count).flatMap(i -> IntStream.of(0, i - 1, i)).forEach(i -> fan.add(runs.get(i)[0]));
        Patch patch = new Patch(samples);
        patch.add(fan);
        return Optional.of(patch);
    }

    private boolean triangulate(double shear) {
        List<OutlineSide> outline =
                chart.outline().stream().map(side -> side.map(lattice::inCells)).toList();
        Uv far = lattice.flat(new Uv(lattice.count(0) - 1, lattice.count(1) - 1));
        if (!(Double.isFinite(far.u() + far.v())
                && outline.stream()
                        .allMatch(side ->
                                Double.isFinite(side.at(0.5).u() + side.at(0.5).v())))) {
            return false;
        }
        PlanarGraph graph = new PlanarGraph(
                outline.stream().map(side -> side.map(lattice::flat)).toList(), Math.max(far.u(), far.v()));
        addNodes(graph, outline);
        Triangulation triangulation;
        try {
            triangulation = new Triangulation(graph, surface instanceof PlaneSurface && shear > 0 ? 0 : shear);
        } catch (RuntimeException failure) {
            return false;
        }
        IntList inside = triangulation.of(sideOfFace(triangulation, graph));
        IntList corners = new IntList();
        for (int i = 0; i < inside.size(); i++) {
            int label = graph.label(inside.get(i));
            corners.add(label >= 0 ? label : cornerOf(~label));
        }
        patch.add(corners);
        return true;
    }

    /** The nodes in the face that are clear of its outline, and the chart's four corners. A node's label is its number's complement. */
    private void addNodes(PlanarGraph graph, List<OutlineSide> outline) {
        BitSet crowded = new BitSet();
        if (!(surface instanceof PlaneSurface)) {
            outline.forEach(side -> markNodesNear(side, crowded));
        }
        int last = lattice.count(1) - 1;
        for (int j = 0; j <= last; j++) {
            double inset = j == 0 ? 1e-9 : j == last ? -1e-9 : 0;
            BitSet inside = chart.inside(
                    lattice.lines(0),
                    lattice.lines(1).get(j) + inset * chart.extent(1).length());
            for (int i = 0; i < lattice.count(0); i++) {
                boolean corner = (j == 0 || j == last) && (i == 0 || i == lattice.count(0) - 1);
                if (corner || (inside.get(i) && !crowded.get(acrossSeams(i, j)))) {
                    graph.add(lattice.flat(new Uv(i, j)), ~nodeAt(i, j));
                }
            }
        }
    }

    private void markNodesNear(OutlineSide side, BitSet crowded) {
        int steps = 1 + (int) (4 * Math.max(side.high(0) - side.low(0), side.high(1) - side.low(1)));
        for (int step = 0; step <= steps; step++) {
            Uv at = side.at((double) step / steps);
            int i = (int) Math.round(at.u());
            int j = (int) Math.round(at.v());
            if (Math.hypot(at.u() - i, at.v() - j) < CLEARANCE
                    || Math.min(Math.abs(at.u() - i), Math.abs(at.v() - j)) < 1e-3) {
                crowded.set(acrossSeams(i, j));
            }
        }
        for (Uv end : List.of(side.from(), side.to())) {
            int i = (int) Math.round(end.u());
            int j = (int) Math.round(end.v());
            if ((isPole(0, i) && i == end.u()) || (isPole(1, j) && j == end.v())) {
                nodeCorners.put(nodeAt(i, j), end.equals(side.from()) ? side.fromPoint() : side.toPoint());
            }
        }
    }

    /** The class of the largest triangle that the chart says is in the face, or else the other. */
    private int sideOfFace(Triangulation triangulation, PlanarGraph graph) {
        IntList first = triangulation.of(0);
        Uv middle = new Uv(0, 0);
        double largest = -1;
        for (int i = 0; i < first.size(); i += 3) {
            Uv a = graph.places().get(first.get(i));
            Uv b = graph.places().get(first.get(i + 1));
            Uv c = graph.places().get(first.get(i + 2));
            double area = (b.u() - a.u()) * (c.v() - a.v()) - (b.v() - a.v()) * (c.u() - a.u());
            if (area > largest) {
                largest = area;
                middle = new Uv((a.u() + b.u() + c.u()) / 3, (a.v() + b.v() + c.v()) / 3);
            }
        }
        return chart.contains(lattice.onSurface(graph.unscaled(middle))) ? 0 : 1;
    }

    private int cornerOf(int node) {
        return nodeCorners.computeIfAbsent(
                node,
                first -> patch.addPoint(surface.point(
                        lattice.lines(0).get(node % lattice.count(0)),
                        lattice.lines(1).get(node / lattice.count(0)))));
    }

    /** One number for all the nodes that are the same point. */
    private int nodeAt(int i, int j) {
        return acrossSeams(isPole(1, j) ? 0 : i, isPole(0, i) ? 0 : j);
    }

    private int acrossSeams(int i, int j) {
        return wrapped(1, j) * lattice.count(0) + wrapped(0, i);
    }

    private int wrapped(int direction, int line) {
        return chart.extent(direction).wraps() && line == lattice.count(direction) - 1 ? 0 : line;
    }

    private boolean isPole(int direction, int line) {
        Extent extent = chart.extent(direction);
        return (line == 0 && extent.below() == Extent.End.POLE)
                || (line == lattice.count(direction) - 1 && extent.above() == Extent.End.POLE);
    }
}
