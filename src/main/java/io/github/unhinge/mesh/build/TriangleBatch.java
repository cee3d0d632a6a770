package io.github.unhinge.mesh.build;

import io.github.unhinge.mesh.IntList;

/**
 * A block of a file's triangles, mostly welded among themselves. Many can be filled at once, and then added in order.
 *
 * <p>These are tuned inner loops. A direct-mapped cache holds one vertex for each hash, which needs no search; a vertex
 * that is evicted and listed twice is welded when the batch joins the mesh.
 */
public final class TriangleBatch {
    private static final int SAMPLED_CORNERS = 96;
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
     * Replaces its triangles. Returns false if a coordinate is not finite, and must then be filled again.
     *
     * @param floats the bits of nine floats a triangle
     */
    public boolean fill(int[] floats, int triangles) {
        cornerCount = 3 * triangles;
        boolean finite = true;
        for (int corner = 0; corner < cornerCount; corner++) {
            finite &= list(floats, corner);
        }
        vertexCount = cornerCount;
        if (startsWithRepeats()) {
            vertexCount = 0;
            for (int corner = 0; corner < cornerCount; corner++) {
                weld(corner);
            }
        }
        return finite;
    }

    int triangles() {
        return cornerCount / 3;
    }

    /** Adds the vertices to a whole mesh's, and the corners, by its numbers, to a list. */
    void weldInto(FloatWelder whole, IntList wholeCorners) {
        whole.addAll(vertices, vertexCount, numbers);
        wholeCorners.addAll(numbers, corners, cornerCount);
    }

    /** Gives a corner a vertex of its own, and returns whether that is finite. */
    private boolean list(int[] floats, int corner) {
        int x = withoutMinusZero(floats[3 * corner]);
        int y = withoutMinusZero(floats[3 * corner + 1]);
        int z = withoutMinusZero(floats[3 * corner + 2]);
        store(corner, x, y, z, FloatWelder.hash(x, y, z));
        corners[corner] = corner;
        return isFinite(x) && isFinite(y) && isFinite(z);
    }

    /**
     * Samples the first corners. Where the faces are in no order hardly any repeat, and welding them here only costs
     * time.
     */
    private boolean startsWithRepeats() {
        int repeats = 0;
        for (int corner = 0; corner < Math.min(SAMPLED_CORNERS, cornerCount); corner++) {
            int hash = vertices[4 * corner + 3];
            int slot = hash >>> (32 - HASH_BITS);
            repeats += cache[slot] < corner && vertices[4 * cache[slot] + 3] == hash ? 1 : 0;
            cache[slot] = corner;
        }
        return repeats > SAMPLED_CORNERS / 8;
    }

    /**
     * Points a corner at the cached vertex if that is the same, and else moves its own down to follow the last one
     * kept.
     */
    private void weld(int corner) {
        int x = vertices[4 * corner];
        int y = vertices[4 * corner + 1];
        int z = vertices[4 * corner + 2];
        int hash = vertices[4 * corner + 3];
        int slot = hash >>> (32 - HASH_BITS);
        int vertex = cache[slot];
        // The cache is never cleared, so an entry may be left from an earlier batch. All four tests share one branch.
        int stale = (vertexCount - 1 - vertex) >> 31;
        if (((vertices[4 * vertex] ^ x) | (vertices[4 * vertex + 1] ^ y) | (vertices[4 * vertex + 2] ^ z) | stale)
                != 0) {
            vertex = vertexCount++;
            cache[slot] = vertex;
            store(vertex, x, y, z, hash);
        }
        corners[corner] = vertex;
    }

    private void store(int vertex, int x, int y, int z, int hash) {
        vertices[4 * vertex] = x;
        vertices[4 * vertex + 1] = y;
        vertices[4 * vertex + 2] = z;
        vertices[4 * vertex + 3] = hash;
    }

    private static int withoutMinusZero(int bits) {
        return bits == MINUS_ZERO ? 0 : bits;
    }

    /** Only infinities and NaN have an exponent of all ones. */
    private static boolean isFinite(int bits) {
        return (bits & EXPONENT) != EXPONENT;
    }
}
