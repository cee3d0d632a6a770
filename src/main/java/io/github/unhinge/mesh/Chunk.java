package io.github.unhinge.mesh;

import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.geometry.Box;

/**
 * A run of primitives (points, edges or triangles) that lie near each other, with a local list of their vertices. A
 * chunk is culled as a whole, and its vertices fit in the processor's cache. A slot is an index into the local list.
 */
public final class Chunk {
    /** The most primitives in a chunk. */
    public static final int SIZE = 1024;

    private final int first;
    private final int size;
    private final int arity;
    private final char[] corners;
    private final int firstCorner;
    private final int[] vertices;
    private final int firstVertex;
    private final int vertexCount;
    private final Box box;

    Chunk(int first, int arity, char[] corners, int firstCorner, int[] vertices, int from, int to, double[] box) {
        this.first = first;
        this.size = Math.min(SIZE, (corners.length - firstCorner) / arity);
        this.arity = arity;
        this.corners = corners;
        this.firstCorner = firstCorner;
        this.vertices = vertices;
        this.firstVertex = from;
        this.vertexCount = to - from;
        this.box = Bounds.boxOf(box);
    }

    /** The index of this chunk's first primitive among the mesh's primitives of that kind. */
    public int first() {
        return first;
    }

    /** How many vertices each primitive has: 1, 2 or 3. */
    public int arity() {
        return arity;
    }

    public int size() {
        return size;
    }

    /** How many distinct vertices the chunk has; their slots count from 0. */
    public int slots() {
        return vertexCount;
    }

    /** The mesh's index of the vertex in a slot. */
    public int vertexIn(int slot) {
        return vertices[firstVertex + slot];
    }

    /** The slot at a corner of a primitive. {@code primitive} is an index within the chunk. */
    public char slot(int primitive, int corner) {
        return corners[firstCorner + arity * primitive + corner];
    }

    /** Copies the slots of every primitive, in order. */
    public void copySlots(char[] into) {
        System.arraycopy(corners, firstCorner, into, 0, arity * size);
    }

    /** The mesh's index of the vertex at a corner of a primitive. */
    public int vertex(int primitive, int corner) {
        return vertexIn(slot(primitive, corner));
    }

    public Box box() {
        return box;
    }
}
