package io.github.unhinge.model;

/**
 * A stretch of a file's triangles, mostly welded among themselves. Many can be made at once, and then added in order.
 *
 * <p>This is a tuned inner loop. It remembers one vertex for each hash and forgets it for the next, which needs no search;
 * a vertex that is then listed twice is welded as it joins the mesh.
 */
public final class Patch {
    private static final Strips WELDING = new Strips();

    private static final int HASH_BITS = 13;
    private static final int MINUS_ZERO = Float.floatToRawIntBits(-0f);

    private final int[] recent = new int[1 << HASH_BITS];
    /** For each vertex, the bits of three floats and their hash. */
    private final int[] vertices;

    private final int[] corners;
    private final int[] numbers;
    private int vertexCount;
    private int cornerCount;

    /** Negative once a coordinate is not finite. */
    private int carries;

    /** Takes the most triangles that it will hold. */
    public Patch(int triangles) {
        vertices = new int[12 * triangles];
        corners = new int[3 * triangles];
        numbers = new int[3 * triangles];
    }

    /**
     * Replaces its triangles. Returns false if a coordinate is not finite, and must then be filled again.
     *
     * @param floats the bits of nine floats a triangle
     */
    public boolean fill(int[] floats, int triangles) {
        vertexCount = 0;
        carries = 0;
        WELDING.over(3 * triangles, (from, to) -> weld(floats, from, to));
        cornerCount = 3 * triangles;
        return carries >= 0;
    }

    int triangles() {
        return cornerCount / 3;
    }

    /** Adds the vertices to a whole mesh's, and the corners, by its numbers, to a list. */
    void weldInto(FloatWelder whole, IntList wholeCorners) {
        whole.addAll(vertices, vertexCount, numbers);
        wholeCorners.addAll(numbers, corners, cornerCount);
    }

    private void weld(int[] floats, int from, int to) {
        int[] known = vertices;
        int count = vertexCount;
        int carried = carries;
        for (int corner = from; corner < to; corner++) {
            int x = floats[3 * corner] == MINUS_ZERO ? 0 : floats[3 * corner];
            int y = floats[3 * corner + 1] == MINUS_ZERO ? 0 : floats[3 * corner + 1];
            int z = floats[3 * corner + 2] == MINUS_ZERO ? 0 : floats[3 * corner + 2];
            int hash = FloatWelder.hash(x, y, z);
            int slot = hash >>> (32 - HASH_BITS);
            int vertex = recent[slot];
            if (((known[4 * vertex] ^ x) | (known[4 * vertex + 1] ^ y) | (known[4 * vertex + 2] ^ z)) != 0
                    || vertex >= count) {
                vertex = count++;
                recent[slot] = vertex;
                known[4 * vertex] = x;
                known[4 * vertex + 1] = y;
                known[4 * vertex + 2] = z;
                known[4 * vertex + 3] = hash;
                carried |= carry(x) | carry(y) | carry(z);
            }
            corners[corner] = vertex;
        }
        vertexCount = count;
        carries = carried;
    }

    /** Only an exponent of all ones carries into the sign. */
    private static int carry(int bits) {
        return (bits & Integer.MAX_VALUE) + (1 << 23);
    }
}
