package io.github.unhinge.model;

import java.util.Arrays;

/** Finds each edge once, in linear time: sides are sorted by their lower vertex, and repeats dropped within each. */
final class DistinctEdges {
    /** Longer runs, as at the hub of a fan, are left to the library's sort. */
    private static final int SHORT_RUN = 24;

    private static final int VERTICES_PER_WORKER = 1 << 20;

    private final Elements elements;

    /** This worker's share of the lower vertices. */
    private final int from;

    private final int to;
    private final int[] ends;
    private int[] highs = new int[0];
    private int count;

    private DistinctEdges(Elements elements, int from, int to) {
        this.elements = elements;
        this.from = from;
        this.to = to;
        this.ends = new int[to - from + 1];
    }

    /** Two vertices an edge, the lower first, in order. A side whose ends are one vertex is no edge. */
    static int[] of(int vertexCount, Elements elements) {
        // Every worker reads all the sides, so more than a few gain nothing.
        int workers = Math.min(Math.min(4, Cores.count()), 1 + vertexCount / VERTICES_PER_WORKER);
        DistinctEdges[] shares = new DistinctEdges[workers];
        Cores.run(workers, i -> {
            long all = vertexCount;
            shares[i] = new DistinctEdges(elements, (int) (all * i / workers), (int) (all * (i + 1) / workers));
            shares[i].find();
        });
        int[] starts = new int[workers + 1];
        for (int i = 0; i < workers; i++) {
            starts[i + 1] = starts[i] + 2 * shares[i].count;
        }
        int[] edges = new int[starts[workers]];
        Cores.run(workers, i -> shares[i].write(edges, starts[i]));
        return edges;
    }

    private void find() {
        visitSides(false);
        IntList.accumulate(ends);
        highs = new int[ends[to - from]];
        // Filling moves each vertex's mark from the start of its run to the end.
        visitSides(true);
        for (int low = 0, start = 0; low < to - from; low++) {
            int end = ends[low];
            keepDistinct(start, end);
            ends[low] = count;
            start = end;
        }
    }

    private void visitSides(boolean filling) {
        for (int face = 0; face + 1 < elements.faceStarts.length; face++) {
            visitFace(elements.faceStarts[face], elements.faceStarts[face + 1], filling);
        }
        for (int i = 0; i < elements.lines.length; i += 2) {
            visit(elements.lines[i], elements.lines[i + 1], filling);
        }
    }

    private void visitFace(int start, int end, boolean filling) {
        int[] corners = elements.corners;
        for (int i = start, before = corners[end - 1]; i < end; before = corners[i++]) {
            visit(before, corners[i], filling);
        }
    }

    private void visit(int a, int b, boolean filling) {
        int low = Math.min(a, b);
        if (low >= from && low < to && a != b) {
            if (filling) {
                highs[ends[low - from]++] = Math.max(a, b);
            } else {
                ends[low - from + 1]++;
            }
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

    private void write(int[] edges, int start) {
        for (int low = 0, i = 0; low < to - from; low++) {
            for (; i < ends[low]; i++) {
                edges[start + 2 * i] = from + low;
                edges[start + 2 * i + 1] = highs[i];
            }
        }
    }
}
