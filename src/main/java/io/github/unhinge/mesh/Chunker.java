package io.github.unhinge.mesh;

import io.github.unhinge.task.PausablePool;
import io.github.unhinge.task.Parallel;
import java.util.List;

/**
 * Cuts a list of elements into {@link Chunk}s, in the order that they have. Each thread has its own.
 *
 * <p>Chunks share a few large arrays, which the collector leaves in place. It would copy small ones, and at ten million
 * triangles that stops every thread for a third of a second.
 */
final class Chunker {

    /** Java cannot pause a thread while it clears a new array, so with a huge one every other thread waits too. */
    private static final int MOST_SHARING = 2048;

    /** Elements in order. Any thread may ask. */
    interface Source {
        /** Writes the vertices of some elements to the start of an array. */
        void copy(int from, int to, int[] into);
    }

    private final Source elements;
    private final int arity;
    private final double[] positions;
    private final int[] strip;

    /** Each chunk's distinct vertices are listed, and then numbered on from the last chunk's. */
    private final int[] listed;

    

    /** For each vertex, the last such number that it was given, from 1; so nothing is cleared between chunks. */
    private final int[] numbers;

    private int numbered;
    private int slots;

    private Chunker(Source elements, int arity, double[] positions) {
        this.elements = elements;
        this.arity = arity;
        this.positions = positions;
        this.strip = new int[arity * Chunk.SIZE];
        this.listed = new int[arity * Chunk.SIZE];
        
        this.numbers = new int[positions.length / 3];
    }

    /** Takes elements of {@code arity} vertices each. */
    static List<Chunk> split(int[] elements, int arity, double[] positions) {
        return split(
                (from, to, into) -> System.arraycopy(elements, arity * from, into, 0, arity * (to - from)),
                elements.length / arity,
                arity,
                positions);
    }

    static List<Chunk> split(Source elements, int count, int arity, double[] positions) {
        if (count == 0) {
            return List.of();
        }
        Chunk[] chunks = new Chunk[(count + Chunk.SIZE - 1) / Chunk.SIZE];
        Parallel.split(chunks.length, Chunk.SIZE, (from, to) -> {
            Chunker chunker = new Chunker(elements, arity, positions);
            for (int i = from; i < to; i += MOST_SHARING) {
                int end = Math.min(count, Math.min(to, i + MOST_SHARING) * Chunk.SIZE);
                chunker.cutSharing(i * Chunk.SIZE, end - i * Chunk.SIZE, chunks);
            }
        });
        return List.of(chunks);
    }

    /** Makes the chunks of so many elements from one on, in one pair of arrays. */
    private void cutSharing(int first, int count, Chunk[] chunks) {
        char[] corners = new char[arity * count];
        IntList distinct = new IntList();
        // A surface has a third of a vertex an edge and half of one a triangle, and more at each chunk's border.
        distinct.reserve(count / 4 * arity);
        double[][] boxes = new double[(count + Chunk.SIZE - 1) / Chunk.SIZE][];
        int[] starts = new int[boxes.length + 1];
        for (int i = 0; i < boxes.length; i++) {
            int at = i * Chunk.SIZE;
            boxes[i] = cut(first + at, Math.min(Chunk.SIZE, count - at), corners, arity * at);
            distinct.addAll(listed, slots);
            starts[i + 1] = distinct.size();
        }
        int[] vertices = distinct.drain();
        for (int i = 0; i < boxes.length; i++) {
            int at = i * Chunk.SIZE;
            chunks[(first + at) / Chunk.SIZE] =
                    new Chunk(first + at, arity, corners, arity * at, vertices, starts[i], starts[i + 1], boxes[i]);
        }
    }

    /** Lists one chunk's vertices, writes the slot of each corner, and returns the box. */
    private double[] cut(int first, int size, char[] corners, int firstCorner) {
PausablePool.checkpoint();
numbered += slots;
elements.copy(first, first + size, strip);
slots = number(arity * size, corners, firstCorner);
return box(); }

    private double[] box() { double[] box = Bounds.emptyBox();
for (int slot = 0; slot < slots; slot++) { Bounds.include(box, positions, listed[slot]); }
return box; }

    /** Whether a vertex is new to the chunk cannot be foreseen, so this has no branch on it. */
    private int number(int length, char[] corners, int firstCorner) {
        int[] given = numbers;
        int base = numbered + 1;
        int count = 0;
        for (int i = 0; i < length; i++) {
            int vertex = strip[i];
            int old = given[vertex] - base;
            int isNew = old >> 31;
            int slot = old + ((count - old) & isNew);
            given[vertex] = base + slot;
            corners[firstCorner + i] = (char) slot;
            listed[count] = vertex;
            count -= isNew;
        }
        return count;
    }
}
