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
    /** For each vertex, the bits of three floats and their hash. */
    private final int[] vertices;

    private final int[] corners;
    private final int[] numbers;
    private int vertexCount;
    private int cornerCount;

    /** Takes the most triangles that it will hold. */
    public Patch(int triangles) {
        vertices = new int[12 * triangles];
        corners = new int[3 * triangles];
        numbers = new int[3 * triangles];
    }

    /** Adds a corner by the bits of three finite floats; each three corners are a triangle. */
    public void corner(int rawX, int rawY, int rawZ) {
        int x = unsignedZero(rawX);
        int y = unsignedZero(rawY);
        int z = unsignedZero(rawZ);
        int hash = FloatWelder.hash(x, y, z);
        int slot = hash >>> (32 - HASH_BITS);
        int vertex = recent[slot];
        if (((vertices[4 * vertex] ^ x) | (vertices[4 * vertex + 1] ^ y) | (vertices[4 * vertex + 2] ^ z)) != 0
                || vertex >= vertexCount) {
            vertex = vertexCount++;
            recent[slot] = vertex;
            vertices[4 * vertex] = x;
            vertices[4 * vertex + 1] = y;
            vertices[4 * vertex + 2] = z;
            vertices[4 * vertex + 3] = hash;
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
    void weldInto(FloatWelder whole, IntList wholeCorners) {
        whole.addAll(vertices, vertexCount, numbers);
        wholeCorners.addAll(numbers, corners, cornerCount);
    }

    /** Adding zero turns −0 into 0. */
    private static int unsignedZero(int bits) {
        return Float.floatToRawIntBits(Float.intBitsToFloat(bits) + 0f);
    }
}
