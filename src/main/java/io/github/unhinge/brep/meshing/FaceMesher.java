package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.CadEdge;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Triangulates one face in parameter space, from its boundary and the nodes of a grid. */
final class FaceMesher {
    /** A grid node closer to the boundary than this fraction of a cell would make slivers. */
    private static final double CLEARANCE = 0.4;

    /** Tinfour fails on rare configurations of points, so a second shear is tried. */
    private static final List<Double> SHEARS = List.of(1.0 / 64, -1.0 / 8);

    private final Surface surface;
    private final Chart chart;
    private final ParameterGrid grid;
    private final FacePatch patch;

    /** The patch corner of each grid node. Nodes that map to the same point share one. */
    private final Map<Integer, Integer> nodeCorners = new HashMap<>();

    private FaceMesher(Surface surface, Chart chart, Tolerance tolerance, FacePatch patch) {
        this.surface = surface;
        this.chart = chart;
        this.grid = new ParameterGrid(surface, chart, tolerance);
        this.patch = patch;
    }

    /** The patch whose border is exactly the face's boundary, or empty if the face cannot be meshed. */
    static Optional<FacePatch> mesh(CadFace face, EdgeSamples samples, Tolerance tolerance) {
        Surface given = face.surface();
        FaceBoundary boundary = FaceBoundary.of(face, samples);
        if (given == null
                || (boundary.runs().isEmpty()
                        && !(given.domain(0).isBounded() && given.domain(1).isBounded()))) {
            return Optional.empty();
        }
        if (given instanceof PlaneSurface) {
            Optional<FacePatch> simple = convexPatch(boundary, samples);
            if (simple.isPresent()) {
                return simple;
            }
        }
        // A face with only a seam uses the seam to choose its part of the surface. A sphere has only one part.
        Stream<int[]> known = boundary.runs().isEmpty() && !(given instanceof SphereSurface)
                ? face.edges().stream().map(samples::along)
                : boundary.runs().stream();
        Surface surface = given.suiting(
                known.flatMapToInt(Arrays::stream).mapToObj(samples::point).toList());
        Chart chart = new Chart(surface, boundary.on(surface, samples), face.sameSense());
        if (leavesOutSeam(face, samples, surface, chart)) {
            boundary = boundary.reversed();
            chart = new Chart(surface, boundary.on(surface, samples), face.sameSense());
        }
        for (double shear : SHEARS) {
            FacePatch patch = new FacePatch(samples);
            if (new FaceMesher(surface, chart, tolerance, patch).triangulate(shear)) {
                if (!face.sameSense()) {
                    patch.flip();
                }
                if (BorderStitcher.fit(patch, boundary, tolerance)) {
                    return Optional.of(patch);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Two rims bound either of two bands of a torus. Some exporters run them the wrong way round, and then only the seam,
     * which lies in the face, tells which band is meant.
     */
    private static boolean leavesOutSeam(CadFace face, EdgeSamples samples, Surface surface, Chart chart) {
        if (!surface.domain(0).periodic()
                || !surface.domain(1).periodic()
                || chart.boundary().isEmpty()) {
            return false;
        }
        Set<CadEdge> seen = new HashSet<>();
        List<Uv> middles = face.edges().stream()
                .filter(edge -> !seen.add(edge))
                .map(samples::along)
                .filter(seam -> seam.length > 2)
                .map(seam -> surface.parametersOf(samples.point(seam[seam.length / 2]), null))
                .toList();
        return !middles.isEmpty()
                && middles.stream()
                        .noneMatch(middle -> chart.contains(new Uv(
                                surface.domain(0)
                                        .nearest(
                                                middle.get(0),
                                                chart.range(0).low()
                                                        + chart.range(0).length() / 2),
                                surface.domain(1)
                                        .nearest(
                                                middle.get(1),
                                                chart.range(1).low()
                                                        + chart.range(1).length() / 2))));
    }

    /** A fast path for convex triangles and quadrilaterals, which most faces are. */
    private static Optional<FacePatch> convexPatch(FaceBoundary boundary, EdgeSamples samples) {
        List<int[]> runs = boundary.runs();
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
        FacePatch patch = new FacePatch(samples);
        patch.add(fan);
        return Optional.of(patch);
    }

    private boolean triangulate(double shear) {
        List<BoundarySegment> boundary =
                chart.boundary().stream().map(side -> side.map(grid::inCells)).toList();
        Uv far = grid.toPlane(new Uv(grid.count(0) - 1, grid.count(1) - 1));
        if (!(Double.isFinite(far.u() + far.v())
                && boundary.stream()
                        .allMatch(side ->
                                Double.isFinite(side.at(0.5).u() + side.at(0.5).v())))) {
            return false;
        }
        PlanarGraph graph = new PlanarGraph(
                boundary.stream().map(side -> side.map(grid::toPlane)).toList(), Math.max(far.u(), far.v()));
        addNodes(graph, boundary);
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

    /**
     * Adds the chart's four corners, and the grid nodes inside the face that are clear of its boundary. A node's label
     * is the bitwise complement of its index.
     */
    private void addNodes(PlanarGraph graph, List<BoundarySegment> boundary) {
        BitSet crowded = new BitSet();
        if (!(surface instanceof PlaneSurface)) {
            boundary.forEach(side -> markNodesNear(side, crowded));
        }
        int last = grid.count(1) - 1;
        for (int j = 0; j <= last; j++) {
            double inset = j == 0 ? 1e-9 : j == last ? -1e-9 : 0;
            BitSet inside = chart.inside(
                    grid.lines(0), grid.lines(1).get(j) + inset * chart.range(1).length());
            for (int i = 0; i < grid.count(0); i++) {
                boolean corner = (j == 0 || j == last) && (i == 0 || i == grid.count(0) - 1);
                if (corner || (inside.get(i) && !crowded.get(acrossSeams(i, j)))) {
                    graph.add(grid.toPlane(new Uv(i, j)), ~nodeAt(i, j));
                }
            }
        }
    }

    private void markNodesNear(BoundarySegment side, BitSet crowded) {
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

    /** Which of the two classes of triangles is the face, decided by testing the largest triangle of class 0. */
    private int sideOfFace(Triangulation triangulation, PlanarGraph graph) {
        IntList first = triangulation.of(0);
        Uv middle = new Uv(0, 0);
        double largest = -1;
        for (int i = 0; i < first.size(); i += 3) {
            Uv a = graph.points().get(first.get(i));
            Uv b = graph.points().get(first.get(i + 1));
            Uv c = graph.points().get(first.get(i + 2));
            double area = (b.u() - a.u()) * (c.v() - a.v()) - (b.v() - a.v()) * (c.u() - a.u());
            if (area > largest) {
                largest = area;
                middle = new Uv((a.u() + b.u() + c.u()) / 3, (a.v() + b.v() + c.v()) / 3);
            }
        }
        return chart.contains(grid.onSurface(graph.unscaled(middle))) ? 0 : 1;
    }

    private int cornerOf(int node) {
        return nodeCorners.computeIfAbsent(
                node,
                first -> patch.addPoint(surface.point(
                        grid.lines(0).get(node % grid.count(0)), grid.lines(1).get(node / grid.count(0)))));
    }

    /** A node's index, which is the same for all nodes that map to one point. */
    private int nodeAt(int i, int j) {
        return acrossSeams(isPole(1, j) ? 0 : i, isPole(0, i) ? 0 : j);
    }

    private int acrossSeams(int i, int j) {
        return wrapped(1, j) * grid.count(0) + wrapped(0, i);
    }

    private int wrapped(int direction, int line) {
        return chart.range(direction).wraps() && line == grid.count(direction) - 1 ? 0 : line;
    }

    private boolean isPole(int direction, int line) {
        ChartRange range = chart.range(direction);
        return (line == 0 && range.below() == ChartRange.End.POLE)
                || (line == grid.count(direction) - 1 && range.above() == ChartRange.End.POLE);
    }
}
