package io.github.unhinge.mesh;

import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.Strips;
import java.util.List;

/** A mesh's faces as triangles in chunks: what hides lines, and the index that picking and sections search. */
public final class TriangleIndex {
    private static final Strips CUTTING = new Strips();
    private static final Strips COUNTING = new Strips();
    private static final Strips FILING = new Strips();

    private final List<Chunk> chunks;
    private final Mesh mesh;

    /** For each triangle of the chunks, its number in the order of the faces. */
    private final int[] order;

    private TriangleIndex(Mesh mesh) {
        this.mesh = mesh;
        int[] triangles = mesh.elements().hasOnlyTriangles() ? mesh.corners() : triangulate();
        // Sorted by lowest vertex, the triangles take on the vertices' spatial order.
        int[] next = new int[mesh.vertexCount() + 1];
        COUNTING.over(triangles.length / 3, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                next[lowest(triangles, 3 * triangle) + 1]++;
            }
        });
        IntList.accumulate(next);
        order = new int[triangles.length / 3];
        FILING.over(order.length, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                order[next[lowest(triangles, 3 * triangle)]++] = triangle;
            }
        });
        chunks = Chunker.split((from, to, into) -> copy(triangles, from, to, into), order.length, 3, mesh.positions());
    }

    /** Built on first use. */
    public static TriangleIndex of(Mesh mesh) {
        return mesh.derived().get(TriangleIndex.class, () -> new TriangleIndex(mesh));
    }

    public List<Chunk> chunks() {
        return chunks;
    }

    /** The face that a triangle is cut from. */
    public int faceOf(int triangle) {
        int low = 0;
        // No face comes later than its first triangle.
        int high = Math.min(order[triangle], mesh.faceCount() - 1);
        while (firstTriangle(high) > order[triangle]) {
            int middle = (low + high + 1) >>> 1;
            if (firstTriangle(middle) <= order[triangle]) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return high;
    }

    private int[] triangulate() {
        int[] triangles = new int[3 * firstTriangle(mesh.faceCount())];
        Parallel.split(mesh.faceCount(), 1, (first, end) -> {
            EarClipper triangulator = new EarClipper(mesh);
            CUTTING.over(end - first, (from, to) -> {
                for (int face = first + from; face < first + to; face++) {
                    int start = mesh.faceStart(face);
                    triangulator.cut(start, mesh.faceStart(face + 1) - start, triangles, 3 * firstTriangle(face));
                }
            });
        });
        return triangles;
    }

    private void copy(int[] triangles, int from, int to, int[] into) {
        for (int i = from; i < to; i++) {
            System.arraycopy(triangles, 3 * order[i], into, 3 * (i - from), 3);
        }
    }

    /** Each earlier face has two triangles fewer than it has corners. */
    private int firstTriangle(int face) {
        return mesh.faceStart(face) - 2 * face;
    }

    private static int lowest(int[] triangles, int at) {
        return Math.min(triangles[at], Math.min(triangles[at + 1], triangles[at + 2]));
    }
}
