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

/** The constrained Delaunay triangulation of a graph, by Tinfour, in two classes that its segments part. */
final class Triangulation {
    /** Three points for each triangle, anticlockwise. */
    private final List<IntList> classes = List.of(new IntList(), new IntList());

    /**
     * @param shear a power of two, which keeps coordinates exact. It makes all the cells of a lattice take the same diagonal
     */
    Triangulation(PlanarGraph graph, double shear) {
        List<Uv> places = graph.places();
        List<Vertex> vertices = IntStream.range(0, places.size())
                .mapToObj(i -> new Vertex(
                        places.get(i).u() + shear * places.get(i).v(),
                        places.get(i).v(),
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

    /** Visits each triangle by the edge that it is entered through. Crossing a segment changes the class. */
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
