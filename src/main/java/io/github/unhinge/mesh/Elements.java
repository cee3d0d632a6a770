package io.github.unhinge.mesh;

import io.github.unhinge.task.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The faces, lines and points of a mesh as its file gave them, and the part that each belongs to. */
public final class Elements {
    /** The length of a run in {@link #runs}: its part's number, then its first face, line and point. */
    private static final int RUN = 4;

    public final int faces;
    public final int[] corners;

    /** Holds two vertices for each line. */
    public final int[] lines;

    public final int[] points;

    /** The ranges of consecutive elements that belong to one part. A last, empty run marks the end. */
    private final int[] runs;

    /** Where each face starts in {@link #corners}; null if every face is a triangle. */
    private final int @Nullable [] faceStarts;

    private Elements(int faces, int @Nullable [] faceStarts, int[] corners, int[] lines, int[] points, int[] runs) {
        this.faces = faces;
        this.faceStarts = faceStarts;
        this.corners = corners;
        this.lines = lines;
        this.points = points;
        this.runs = runs;
    }

    /** Collects elements in the order of the file. A face is its corners followed by {@link #endFace}. */
    public static final class Builder {

        public final IntList corners = new IntList();
        public final IntList lines = new IntList();
        public final IntList points = new IntList();
        private final IntList runs = new IntList();

        /** Stays empty while every face is a triangle. */
        private final IntList faceStarts = new IntList();

        private int faces;

        public void startRun(int part) {
            runs.add(part);
            runs.add(faces);
            runs.add(lines.size() / 2);
            runs.add(points.size());
        }

        public void face(IntList vertices) {
            for (int i = 0; i < vertices.size(); i++) {
                corners.add(vertices.get(i));
            }
            endFace();
        }

        public void endFace() {
            if (corners.size() == 3 * (faces + 1) && faceStarts.size() == 0) {
                faces++;
                return;
            }
            for (int face = faceStarts.size(); face <= faces; face++) {
                faceStarts.add(3 * face);
            }
            faceStarts.add(corners.size());
            faces++;
        }

        /** Ends many faces at once, whose corners have all been added. */
        public void endTriangles(int count) {
            for (int left = count - 1; left >= 0 && faceStarts.size() > 0; left--) {
                faceStarts.add(corners.size() - 3 * left);
            }
            faces += count;
        }

        public Elements build() {
            startRun(-1);
            return new Elements(
                    faces,
                    faceStarts.size() == 0 ? null : faceStarts.drain(),
                    corners.drain(),
                    lines.drain(),
                    points.drain(),
                    runs.drain());
        }
    }

    /** The count is enough to tell, because no face has fewer than three corners. */
    boolean hasOnlyTriangles() {
        return corners.length == 3 * faces;
    }

    public int faceStart(int face) {
        return faceStarts == null ? 3 * face : faceStarts[face];
    }

    /** A copy of the elements of some parts. */
    Elements only(IntPredicate parts) {
        Builder kept = new Builder();
        for (int at = 0; at + RUN < runs.length; at += RUN) {
            if (parts.test(runs[at])) {
                kept.startRun(runs[at]);
                for (int face = runs[at + 1]; face < runs[at + RUN + 1]; face++) {
                    kept.corners.addAll(corners, faceStart(face), faceStart(face + 1));
                    kept.endFace();
                }
                kept.lines.addAll(lines, 2 * runs[at + 2], 2 * runs[at + RUN + 2]);
                kept.points.addAll(points, runs[at + 3], runs[at + RUN + 3]);
            }
        }
        return kept.build();
    }

    /** The number of the part that a face belongs to. */
    int partOfFace(int face) {
        return partOf(1, face);
    }

    /** The part of the first line or point that uses a vertex, or −1. */
    int partOfLoose(int vertex) {
        for (int i = 0; i < lines.length; i++) {
            if (lines[i] == vertex) {
                return partOf(2, i / 2);
            }
        }
        for (int i = 0; i < points.length; i++) {
            if (points[i] == vertex) {
                return partOf(3, i);
            }
        }
        return -1;
    }

    private int partOf(int field, int element) {
        int low = 0;
        int high = runs.length / RUN - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (runs[RUN * middle + field] <= element) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return runs[RUN * low];
    }

    /** Leaves out the vertices that nothing uses, and returns the positions of the rest. */
    public double[] dropUnused(double[] positions, int vertexCount) {
        int[] numbers = new int[vertexCount];
        mark(corners, numbers);
        mark(lines, numbers);
        mark(points, numbers);
        int[] used = marked(numbers);
        if (used.length == vertexCount) {
            return Arrays.copyOf(positions, 3 * vertexCount);
        }
        double[] kept = new double[3 * used.length];
        for (int i = 0; i < used.length; i++) {
            numbers[used[i]] = i;
            System.arraycopy(positions, 3 * used[i], kept, 3 * i, 3);
        }
        renumber(numbers);
        return kept;
    }

    /** Replaces each vertex by its entry in a table. */
    void renumber(int[] numbers) {
        for (int[] vertices : List.of(corners, lines, points)) {
            Parallel.split(vertices.length, 1, (from, to) -> {
                for (int i = from; i < to; i++) {
                    vertices[i] = numbers[vertices[i]];
                }
            });
        }
    }

    /** The vertices that are points, each once and in order. */
    int[] distinctPoints(int vertexCount) {
        int[] marks = new int[points.length == 0 ? 0 : vertexCount];
        mark(points, marks);
        return marked(marks);
    }

    private static void mark(int[] vertices, int[] marks) {
        for (int vertex : vertices) {
            marks[vertex] = 1;
        }
    }

    private static int[] marked(int[] marks) {
        int[] places = new int[marks.length];
        int count = 0;
        for (int i = 0; i < marks.length; i++) {
            places[count] = i;
            count += marks[i];
        }
        return count == places.length ? places : Arrays.copyOf(places, count);
    }
}
