package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.render.pipeline.PlacedMesh;
import io.github.unhinge.render.pipeline.Primitive;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Deals the chunks of some placements out to workers. Each starts on a run of its own, which lies together on the screen
 * and so touches little of its buffer, and then helps with the others' runs.
 */
final class ChunkScheduler {
    private final List<PlacedMesh> placements;
    private final Primitive kind;

    /** How many chunks come before each placement's, and last how many there are. */
    private final int[] firstChunks;

    private final AtomicInteger[] next;

    ChunkScheduler(List<PlacedMesh> all, Primitive kind, int workers) {
        this.placements = all.stream()
                .filter(placement -> !kind.chunksOf(placement.mesh()).isEmpty())
                .toList();
        this.kind = kind;
        this.firstChunks = new int[placements.size() + 1];
        for (int i = 0; i < placements.size(); i++) {
            firstChunks[i + 1] =
                    firstChunks[i] + kind.chunksOf(placements.get(i).mesh()).size();
        }
        this.next = new AtomicInteger[workers];
        Arrays.setAll(next, run -> new AtomicInteger(start(run)));
    }

    /**
     * Gives a worker chunks until all are taken or the work is abandoned.
     *
     * @param begin is called when the worker comes to another placement, and returns what to do with its chunks
     */
    void work(int worker, BooleanSupplier abandoned, Function<PlacedMesh, Consumer<Chunk>> begin) {
        int current = -1;
        Consumer<Chunk> draw = chunk -> {};
        for (int taken; !abandoned.getAsBoolean() && (taken = take(worker)) >= 0; ) {
            if (current < 0 || taken < firstChunks[current] || taken >= firstChunks[current + 1]) {
                int found = Arrays.binarySearch(firstChunks, taken);
                current = found >= 0 ? found : -found - 2;
                draw = begin.apply(placements.get(current));
            }
            draw.accept(kind.chunksOf(placements.get(current).mesh()).get(taken - firstChunks[current]));
        }
    }

    /** The number of a worker's next chunk, or −1. */
    private int take(int worker) {
        for (int i = 0; i < next.length; i++) {
            int run = (worker + i) % next.length;
            int taken = next[run].getAndIncrement();
            if (taken < start(run + 1)) {
                return taken;
            }
        }
        return -1;
    }

    private int start(int run) {
        return (int) ((long) firstChunks[placements.size()] * run / next.length);
    }
}
