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

    private Chunk(int first, int arity, int[] vertices, char[] corners, double[] positions) {
        this.first = first;
        this.arity = arity;
        this.vertices = vertices;
        this.corners = corners;
        this.box = Bounds.box(positions, vertices);
    }

    /** Cuts a list of elements, of {@code arity} vertices each, into chunks in the order that they have. */
    static List<Chunk> split(int[] elements, int arity, double[] positions) {
        Chunk[] chunks = new Chunk[(elements.length / arity + SIZE - 1) / SIZE];
        Cores.splitOnce(chunks.length, SIZE, (from, to) -> {
            char[] slots = new char[from == to ? 0 : positions.length / 3];
            int[] scratch = new int[arity * SIZE];
            for (int i = from; i < to; i++) {
                chunks[i] = of(elements, arity, i * SIZE, positions, slots, scratch);
            }
        });
        return List.of(chunks);
    }

    private static Chunk of(int[] elements, int arity, int first, double[] positions, char[] slots, int[] vertices) {
        char[] corners = new char[Math.min(arity * SIZE, elements.length - arity * first)];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int vertex = elements[arity * first + i];
            // A slot is believed only if the list agrees, so the slots never need clearing.
            if (slots[vertex] >= count || vertices[slots[vertex]] != vertex) {
                slots[vertex] = (char) count;
                vertices[count++] = vertex;
            }
            corners[i] = slots[vertex];
        }
        return new Chunk(first, arity, Arrays.copyOf(vertices, count), corners, positions);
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
