package io.github.unhinge.brep.meshing;

import io.github.unhinge.brep.geometry.Uv;
import io.github.unhinge.mesh.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.tinfour.common.IConstraint;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/**
 * The constrained Delaunay triangulation of a graph, by Tinfour. The graph's segments divide the triangles into two
 * classes.
 */
final class Triangulation {
    /** Three points for each triangle, anticlockwise. */
    private final List<IntList> classes = List.of(new IntList(), new IntList());

    /**
     * @param shear a power of two, so that coordinates stay exact; it makes every grid cell split along the same
     *     diagonal
     */
    Triangulation(PlanarGraph graph, double shear) {
        List<Uv> points = graph.points();
        List<Vertex> vertices = IntStream.range(0, points.size())
                .mapToObj(i -> new Vertex(
                        points.get(i).u() + shear * points.get(i).v(),
                        points.get(i).v(),
                        0,
                        i))
                .toList();
        IncrementalTin tin = new IncrementalTin(1000);
        tin.add(vertices, null);
        List<IConstraint> constraints = new ArrayList<>();
        for (IntList run : graph.runs()) {
            constraints.add(new LinearConstraint(
                    Arrays.stream(run.toArray()).mapToObj(vertices::get).toList()));
        }
        tin.addConstraints(constraints, false);
        flood(tin);
    }

    /** The triangles on one side of the segments. */
    IntList of(int side) {
        return classes.get(side);
    }

    /** Flood-fills the triangles across their edges. Crossing a constrained edge switches the class. */
    private void flood(IncrementalTin tin) {
        BitSet visited = new BitSet();
        List<Deque<IQuadEdge>> waiting = List.of(new ArrayDeque<>(), new ArrayDeque<>());
        waiting.get(0).add(tin.getPerimeter().get(0));
        for (int side = 0; !waiting.get(side).isEmpty(); side = 1 - side) {
            for (IQuadEdge entry; (entry = waiting.get(side).poll()) != null; ) {
                if (!visited.get(entry.getIndex()) && entry.getForward().getB() != null) {
                    for (IQuadEdge edge : List.of(entry, entry.getForward(), entry.getReverse())) {
                        visited.set(edge.getIndex());
                        classes.get(side).add(edge.getA().getIndex());
                        waiting.get(edge.isConstrained() ? 1 - side : side).add(edge.getDual());
                    }
                }
            }
        }
    }
}
