package io.github.unhinge.mesh;

import io.github.unhinge.task.Strips;
import java.util.Arrays;

/**
 * Finds each edge once, in linear time: sides are sorted by their lower vertex, and repeats dropped within each one's
 * run. A side whose ends are one vertex is no edge.
 *
 * <p>These are tuned inner loops, with few branches that cannot be foreseen.
 */
final class DistinctEdges implements Chunker.Source {
    private static final Strips KEEPING = new Strips();
    private static final Strips VISITING = new Strips();

    /** Longer runs, as at the hub of a fan, are sorted so that they can be searched. */
    static final int SHORT_RUN = 24;

    private final Elements elements;
    /** For each lower vertex, where its run of {@link #highs} ends. */
    private final int[] ends;

    private final int[] highs;

    /**
     * All ones while sides are filed. While they are only counted it is 0, and the same code files them all in one place and
     * counts them at the next vertex, where the running total is the start of its run.
     */
    private int filing;

    /** How far {@link #highs} has been read. */
    private int reached;

    private int count;

    /** Works in the spare array if it is long enough. */
    DistinctEdges(int vertexCount, Elements elements, int[] spare) {
        this.elements = elements;
        int sides = elements.corners.length + elements.lines.length / 2;
        ends = new int[vertexCount + 1];
        highs = spare.length < sides ? new int[sides] : spare;
        visitSides();
        IntList.accumulate(ends);
        // Filing moves each vertex's mark from the start of its run to the end.
        filing = -1;
        visitSides();
        int[] lastLows = new int[sides == 0 ? 0 : vertexCount];
        KEEPING.over(vertexCount, (from, to) -> keepDistinct(from, to, lastLows));
    }

    int count() {
        return count;
    }

    /** Two vertices an edge, the lower first, in its order. */
    @Override
    public void copy(int from, int to, int[] into) {
        int found = Arrays.binarySearch(ends, from);
        int low = found < 0 ? -found - 1 : found;
        for (int at = 0, edge = from; edge < to; at += 2, edge++) {
            while (ends[low] <= edge) {
                low++;
            }
            into[at] = low;
            into[at + 1] = highs[edge];
        }
    }

    private void visitSides() {
        VISITING.over(elements.faces, elements.hasOnlyTriangles() ? this::visitTriangles : this::visitPolygons);
        for (int i = 0; i < elements.lines.length; i += 2) {
            visit(elements.lines[i], elements.lines[i + 1]);
        }
    }

    private void visitTriangles(int from, int to) {
        int[] corners = elements.corners;
        for (int at = 3 * from; at < 3 * to; at += 3) {
            visit(corners[at], corners[at + 1]);
            visit(corners[at + 1], corners[at + 2]);
            visit(corners[at + 2], corners[at]);
        }
    }

    private void visitPolygons(int from, int to) {
        int[] corners = elements.corners;
        for (int face = from; face < to; face++) {
            int end = elements.faceStart(face + 1);
            for (int i = elements.faceStart(face), before = corners[end - 1]; i < end; before = corners[i++]) {
                visit(before, corners[i]);
            }
        }
    }

    private void visit(int a, int b) {
        // Not Math.min, which is a branch until the method is fully compiled.
        int low = b + ((a - b) & ((a - b) >> 31));
        if (a != b) {
            highs[ends[low + 1 + filing]++ & filing] = a + b - low;
        }
    }

    /**
     * Moves the distinct values of some runs down to {@link #count}.
     *
     * @param lastLows for each vertex, one more than the lower vertex of the last run that it was in
     */
    private void keepDistinct(int from, int to, int[] lastLows) {
        int read = reached;
        int kept = count;
        for (int low = from; low < to; low++) {
            int first = kept;
            for (int end = ends[low]; read < end; read++) {
                int high = highs[read];
                highs[kept] = high;
                kept += (lastLows[high] - low - 1) >>> 31;
                lastLows[high] = low + 1;
            }
            if (kept - first > SHORT_RUN) {
                Arrays.sort(highs, first, kept);
            }
            ends[low] = kept;
        }
        reached = read;
        count = kept;
    }
}
