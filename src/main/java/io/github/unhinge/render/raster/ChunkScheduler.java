package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Chunk;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Deals chunks out to workers. Each starts on a run of its own, which lies together on the screen and so touches little
 * of its buffer, and then helps with the others' runs.
 */
final class ChunkScheduler {
    private final List<Chunk> chunks;
    private final AtomicInteger[] next;

    ChunkScheduler(List<Chunk> chunks, int workers) {
        this.chunks = chunks;
        this.next = new AtomicInteger[workers];
        for (int run = 0; run < workers; run++) {
            next[run] = new AtomicInteger(start(run));
        }
    }

    /** A worker's next chunk, or null when all have been taken. */
    @Nullable
    Chunk take(int worker) {
        for (int i = 0; i < next.length; i++) {
            int run = (worker + i) % next.length;
            int taken = next[run].getAndIncrement();
            if (taken < start(run + 1)) {
                return chunks.get(taken);
            }
        }
        return null;
    }

    private int start(int run) {
        return chunks.size() * run / next.length;
    }
}
