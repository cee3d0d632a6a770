package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Chunk;
import java.util.Arrays;

/**
 * What is left of one chunk on the screen. Every vertex that an element uses lies within the pane. The arrays are
 * reused for the next chunk, and are longer than their contents.
 */
public final class ScreenBatch {
    private final ScreenVertices vertices = new ScreenVertices();
    private char[] corners = new char[3 * Chunk.SIZE];
    private char[] sources = new char[Chunk.SIZE + 1];
    private boolean whole;
    private int length;

    ScreenBatch() {}

    public ScreenVertices vertices() {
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
        vertices.add(chunk.slots());
        length = whole ? chunk.arity() * chunk.size() : 0;
        if (whole) {
            chunk.copySlots(corners);
        }
    }

    void addElement(Chunk chunk, int element) {
        makeRoom();
        int arity = chunk.arity();
        // The first, middle and last corner, which for a line or a point are not all different.
        corners[length] = chunk.slot(element, 0);
        corners[length + arity / 2] = chunk.slot(element, arity / 2);
        corners[length + arity - 1] = chunk.slot(element, arity - 1);
        sources[length / 3] = (char) element;
        length += arity;
    }

    void addCorner(int vertex, int source) {
        makeRoom();
        sources[length / 3] = (char) source;
        corners[length++] = (char) vertex;
    }

    private void makeRoom() {
        if (length + 3 > corners.length) {
            corners = Arrays.copyOf(corners, 2 * length);
            sources = Arrays.copyOf(sources, corners.length / 3 + 1);
        }
    }
}
