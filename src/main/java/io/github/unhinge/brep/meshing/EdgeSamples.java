package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.CadEdge;
import io.github.unhinge.brep.CadVertex;
import io.github.unhinge.brep.geometry.Domain;
import io.github.unhinge.brep.geometry.LineCurve;
import io.github.unhinge.brep.geometry.TrimmedCurve;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.task.Parallel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The indexed sample points of a body's edges. Each edge is sampled once, so the faces on either side of it share its
 * points.
 */
final class EdgeSamples {
    private final List<Vec3> points = new ArrayList<>();
    private final Map<CadVertex, Integer> ofVertices = new HashMap<>();
    private final Map<CadEdge, int[]> ofEdges = new HashMap<>();

    EdgeSamples(List<CadEdge> edges, Tolerance tolerance) {
        List<List<Vec3>> inner = Parallel.map(edges, 200, edge -> innerPoints(edge, tolerance));
        for (int i = 0; i < edges.size(); i++) {
            int[] numbers = new int[inner.get(i).size() + 2];
            numbers[0] = numberOf(edges.get(i).start());
            numbers[numbers.length - 1] = numberOf(edges.get(i).end());
            for (int k = 1; k < numbers.length - 1; k++) {
                numbers[k] = add(inner.get(i).get(k - 1));
            }
            ofEdges.put(edges.get(i), numbers);
        }
    }

    List<Vec3> points() {
        return points;
    }

    Vec3 point(int number) {
        return points.get(number);
    }

    /** The numbers of an edge's points, from its start to its end. */
    int[] along(CadEdge edge) {
        return Objects.requireNonNull(ofEdges.get(edge));
    }

    private static List<Vec3> innerPoints(CadEdge edge, Tolerance tolerance) {
        TrimmedCurve curve = edge.curve();
        if (curve.basis() instanceof LineCurve) {
            return List.of();
        }
        Domain domain = curve.domain();
        List<Double> steps = SampleSpacing.plan(List.of(curve::point), domain, domain.min(), domain.max(), tolerance);
        // A shallow arc needs an interior point, or it would merge with a straight edge between the same vertices.
        Vec3 middle = curve.point(domain.min() + domain.length() / 2);
        Vec3 chord = edge.end().point().minus(edge.start().point());
        if (steps.size() == 2 && middle.minus(edge.start().point()).cross(chord).length() > 1e-4 * chord.dot(chord)) {
            return List.of(middle);
        }
        return withoutClosePoints(steps.stream().map(curve::point).toList(), tolerance);
    }

    /**
     * The interior points, without those too close together to be seen, as in the tiny loops at the ends of some fitted
     * splines.
     */
    private static List<Vec3> withoutClosePoints(List<Vec3> all, Tolerance tolerance) {
        double length = IntStream.range(1, all.size())
                .mapToDouble(i -> all.get(i).distanceTo(all.get(i - 1)))
                .sum();
        double least = Math.min(tolerance.sag() / 2, length / 16);
        List<Vec3> kept = new ArrayList<>(all.subList(0, 1));
        for (Vec3 point : all) {
            if (point.distanceTo(kept.get(kept.size() - 1)) > least
                    && point.distanceTo(all.get(all.size() - 1)) > least) {
                kept.add(point);
            }
        }
        return kept.subList(1, kept.size());
    }

    private int numberOf(CadVertex vertex) {
        return ofVertices.computeIfAbsent(vertex, first -> add(vertex.point()));
    }

    private int add(Vec3 point) {
        points.add(point);
        return points.size() - 1;
    }
}
