package io.github.unhinge.inspect.health;

import io.github.unhinge.mesh.ClosePoints;
import io.github.unhinge.mesh.EdgeIndex;
import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How a mesh's faces meet along each edge, and the shells that they form. Open edges are joined across rounding. */
final class EdgeUses {
    private static final byte JOINED = -1;
    private static final byte MANY = 3;

    private final Mesh mesh;
    private final int[] ends;
    private final UnionFind shells;
    private final int[] firstFaces;

    /** How many faces use each edge, counted up to {@link #MANY}; or {@link #JOINED} if another edge stands for it. */
    private final byte[] uses;

    /** For each edge, how many of its first two faces run along it from its first end. */
    private final byte[] forwardUses;

    private final BitSet bounding = new BitSet();
    private int closedCracks;

    EdgeUses(Mesh mesh) {
        this.mesh = mesh;
        ends = mesh.edges().clone();
        shells = new UnionFind(mesh.faceCount());
        firstFaces = new int[mesh.edgeCount()];
        uses = new byte[mesh.edgeCount()];
        forwardUses = new byte[mesh.edgeCount()];
        EdgeIndex index = new EdgeIndex(mesh);
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (hasThreeVertices(face)) {
                bounding.set(face);
                connect(face, index);
            }
        }
        closeCracks();
    }

    /** A face that has shrunk to a line or a point would count an edge twice, and bounds nothing. */
    boolean bounds(int face) {
        return bounding.get(face);
    }

    /** The lowest face of a face's shell. */
    int shellOf(int face) {
        return shells.root(face);
    }

    int closedCracks() {
        return closedCracks;
    }

    int[] open() {
        return edges(edge -> uses[edge] == 1);
    }

    int[] nonManifold() {
        return edges(edge -> uses[edge] == MANY);
    }

    /** Those along which both faces run the same way. */
    int[] flipped() {
        return edges(edge -> uses[edge] == 2 && forwardUses[edge] != 1);
    }

    /** The two vertices of each of some edges. */
    int[] endsOf(int[] edges) {
        return IntStream.range(0, 2 * edges.length)
                .map(i -> ends[2 * edges[i / 2] + i % 2])
                .toArray();
    }

    /** The {@link #shellOf} the faces of some edges. */
    BitSet shellsAt(int[] edges) {
        BitSet found = new BitSet();
        Arrays.stream(edges).forEach(edge -> found.set(shellOf(firstFaces[edge])));
        return found;
    }

    private int[] edges(IntPredicate test) {
        return IntStream.range(0, uses.length).filter(test).toArray();
    }

    private boolean hasThreeVertices(int face) {
        int[] corners = mesh.corners();
        int first = corners[mesh.faceStart(face)];
        int second = first;
        for (int i = mesh.faceStart(face) + 1; i < mesh.faceStart(face + 1); i++) {
            if (second == first) {
                second = corners[i];
            } else if (corners[i] != first && corners[i] != second) {
                return true;
            }
        }
        return false;
    }

    private void connect(int face, EdgeIndex index) {
        int[] corners = mesh.corners();
        int end = mesh.faceStart(face + 1);
        for (int i = mesh.faceStart(face), before = end - 1; i < end; before = i++) {
            if (corners[before] != corners[i]) {
                use(index.between(corners[before], corners[i]), face, corners[before] < corners[i]);
            }
        }
    }

    private void use(int edge, int face, boolean forward) {
        if (uses[edge] == 0) {
            firstFaces[edge] = face;
        } else {
            shells.join(firstFaces[edge], face);
        }
        if (uses[edge] < 2 && forward) {
            forwardUses[edge]++;
        }
        uses[edge] = (byte) Math.min(MANY, uses[edge] + 1);
    }

    /** Merges the ends of open edges that are close, and then the edges that have the same ends. */
    private void closeCracks() {
        int[] open = open();
        int[] vertices = Arrays.stream(endsOf(open)).sorted().distinct().toArray();
        int[] merged = ClosePoints.representatives(
                Arrays.stream(vertices).mapToObj(mesh::position).toList(),
                ClosePoints.ROUNDING * mesh.bounds().box().diagonal());
        Map<Long, Integer> byEnds = new HashMap<>();
        for (int edge : open) {
            int from = vertices[merged[Arrays.binarySearch(vertices, ends[2 * edge])]];
            int to = vertices[merged[Arrays.binarySearch(vertices, ends[2 * edge + 1])]];
            ends[2 * edge] = from;
            ends[2 * edge + 1] = to;
            // Multiplying by an odd number keeps the keys distinct, and spreads their hashes.
            Integer twin = byEnds.putIfAbsent(
                    ((long) Math.min(from, to) << 32 | Math.max(from, to)) * 0x9E3779B97F4A7C15L, edge);
            if (from == to) {
                uses[edge] = JOINED;
            } else if (twin != null) {
                use(twin, firstFaces[edge], (forwardUses[edge] == 1) == (from == ends[2 * twin]));
                uses[edge] = JOINED;
                closedCracks++;
            }
        }
    }
}
