package io.github.unhinge.model;

/**
 * A stretch of a file's triangles, mostly welded among themselves. Many can be made at once, and then added in order.
 *
 * <p>This is a tuned inner loop. It remembers one vertex for each hash and forgets it for the next, which needs no search;
 * a vertex that is then listed twice is welded as it joins the mesh.
 */
public final class Patch {
    private static final int HASH_BITS = 13;

    private final int[] recent = new int[1 << HASH_BITS];
    /** The bits of three floats for each vertex. */
    private final int[] vertices;

    private final int[] corners;
    private final int[] numbers;
    private int vertexCount;
    private int cornerCount;

    /** Takes the most triangles that it will hold. */
    public Patch(int triangles) {
        vertices = new int[9 * triangles];
        corners = new int[3 * triangles];
        numbers = new int[3 * triangles];
    }

    /** Adds a corner by the bits of three finite floats; each three corners are a triangle. */
    public void corner(int x, int y, int z) {
        int slot = (((x ^ (x >>> 15)) * 0x9E3779B1) ^ ((y ^ (y >>> 15)) * 0x85EBCA77) ^ ((z ^ (z >>> 15)) * 0xC2B2AE3D))
                >>> (32 - HASH_BITS);
        int vertex = recent[slot];
        if (((vertices[3 * vertex] ^ x) | (vertices[3 * vertex + 1] ^ y) | (vertices[3 * vertex + 2] ^ z)) != 0
                || vertex >= vertexCount) {
            vertex = vertexCount++;
            recent[slot] = vertex;
            vertices[3 * vertex] = x;
            vertices[3 * vertex + 1] = y;
            vertices[3 * vertex + 2] = z;
        }
        corners[cornerCount++] = vertex;
    }

    /** Empties the patch for another stretch. */
    public void clear() {
        vertexCount = 0;
        cornerCount = 0;
    }

    int triangles() {
        return cornerCount / 3;
    }

    /** Adds the vertices to a whole mesh's, and the corners, by its numbers, to a list. */
    void weldInto(Welder whole, IntList wholeCorners) {
        whole.addFloats(vertices, vertexCount, numbers);
        wholeCorners.addAll(numbers, corners, cornerCount);
    }
}
