package io.github.unhinge.model;

import java.util.Arrays;

/** Finds each edge once, in linear time: sides are sorted by their lower vertex, and repeats dropped within each. */
final class DistinctEdges {
    private DistinctEdges() {}

    private interface SideVisitor {
        void visit(int low, int high);
    }

    /** Two vertices an edge, the lower first. A side whose ends are one vertex is no edge. */
    static int[] of(int vertexCount, int[] faceStarts, int[] corners, int[] lines) {
        int[] ends = new int[vertexCount + 1];
        forEachSide(faceStarts, corners, lines, (low, high) -> ends[low + 1]++);
        Arrays.parallelPrefix(ends, Integer::sum);
        int[] highs = new int[ends[vertexCount]];
        // Filling moves each vertex's mark from the start of its run to the end.
        forEachSide(faceStarts, corners, lines, (low, high) -> highs[ends[low]++] = high);

        IntList edges = new IntList();
        int[] lastLow = new int[vertexCount];
        Arrays.fill(lastLow, -1);
        for (int low = 0, side = 0; low < vertexCount; low++) {
            for (; side < ends[low]; side++) {
                if (lastLow[highs[side]] != low) {
                    lastLow[highs[side]] = low;
                    edges.add(low);
                    edges.add(highs[side]);
                }
            }
        }
        return edges.toArray();
    }

    private static void forEachSide(int[] faceStarts, int[] corners, int[] lines, SideVisitor visitor) {
        for (int face = 0; face + 1 < faceStarts.length; face++) {
            int end = faceStarts[face + 1];
            for (int i = faceStarts[face], before = end - 1; i < end; before = i++) {
                visit(corners[before], corners[i], visitor);
            }
        }
        for (int i = 0; i < lines.length; i += 2) {
            visit(lines[i], lines[i + 1], visitor);
        }
    }

    private static void visit(int a, int b, SideVisitor visitor) {
        if (a != b) {
            visitor.visit(Math.min(a, b), Math.max(a, b));
        }
    }
}
