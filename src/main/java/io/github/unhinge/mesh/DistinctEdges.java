package io.github.unhinge.mesh;

import io.github.unhinge.task.PausablePool;
import java.util.Arrays;

/**
 * Finds each edge of a mesh once, in linear time. A counting sort groups the sides of faces and lines by their lower
 * vertex, and repeats are dropped within each group. A side whose two ends are the same vertex is skipped.
 */
final class DistinctEdges implements Chunker.PrimitiveSource {
    /** Longer runs, as at the hub of a fan, are sorted so that they can be searched. */
    static final int SHORT_RUN = 24;

    /** For each lower vertex, where its run of {@link #highs} ends. */
    private final int[] ends;

    /** The higher vertex of each edge. */
    private final int[] highs;

    private int count;

    DistinctEdges(int vertexCount, MeshPrimitives primitives) {
        ends = new int[vertexCount + 1];
        highs = new int[primitives.corners.length + primitives.lines.length / 2];
        countSides(primitives);
        IntList.accumulate(ends);
        // Placing the sides moves each vertex's entry from the start of its run to the end.
        placeSides(primitives);
        dropRepeats(vertexCount);
    }

    int count() {
        return count;
    }

    /** Writes two vertices for each edge, the lower first. */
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

    private void countSides(MeshPrimitives primitives) {
        for (int face = 0; face < primitives.faces; face++) {
            PausablePool.checkpoint(face);
            countFace(primitives.corners, primitives.faceStart(face), primitives.faceStart(face + 1));
        }
        for (int i = 0; i < primitives.lines.length; i += 2) {
            countSide(primitives.lines[i], primitives.lines[i + 1]);
        }
    }

    private void countFace(int[] corners, int start, int end) {
        countSide(corners[end - 1], corners[start]);
        for (int i = start + 1; i < end; i++) {
            countSide(corners[i - 1], corners[i]);
        }
    }

    private void placeSides(MeshPrimitives primitives) {
        for (int face = 0; face < primitives.faces; face++) {
            PausablePool.checkpoint(face);
            if (primitives.hasOnlyTriangles()) {
                placeTriangle(primitives.corners, 3 * face);
            } else {
                placeFace(primitives.corners, primitives.faceStart(face), primitives.faceStart(face + 1));
            }
        }
        for (int i = 0; i < primitives.lines.length; i += 2) {
            placeSide(primitives.lines[i], primitives.lines[i + 1]);
        }
    }

    private void placeTriangle(int[] corners, int at) {
        placeSide(corners[at], corners[at + 1]);
        placeSide(corners[at + 1], corners[at + 2]);
        placeSide(corners[at + 2], corners[at]);
    }

    private void placeFace(int[] corners, int start, int end) {
        placeSide(corners[end - 1], corners[start]);
        for (int i = start + 1; i < end; i++) {
            placeSide(corners[i - 1], corners[i]);
        }
    }

    private void countSide(int a, int b) {
        if (a != b) {
            ends[Math.min(a, b) + 1]++;
        }
    }

    private void placeSide(int a, int b) {
        if (a != b) {
            highs[ends[Math.min(a, b)]++] = Math.max(a, b);
        }
    }

    private void dropRepeats(int vertexCount) {
        int[] lastLows = new int[highs.length == 0 ? 0 : vertexCount];
        for (int low = 0, start = 0; low < lastLows.length; low++) {
            int end = ends[low];
            keepDistinct(low, start, end, lastLows);
            start = end;
        }
    }

    /**
     * Moves the distinct values of one vertex's run down to {@link #count}. Half of all sides are repeats, in no
     * pattern, so the test for one has no branch.
     *
     * @param lastLows for each vertex, one more than the lower vertex of the last run that it was in
     */
    private void keepDistinct(int low, int start, int end, int[] lastLows) {
        int kept = count;
        for (int i = start; i < end; i++) {
            int high = highs[i];
            highs[kept] = high;
            kept += (lastLows[high] - low - 1) >>> 31;
            lastLows[high] = low + 1;
        }
        if (kept - count > SHORT_RUN) {
            Arrays.sort(highs, count, kept);
        }
        ends[low] = kept;
        count = kept;
    }
}
