package io.github.unhinge.mesh;

import io.github.unhinge.camera.Vec3;

/**
 * A run of points, edges or triangles that lie near each other, with their own short list of vertices. A chunk is
 * culled as a whole, and its vertices fit in the processor's cache.
 */
public final class Chunk {
    /** The most elements in a chunk. */
    public static final int SIZE = 1024;

    private final int first;
    private final int size;
    private final int arity;
    private final char[] corners;
    private final int firstCorner;
    private final int[] vertices;
    private final int firstVertex;
    private final int vertexCount;
    private final double[] box;

    Chunk(int first, int arity, char[] corners, int firstCorner, int[] vertices, int from, int to, double[] box) {
        this.first = first;
        this.size = Math.min(SIZE, (corners.length - firstCorner) / arity);
        this.arity = arity;
        this.corners = corners;
        this.firstCorner = firstCorner;
        this.vertices = vertices;
        this.firstVertex = from;
        this.vertexCount = to - from;
        this.box = box;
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
