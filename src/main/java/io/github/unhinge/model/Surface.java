package io.github.unhinge.model;

import java.util.List;

/** A mesh's faces as triangles in chunks: what hides lines, and the index that picking and sections search. */
public final class Surface {
    private final List<Chunk> chunks;
    private final int[] faces;

    private Surface(Mesh mesh) {
        int[] starts = mesh.faceStarts();
        int[] triangles = new int[3 * firstTriangle(starts, mesh.faceCount())];
        Cores.split(mesh.faceCount(), 1, (from, to) -> {
            Triangulator triangulator = new Triangulator(mesh);
            for (int face = from; face < to; face++) {
                triangulator.cut(
                        starts[face], starts[face + 1] - starts[face], triangles, 3 * firstTriangle(starts, face));
            }
        });
        // Sorted by lowest vertex, the triangles take on the vertices' spatial order.
        int[] next = new int[mesh.vertexCount() + 1];
        for (int at = 0; at < triangles.length; at += 3) {
            next[lowest(triangles, at) + 1]++;
        }
        IntList.accumulate(next);
        int[] sorted = new int[triangles.length];
        faces = new int[triangles.length / 3];
        for (int face = 0, triangle = 0; face < mesh.faceCount(); face++) {
            for (; triangle < firstTriangle(starts, face + 1); triangle++) {
                int to = next[lowest(triangles, 3 * triangle)]++;
                System.arraycopy(triangles, 3 * triangle, sorted, 3 * to, 3);
                faces[to] = face;
            }
        }
        chunks = Chunk.split(sorted, 3, mesh.positions());
    }

    /** Built on first use. */
    public static Surface of(Mesh mesh) {
        return mesh.derived().get(Surface.class, () -> new Surface(mesh));
    }

    public List<Chunk> chunks() {
        return chunks;
    }

    /** The face that a triangle is cut from. */
    public int faceOf(int triangle) {
        return faces[triangle];
    }

    /** Each earlier face has two triangles fewer than it has corners. */
    private static int firstTriangle(int[] starts, int face) {
        return starts[face] - 2 * face;
    }

    private static int lowest(int[] triangles, int at) {
        return Math.min(triangles[at], Math.min(triangles[at + 1], triangles[at + 2]));
    }
}
