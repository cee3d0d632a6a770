package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;

/** What the clipper did with a model's edges. */
public record ClipCounts(long kept, long cut, long rejected) {
    /** Counts without drawing. Only the chunks that cross a plane are opened. */
    public static ClipCounts of(Mesh mesh, PaneProjection sight) {
        Projector projector = new Projector(sight);
        ChunkPipeline pipeline = new ChunkPipeline(projector, mesh.positions(), null);
        long kept = 0;
        for (Chunk chunk : mesh.edgeChunks()) {
            kept += projector.place(chunk) == Projector.Place.INSIDE
                    ? chunk.size()
                    : pipeline.run(chunk).map(ScreenBatch::length).orElse(0) / 2;
        }
        return new ClipCounts(kept - pipeline.cutCount(), pipeline.cutCount(), mesh.edgeCount() - kept);
    }
}
