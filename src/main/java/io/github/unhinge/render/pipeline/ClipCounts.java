package io.github.unhinge.render.pipeline;

import io.github.unhinge.mesh.Chunk;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** What the clipper did with a model's edges. */
public record ClipCounts(long kept, long cut, long rejected) {
    public long of(ClipOutcome outcome) {
        return switch (outcome) {
            case KEPT -> kept;
            case CUT -> cut;
            case REJECTED -> rejected;
        };
    }

    /** Counts without drawing. Only the chunks that cross a plane are opened. */
    public static ClipCounts of(List<PlacedMesh> meshes, PaneProjection projection) {
        ChunkPipeline pipeline = new ChunkPipeline(new Projector(projection));
        LongAdder visible = new LongAdder();
        for (PlacedMesh placed : meshes) {
            pipeline.begin(placed, null);
            for (Chunk chunk : placed.mesh().edgeChunks()) {
                if (pipeline.containment(chunk) == Containment.INSIDE) {
                    visible.add(chunk.size());
                } else {
                    pipeline.run(chunk, batch -> visible.add(batch.length() / 2));
                }
            }
        }
        long edges =
                meshes.stream().mapToLong(placed -> placed.mesh().edgeCount()).sum();
        return new ClipCounts(visible.sum() - pipeline.cutCount(), pipeline.cutCount(), edges - visible.sum());
    }
}
