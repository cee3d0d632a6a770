package io.github.unhinge.mesh.build;

import io.github.unhinge.mesh.IntList;
import io.github.unhinge.task.Strips;

/**
 * A stretch of a file's triangles, mostly welded among themselves. Many can be made at once, and then added in order.
 *
 * <p>These are tuned inner loops. A patch remembers one vertex for each hash and forgets it for the next, which needs no search;
 * a vertex that is then listed twice is welded as it joins the mesh.
 */
public final class TriangleBatch {
    private static final Strips LISTING = new Strips();
    private static final Strips WELDING = new Strips();

    private static final int TRIAL = 96;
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
        carries = 0;
        LISTING.over(cornerCount, (from, to) -> list(floats, from, to));
        vertexCount = cornerCount;
        if (startsWithRepeats()) {
            vertexCount = 0;
            WELDING.over(cornerCount, this::weld);
        }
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

    /** Gives each corner a vertex of its own. */
    private void list(int[] floats, int from, int to) {
        int carried = carries;
        for (int corner = from; corner < to; corner++) {
            int x = floats[3 * corner] == MINUS_ZERO ? 0 : floats[3 * corner];
            int y = floats[3 * corner + 1] == MINUS_ZERO ? 0 : floats[3 * corner + 1];
            int z = floats[3 * corner + 2] == MINUS_ZERO ? 0 : floats[3 * corner + 2];
            vertices[4 * corner] = x;
            vertices[4 * corner + 1] = y;
            vertices[4 * corner + 2] = z;
            vertices[4 * corner + 3] = FloatWelder.hash(x, y, z);
            corners[corner] = corner;
            carried |= carry(x) | carry(y) | carry(z);
        }
        carries = carried;
    }

    /** Where the faces are in no order, hardly any corners of a patch repeat, and to look for them only costs time. */
    private boolean startsWithRepeats() {
        int repeats = 0;
        for (int corner = 0; corner < Math.min(TRIAL, cornerCount); corner++) {
            int hash = vertices[4 * corner + 3];
            int slot = hash >>> (32 - HASH_BITS);
            repeats += recent[slot] < corner && vertices[4 * recent[slot] + 3] == hash ? 1 : 0;
            recent[slot] = corner;
        }
        return repeats > TRIAL / 8;
    }

    /** Closes the vertices up, without those that it remembers. */
    private void weld(int from, int to) {
        int[] known = vertices;
        int count = vertexCount;
        for (int corner = from; corner < to; corner++) {
            int x = known[4 * corner];
            int y = known[4 * corner + 1];
            int z = known[4 * corner + 2];
            int hash = known[4 * corner + 3];
            int slot = hash >>> (32 - HASH_BITS);
            int vertex = recent[slot];
            int stale = (count - 1 - vertex) >> 31;
            if (((known[4 * vertex] ^ x) | (known[4 * vertex + 1] ^ y) | (known[4 * vertex + 2] ^ z) | stale) != 0) {
                vertex = count++;
                recent[slot] = vertex;
                known[4 * vertex] = x;
                known[4 * vertex + 1] = y;
                known[4 * vertex + 2] = z;
                known[4 * vertex + 3] = hash;
            }
            corners[corner] = vertex;
        }
        vertexCount = count;
    }

    /** Only an exponent of all ones carries into the sign. */
    private static int carry(int bits) {
        return (bits & Integer.MAX_VALUE) + (1 << 23);
    }
}
