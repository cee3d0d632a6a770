package io.github.unhinge.mesh.build;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.MeshPrimitives;
import io.github.unhinge.mesh.MortonOrder;
import io.github.unhinge.mesh.Polygons;
import io.github.unhinge.mesh.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Gives each part of a file its own vertices, welded outside the shells that the file's numbers close. Not thread-safe. */
final class PartWelder {
    private final double[] positions;
    private final IntList places;
    private final int[] vertexScratch;

    /** For each position, one more than the part's vertex that stands for it, or 0. Empty if no two vertices share one. */
    private final int[] owners;

    /** {@code places} has the number of a position for each of the file's vertices. */
    PartWelder(double[] positions, int positionCount, IntList places) {
        this.positions = positions;
        this.places = places;
        this.vertexScratch = new int[places.size()];
        this.owners = new int[positionCount == places.size() ? 0 : positionCount];
    }

    /** Renumbers a part's elements. Any thread may then finish the mesh. */
    Supplier<Mesh> weld(MeshPrimitives part) {
        int[] used = part.compact(vertexScratch);
        int[] kept = owners.length == 0 ? used : weldOpen(part, used);
        return () -> Mesh.inSpatialOrder(MortonOrder.Positions.of(MeshPrimitives.gather(positions, kept)), part);
    }

    /** Returns the position of each vertex that is left. */
    private int[] weldOpen(MeshPrimitives part, int[] used) {
        IntPredicate closed = inClosedShell(part, used.length);
        IntList kept = new IntList();
        int[] numbers = new int[used.length];
        for (int vertex = 0; vertex < used.length; vertex++) {
            int place = places.get(used[vertex]);
            boolean apart = closed.test(vertex);
            if (apart || owners[place] == 0) {
                kept.add(place);
                owners[place] = apart ? owners[place] : kept.size();
            }
            numbers[vertex] = (apart ? kept.size() : owners[place]) - 1;
        }
        part.renumber(numbers);
        int[] result = kept.toArray();
        Arrays.stream(result).forEach(place -> owners[place] = 0);
        return result;
    }

    /**
     * A group of joined faces is closed if it uses each of its edges an even number of times. Then, and otherwise only by
     * a chance of one in 2⁶⁴, the exclusive or of the hashes of all its sides is zero.
     */
    private static IntPredicate inClosedShell(MeshPrimitives part, int vertexCount) {
        UnionFind joined = Polygons.joinCorners(part, vertexCount);
        long[] parities = new long[vertexCount];
        BitSet hasFaces = new BitSet();
        for (int face = 0; face < part.faces; face++) {
            int end = part.faceStart(face + 1);
            int shell = joined.root(part.corners[end - 1]);
            for (int i = part.faceStart(face), before = end - 1; i < end; before = i++) {
                parities[shell] ^= hash(part.corners[before], part.corners[i]);
            }
            hasFaces.set(shell);
        }
        return vertex -> hasFaces.get(joined.root(vertex)) && parities[joined.root(vertex)] == 0;
    }

    private static long hash(int a, int b) {
        return a == b ? 0 : VertexWelder.mix(VertexWelder.mix((long) Math.min(a, b) << 32 | Math.max(a, b)));
    }
}
