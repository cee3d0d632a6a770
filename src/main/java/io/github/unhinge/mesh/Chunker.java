package io.github.unhinge.mesh;

import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.task.Parallel;
import io.github.unhinge.task.PausablePool;
import java.util.List;

/**
 * Cuts a list of primitives into {@link Chunk}s, keeping their order. Not thread-safe: one per worker.
 *
 * <p>Chunks share a few large arrays, which the garbage collector leaves in place. It would copy small ones, and at ten
 * million triangles that stops every thread for a third of a second.
 */
final class Chunker {
    /**
     * The most chunks that share one array. A larger one would hold up a garbage collection, and so every thread, while
     * it is cleared.
     */
    private static final int CHUNKS_PER_ARRAY = 2048;

    /** An ordered list of primitives. It must be safe to read from several threads. */
    interface PrimitiveSource {
        /** Copies the vertices of a range of primitives to the start of an array. */
        void copy(int from, int to, int[] into);
    }

    private final PrimitiveSource primitives;
    private final int arity;
    private final double[] positions;
    private final int[] chunkCorners;

    /** The current chunk's distinct vertices, by slot. */
    private final int[] chunkVertices;

    /**
     * The last serial number given to each vertex, from 1. Serial numbers keep increasing across chunks, so the array
     * is never cleared: one above {@link #serialBase} belongs to the current chunk.
     */
    private final int[] serials;

    private int serialBase;
    private int slots;

    private Chunker(PrimitiveSource primitives, int count, int arity, double[] positions) {
        this.primitives = primitives;
        this.arity = arity;
        this.positions = positions;
        this.chunkCorners = new int[arity * Math.min(count, Chunk.SIZE)];
        this.chunkVertices = new int[chunkCorners.length];
        this.serials = new int[positions.length / 3];
    }

    /** Splits an array that holds {@code arity} vertices for each primitive. */
    static List<Chunk> split(int[] primitives, int arity, double[] positions) {
        return split(
                (from, to, into) -> System.arraycopy(primitives, arity * from, into, 0, arity * (to - from)),
                primitives.length / arity,
                arity,
                positions);
    }

    static List<Chunk> split(PrimitiveSource primitives, int count, int arity, double[] positions) {
        if (count == 0) {
            return List.of();
        }
        Chunk[] chunks = new Chunk[(count + Chunk.SIZE - 1) / Chunk.SIZE];
        Parallel.split(chunks.length, Chunk.SIZE, (from, to) -> {
            Chunker chunker = new Chunker(primitives, count, arity, positions);
            for (int i = from; i < to; i += CHUNKS_PER_ARRAY) {
                int end = Math.min(count, Math.min(to, i + CHUNKS_PER_ARRAY) * Chunk.SIZE);
                chunker.cutSharing(i * Chunk.SIZE, end - i * Chunk.SIZE, chunks);
            }
        });
        return List.of(chunks);
    }

    /** Makes the chunks for a range of primitives, all sharing one array of corners and one of vertices. */
    private void cutSharing(int first, int count, Chunk[] chunks) {
        char[] corners = new char[arity * count];
        IntList distinct = new IntList();
        // A surface has about one vertex for three edges or two triangles, and repeats some at the borders of chunks.
        distinct.reserve(count / 4 * arity);
        double[][] boxes = new double[(count + Chunk.SIZE - 1) / Chunk.SIZE][];
        int[] starts = new int[boxes.length + 1];
        for (int i = 0; i < boxes.length; i++) {
            int at = i * Chunk.SIZE;
            boxes[i] = cut(first + at, Math.min(Chunk.SIZE, count - at), corners, arity * at);
            distinct.addAll(chunkVertices, 0, slots);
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
        serialBase += slots;
        primitives.copy(first, first + size, chunkCorners);
        slots = assignSlots(arity * size, corners, firstCorner);

        double[] box = Bounds.emptyBox();
        for (int slot = 0; slot < slots; slot++) {
            Bounds.include(box, positions, chunkVertices[slot]);
        }
        return box;
    }

    /**
     * Gives each corner a slot, and returns how many slots there are. Whether a vertex is new to the chunk cannot be
     * predicted, so the loop has no branch on it.
     */
    private int assignSlots(int length, char[] corners, int firstCorner) {
        int[] given = serials;
        int base = serialBase + 1;
        int count = 0;
        for (int i = 0; i < length; i++) {
            int vertex = chunkCorners[i];
            int old = given[vertex] - base;
            int isNew = old >> 31;
            int slot = old + ((count - old) & isNew);
            given[vertex] = base + slot;
            corners[firstCorner + i] = (char) slot;
            chunkVertices[count] = vertex;
            count -= isNew;
        }
        return count;
    }
}
