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

/**
 * Gives each part of a file its own vertices. Equal positions are welded, except in shells that are already closed
 * under the file's indices. Not thread-safe.
 */
final class PartWelder {
    private final double[] positions;
    private final IntList positionIndices;
    private final int[] vertexScratch;

    /**
     * For each position, the index plus one of the part's welded vertex there, or 0. Empty if no two vertices share a
     * position.
     */
    private final int[] owners;

    /** {@code positionIndices} maps each of the file's vertices to the index of its position. */
    PartWelder(double[] positions, int positionCount, IntList positionIndices) {
        this.positions = positions;
        this.positionIndices = positionIndices;
        this.vertexScratch = new int[positionIndices.size()];
        this.owners = new int[positionCount == positionIndices.size() ? 0 : positionCount];
    }

    /** Renumbers a part's primitives. Any thread may then finish the mesh. */
    Supplier<Mesh> weld(MeshPrimitives part) {
        int[] used = part.compact(vertexScratch);
        int[] kept = owners.length == 0 ? used : weldOpen(part, used);
        return () -> Mesh.inSpatialOrder(MortonOrder.Positions.of(MeshPrimitives.gather(positions, kept)), part);
    }

    /** Welds the vertices outside closed shells. Returns the position index of each remaining vertex. */
    private int[] weldOpen(MeshPrimitives part, int[] used) {
        IntPredicate closed = inClosedShell(part, used.length);
        IntList kept = new IntList();
        int[] numbers = new int[used.length];
        for (int vertex = 0; vertex < used.length; vertex++) {
            int position = positionIndices.get(used[vertex]);
            boolean apart = closed.test(vertex);
            if (apart || owners[position] == 0) {
                kept.add(position);
                owners[position] = apart ? owners[position] : kept.size();
            }
            numbers[vertex] = (apart ? kept.size() : owners[position]) - 1;
        }
        part.renumber(numbers);
        int[] result = kept.toArray();
        Arrays.stream(result).forEach(position -> owners[position] = 0);
        return result;
    }

    /**
     * A connected set of faces is closed if it uses each edge an even number of times. The XOR of the hashes of all its
     * sides is then zero; for an open one, that happens with a chance of one in 2⁶⁴.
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
