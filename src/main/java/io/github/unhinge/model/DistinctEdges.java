package io.github.unhinge.model;

import java.util.Arrays;

/**
 * Finds each edge once, in linear time: sides are sorted by their lower vertex, and repeats dropped within each. A side
 * whose ends are one vertex is no edge.
 */
final class DistinctEdges implements Chunk.Source {
    /** Longer runs, as at the hub of a fan, are left to the library's sort. */
    private static final int SHORT_RUN = 24;

    private final Elements elements;
    /** For each lower vertex, where its run of {@link #highs} ends. */
    private final int[] ends;

    private int[] highs = new int[0];
    private int count;

    /** Works in the spare array if it is long enough. */
    DistinctEdges(int vertexCount, Elements elements, int[] spare) {
        this.elements = elements;
        this.ends = new int[vertexCount + 1];
        visitSides(false);
        IntList.accumulate(ends);
        highs = spare.length < ends[vertexCount] ? new int[ends[vertexCount]] : spare;
        // Filling moves each vertex's mark from the start of its run to the end.
        visitSides(true);
        for (int low = 0, start = 0; low <= vertexCount; low++) {
            int end = ends[low];
            keepDistinct(start, end);
            ends[low] = count;
            start = end;
        }
    }

    int count() {
        return count;
    }

    /** Two vertices an edge, the lower first, in order. */
    @Override
    public void copy(int first, int[] into) {
        int found = Arrays.binarySearch(ends, first);
        int low = found < 0 ? -found - 1 : found;
        for (int at = 0, edge = first; at < into.length; at += 2, edge++) {
            while (ends[low] <= edge) {
                low++;
            }
            into[at] = low;
            into[at + 1] = highs[edge];
        }
    }

    private void visitSides(boolean filling) {
        if (elements.hasOnlyTriangles()) {
            visitTriangles(elements.corners, filling);
        } else {
            visitPolygons(elements.corners, filling);
        }
        for (int i = 0; i < elements.lines.length; i += 2) {
            visit(elements.lines[i], elements.lines[i + 1], filling);
        }
    }

    private void visitTriangles(int[] corners, boolean filling) {
        for (int at = 0; at < corners.length; at += 3) {
            visit(corners[at], corners[at + 1], filling);
            visit(corners[at + 1], corners[at + 2], filling);
            visit(corners[at + 2], corners[at], filling);
        }
    }

    private void visitPolygons(int[] corners, boolean filling) {
        for (int face = 0; face < elements.faces; face++) {
            int end = elements.faceStart(face + 1);
            for (int i = elements.faceStart(face), before = corners[end - 1]; i < end; before = corners[i++]) {
                visit(before, corners[i], filling);
            }
        }
    }

    private void visit(int a, int b, boolean filling) {
        // Not Math.min, which is a branch that cannot be foreseen until the method is fully compiled.
        int low = b + ((a - b) & ((a - b) >> 31));
        if (a == b) {
            return;
        }
        if (filling) {
            highs[ends[low]++] = a + b - low;
        } else {
            ends[low + 1]++;
        }
    }

    /** Sorts a run, and moves its distinct values down to {@link #count}. */
    private void keepDistinct(int start, int end) {
        if (end - start > SHORT_RUN) {
            Arrays.sort(highs, start, end);
        }
        int first = count;
        for (int i = start; i < end; i++) {
            int high = highs[i];
            int at = count;
            while (at > first && highs[at - 1] > high) {
                at--;
            }
            if (at == first || highs[at - 1] != high) {
                for (int k = count++; k > at; k--) {
                    highs[k] = highs[k - 1];
                }
                highs[at] = high;
            }
        }
    }
}
