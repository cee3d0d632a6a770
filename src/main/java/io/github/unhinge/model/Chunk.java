package io.github.unhinge.model;

import io.github.unhinge.camera.Vec3;
import java.util.List;

/**
 * A run of points, edges or triangles that lie near each other, with their own short list of vertices. A chunk is
 * culled as a whole, and its vertices fit in the processor's cache.
 *
 * <p>Chunks share a few large arrays, which the collector leaves in place. It would copy small ones, and at ten million
 * triangles that stops every thread for a third of a second.
 */
public final class Chunk {
    /** The most elements in a chunk. */
    public static final int SIZE = 1024;

    /** Java cannot pause a thread while it clears a new array, so with a huge one every other thread waits too. */
    private static final int MOST_SHARING = 2048;

    private final int first;
    private final int size;
    private final int arity;
    private final char[] corners;
    private final int firstCorner;
    private final int[] vertices;
    private final int firstVertex;
    private final int vertexCount;
    private final double[] box;

    /** Elements in order. Any thread may ask. */
    interface Source {
        /** Fills an array with the vertices of the elements from one on. */
        void copy(int first, int[] into);
    }

    private Chunk(
            int first,
            int arity,
            char[] corners,
            int firstCorner,
            int[] vertices,
            int from,
            int to,
            double[] positions) {
        this.first = first;
        this.size = Math.min(SIZE, (corners.length - firstCorner) / arity);
        this.arity = arity;
        this.corners = corners;
        this.firstCorner = firstCorner;
        this.vertices = vertices;
        this.firstVertex = from;
        this.vertexCount = to - from;
        this.box = Bounds.box(positions, vertices, from, to);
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
            for (int i = from; i < to; i += MOST_SHARING) {
                int size = Math.min(count, Math.min(to, i + MOST_SHARING) * SIZE) - i * SIZE;
                Chunk[] sharing = sharing(elements, i * SIZE, size, arity, positions, slots);
                System.arraycopy(sharing, 0, chunks, i, sharing.length);
            }
        });
        return List.of(chunks);
    }

    /** The chunks of so many elements from one on, in one pair of arrays. */
    private static Chunk[] sharing(Source elements, int first, int count, int arity, double[] positions, char[] slots) {
        Chunk[] chunks = new Chunk[(count + SIZE - 1) / SIZE];
        char[] corners = new char[arity * count];
        int[] whole = new int[arity * SIZE];
        IntList distinct = new IntList();
        // A surface has a third of a vertex an edge and half of one a triangle, and more at each chunk's border.
        distinct.reserve(count / 4 * arity);
        int[] starts = new int[chunks.length + 1];
        for (int i = 0; i < chunks.length; i++) {
            int[] vertices = count - i * SIZE >= SIZE ? whole : new int[arity * (count - i * SIZE)];
            elements.copy(first + i * SIZE, vertices);
            distinct.addAll(vertices, number(vertices, corners, arity * i * SIZE, slots));
            starts[i + 1] = distinct.size();
        }
        int[] vertices = distinct.drain();
        for (int i = 0; i < chunks.length; i++) {
            chunks[i] = new Chunk(
                    first + i * SIZE, arity, corners, arity * i * SIZE, vertices, starts[i], starts[i + 1], positions);
        }
        return chunks;
    }

    /** Moves the distinct vertices to the front of their list, writes where each went, and returns how many there are. */
    private static int number(int[] vertices, char[] corners, int start, char[] slots) {
        int count = 0;
        for (int i = 0; i < vertices.length; i++) {
            int vertex = vertices[i];
            // A slot is believed only if the list agrees, so the slots never need clearing.
            if (slots[vertex] >= count || vertices[slots[vertex]] != vertex) {
                slots[vertex] = (char) count;
                vertices[count++] = vertex;
            }
            corners[start + i] = slots[vertex];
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
        return size;
    }

    /** How many different vertices its elements have. Each has a slot, from 0. */
    public int slots() {
        return vertexCount;
    }

    /** The mesh's number for the vertex in a slot. */
    public int vertexIn(int slot) {
        return vertices[firstVertex + slot];
    }

    /** The slot at a corner of an element, which is counted within the chunk. */
    public char slot(int element, int corner) {
        return corners[firstCorner + arity * element + corner];
    }

    /** Writes the slots of each element in turn. */
    public void copySlots(char[] into) {
        System.arraycopy(corners, firstCorner, into, 0, arity * size);
    }

    /** The mesh's vertex at a corner of an element. */
    public int vertex(int element, int corner) {
        return vertexIn(slot(element, corner));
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
