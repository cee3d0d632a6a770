package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.mesh.Mesh;
import java.util.concurrent.atomic.LongAdder;

/** What the clipper did with a model's edges. */
public record ClipCounts(long kept, long cut, long rejected) {
    /** Counts without drawing. Only the chunks that cross a plane are opened. */
    public static ClipCounts of(Mesh mesh, PaneProjection projection) {
        Projector projector = new Projector(projection);
        ChunkPipeline pipeline = new ChunkPipeline(projector, mesh.positions(), null);
        LongAdder visible = new LongAdder();
        for (Chunk chunk : mesh.edgeChunks()) {
            if (projector.containment(chunk) == Containment.INSIDE) {
                visible.add(chunk.size());
            } else {
                pipeline.run(chunk, batch -> visible.add(batch.length() / 2));
            }
        }
        return new ClipCounts(
                visible.sum() - pipeline.cutCount(), pipeline.cutCount(), mesh.edgeCount() - visible.sum());
    }
}
