package io.github.unhinge.render.pipeline;

import io.github.unhinge.model.Chunk;
import java.util.Arrays;

/**
 * What is left of one chunk on the screen. Every vertex that an element uses lies within the pane. The arrays are
 * reused for the next chunk, and are longer than their contents.
 */
public final class Batch {
    private final Vertices vertices = new Vertices();
    private char[] corners = new char[0];
    private char[] own = new char[0];
    private char[] sources = new char[0];
    private boolean whole;

    private int length;

    Batch() {}

    public Vertices vertices() {
        return vertices;
    }

    /** The vertices of each element in turn. */
    public char[] corners() {
        return corners;
    }

    /** How many of the {@link #corners} are in use. */
    public int length() {
        return length;
    }

    /** Which of the chunk's elements a triangle is left of. */
    public int source(int triangle) {
        return whole ? triangle : sources[triangle];
    }

    /** Starts with all of a chunk's elements, or with none. */
    void start(Chunk chunk, boolean allElements) {
        whole = allElements;
        vertices.clear();
        vertices.add(chunk.vertices().length);
        corners = whole ? chunk.corners() : own;
        length = whole ? corners.length : 0;
    }

    void addElement(Chunk chunk, int element) {
        makeRoom();
        char[] all = chunk.corners();
        int arity = chunk.arity();
        int from = arity * element;
        // The first, middle and last corner, which for a line or a point are not all different.
        own[length] = all[from];
        own[length + arity / 2] = all[from + arity / 2];
        own[length + arity - 1] = all[from + arity - 1];
        sources[length / 3] = (char) element;
        length += arity;
    }

    void addCorner(int vertex, int source) {
        makeRoom();
        sources[length / 3] = (char) source;
        own[length++] = (char) vertex;
    }

    private void makeRoom() {
        if (length + 3 > own.length) {
            own = Arrays.copyOf(own, Math.max(2 * length, 2 * Chunk.SIZE));
            sources = Arrays.copyOf(sources, own.length / 3 + 1);
            corners = own;
        }
    }
}
