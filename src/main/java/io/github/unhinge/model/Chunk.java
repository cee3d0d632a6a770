package io.github.unhinge.model;

import io.github.unhinge.camera.Vec3;
import java.util.Arrays;
import java.util.List;

/**
 * A run of points, edges or triangles that lie near each other, with their own short list of vertices. A chunk is
 * culled as a whole, and its vertices fit in the processor's cache. Its arrays must not be written to.
 */
public final class Chunk {
    /** The most elements in a chunk. */
    public static final int SIZE = 1024;

    private final int first;
    private final int arity;
    private final int[] vertices;
    private final char[] corners;
    private final double[] box;

    /** Elements in order. Any thread may ask. */
    interface Source {
        /** Fills an array with the vertices of the elements from one on. */
        void copy(int first, int[] into);
    }

    private Chunk(int first, int arity, int[] vertices, char[] corners, double[] positions) {
        this.first = first;
        this.arity = arity;
        this.vertices = vertices;
        this.corners = corners;
        this.box = Bounds.box(positions, vertices);
    }

    /** Cuts a list of elements, of {@code arity} vertices each, into chunks in the order that they have. */
    static List<Chunk> split(int[] elements, int arity, double[] positions) {
        return split(
                (first, into) -> System.arraycopy(elements, arity * first, into, 0, into.length),
                elements.length / arity,
                arity,
                positions);
    }

    static List<Chunk> split(Source elements, int count, int arity, double[] positions) {
        Chunk[] chunks = new Chunk[(count + SIZE - 1) / SIZE];
        Cores.splitOnce(chunks.length, SIZE, (from, to) -> {
            char[] slots = new char[from == to ? 0 : positions.length / 3];
            int[] whole = new int[arity * SIZE];
            for (int i = from; i < to; i++) {
                int[] vertices = count - i * SIZE >= SIZE ? whole : new int[arity * (count - i * SIZE)];
                elements.copy(i * SIZE, vertices);
                char[] corners = new char[vertices.length];
                int distinct = number(vertices, corners, slots);
                chunks[i] = new Chunk(i * SIZE, arity, Arrays.copyOf(vertices, distinct), corners, positions);
            }
        });
        return List.of(chunks);
    }

    /** Moves the distinct vertices to the front of their list, writes where each went, and returns how many there are. */
    private static int number(int[] vertices, char[] corners, char[] slots) {
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int vertex = vertices[i];
            // A slot is believed only if the list agrees, so the slots never need clearing.
            if (slots[vertex] >= count || vertices[slots[vertex]] != vertex) {
                slots[vertex] = (char) count;
                vertices[count++] = vertex;
            }
            corners[i] = slots[vertex];
        }
        return count;
    }

    /** The number, among all of its kind, of this chunk's first element. */
    public int first() {
        return first;
    }

    /** The vertices of an element: 1, 2 or 3. */
    public int arity() {
        return arity;
    }

    public int size() {
        return corners.length / arity;
    }

    /** The mesh's number for each of this chunk's vertices. */
    public int[] vertices() {
        return vertices;
    }

    /** Each element's vertices, as places in {@link #vertices}. */
    public char[] corners() {
        return corners;
    }

    /** The mesh's vertex at a corner of an element, which is counted within the chunk. */
    public int vertex(int element, int corner) {
        return vertices[corners[arity * element + corner]];
    }

    /** The least x, y and z, and then the greatest. */
    public double[] box() {
        return box;
    }

    /** The least {@link Plane#beyond} of the box. */
    public double leastBeyond(Plane plane) {
        Vec3 n = plane.normal();
        return plane.beyond(box[n.x() > 0 ? 0 : 3], box[n.y() > 0 ? 1 : 4], box[n.z() > 0 ? 2 : 5]);
    }

    /** The greatest {@link Plane#beyond} of the box. */
    public double mostBeyond(Plane plane) {
        Vec3 n = plane.normal();
        return plane.beyond(box[n.x() > 0 ? 3 : 0], box[n.y() > 0 ? 4 : 1], box[n.z() > 0 ? 5 : 2]);
    }
}
