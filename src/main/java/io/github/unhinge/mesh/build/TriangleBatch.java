package io.github.unhinge.mesh.build;

import io.github.unhinge.mesh.IntList;

/**
 * A block of a file's triangles, mostly welded among themselves. Many can be filled at once, and then added in order.
 *
 * <p>These are tuned inner loops. A direct-mapped cache holds one vertex for each hash, which needs no search; a vertex
 * that is evicted and listed twice is welded when the batch joins the mesh.
 */
public final class TriangleBatch {

    private static final int HASH_BITS = 13;
    private static final int EXPONENT = 0x7F800000;
    private static final int MINUS_ZERO = Float.floatToRawIntBits(-0f);

    private final int[] cache = new int[1 << HASH_BITS];
    /** For each vertex, the bits of three floats and their hash. */
    private final int[] vertices;

    private final int[] corners;
    private final int[] numbers;
    private int vertexCount;
    private int cornerCount;

    /** Makes a batch with room for this many triangles. */
    public TriangleBatch(int triangles) {
        vertices = new int[12 * triangles];
        corners = new int[3 * triangles];
        numbers = new int[3 * triangles];
    }

    /**
     * Replaces the batch's triangles. Returns false if a coordinate is not finite; the batch must then be refilled
     * before use.
     *
     * @param floats the bits of nine floats a triangle
     */
    public boolean fill(int[] floats, int triangles) {
        cornerCount = 3 * triangles;
        vertexCount = 0;
        for (int corner = 0; corner < cornerCount; corner++) {
            int x = withoutMinusZero(floats[3 * corner]);
            int y = withoutMinusZero(floats[3 * corner + 1]);
            int z = withoutMinusZero(floats[3 * corner + 2]);
            if (!(isFinite(x) && isFinite(y) && isFinite(z))) {
                return false;
            }
            corners[corner] = weld(x, y, z);
        }
        return true;
    }

    int triangles() {
        return cornerCount / 3;
    }

    /** Welds the batch's vertices into the whole mesh, and appends its corners with the mesh's indices. */
    void weldInto(FloatWelder whole, IntList wholeCorners) {
        whole.addAll(vertices, vertexCount, numbers);
        wholeCorners.addAll(numbers, corners, cornerCount);
    }

    /** Returns the cached vertex if it has this position, and else a new one. */
    private int weld(int x, int y, int z) {
        int hash = FloatWelder.hash(x, y, z);
        int slot = hash >>> (32 - HASH_BITS);
        int vertex = cache[slot];
        // The cache is never cleared, so an entry may be left from an earlier batch. All four tests share one branch.
        int stale = (vertexCount - 1 - vertex) >> 31;
        if (((vertices[4 * vertex] ^ x) | (vertices[4 * vertex + 1] ^ y) | (vertices[4 * vertex + 2] ^ z) | stale)
                != 0) {
            vertex = vertexCount++;
            cache[slot] = vertex;
            vertices[4 * vertex] = x;
            vertices[4 * vertex + 1] = y;
            vertices[4 * vertex + 2] = z;
            vertices[4 * vertex + 3] = hash;
        }
        return vertex;
    }

    private static int withoutMinusZero(int bits) {
        return bits == MINUS_ZERO ? 0 : bits;
    }

    /** Only infinities and NaN have an exponent of all ones. */
    private static boolean isFinite(int bits) {
        return (bits & EXPONENT) != EXPONENT;
    }
}
