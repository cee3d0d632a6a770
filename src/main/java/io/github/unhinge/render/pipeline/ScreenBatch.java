package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Chunk;
import java.util.Arrays;

/**
 * The primitives of one chunk that remain after clipping, on the screen. Every vertex that one uses lies within the
 * pane. The arrays are reused for the next chunk, and are longer than their contents.
 */
public final class ScreenBatch {
    private final ScreenVertices vertices = new ScreenVertices();
    private char[] corners = new char[3 * Chunk.SIZE];
    private char[] sources = new char[corners.length];
    private int sourceCount;
    private int first;
    private int arity;
    private boolean whole;
    private int length;

    ScreenBatch() {}

    public ScreenVertices vertices() {
        return vertices;
    }

    /** The indices into {@link #vertices} of each primitive in turn. */
    public char[] corners() {
        return corners;
    }

    /** How many of the {@link #corners} are in use. */
    public int length() {
        return length;
    }

    /** The index in the mesh of the primitive that one of this batch's primitives was clipped from. */
    public int source(int primitive) {
        return first + (whole ? primitive : sources[primitive]);
    }

    /** Starts with all of a chunk's primitives, or with none. */
    void start(Chunk chunk, boolean allPrimitives) {
        whole = allPrimitives;
        first = chunk.first();
        arity = chunk.arity();
        sourceCount = 0;
        vertices.clear();
        vertices.add(chunk.slots());
        length = whole ? chunk.arity() * chunk.size() : 0;
        if (whole) {
            chunk.copySlots(corners);
        }
    }

    void addPrimitive(Chunk chunk, int primitive) {
        makeRoom();
        // For a line or a point these three writes overlap, which is quicker than a loop.
        corners[length] = chunk.slot(primitive, 0);
        corners[length + arity / 2] = chunk.slot(primitive, arity / 2);
        corners[length + arity - 1] = chunk.slot(primitive, arity - 1);
        sources[sourceCount++] = (char) primitive;
        length += arity;
    }

    void addCorner(int vertex, int source) {
        makeRoom();
        if (length % arity == 0) {
            sources[sourceCount++] = (char) source;
        }
        corners[length++] = (char) vertex;
    }

    private void makeRoom() {
        if (length + 3 > corners.length) {
            corners = Arrays.copyOf(corners, 2 * length);
            sources = Arrays.copyOf(sources, corners.length);
        }
    }
}
