package io.github.unhinge.render.pipeline;

import io.github.unhinge.model.Chunk;
import io.github.unhinge.model.Mesh;

/** What the clipper did with a model's edges. */
public record Tally(long kept, long cut, long rejected) {
    /** Counts without drawing. Only the chunks that cross a plane are opened. */
    public static Tally of(Mesh mesh, Sight sight) {
        Projector projector = new Projector(sight);
        Pipeline pipeline = new Pipeline(projector, mesh.positions(), null);
        long kept = 0;
        for (Chunk chunk : mesh.edgeChunks()) {
            kept += projector.place(chunk) == Projector.Place.INSIDE
                    ? chunk.size()
                    : pipeline.run(chunk).map(Batch::length).orElse(0) / 2;
        }
        return new Tally(kept - pipeline.cutCount(), pipeline.cutCount(), mesh.edgeCount() - kept);
    }
}
