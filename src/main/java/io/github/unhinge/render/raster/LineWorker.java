package io.github.unhinge.render.raster;

import io.github.unhinge.mesh.Chunk;
import io.github.unhinge.render.pipeline.ChunkPipeline;
import io.github.unhinge.render.pipeline.PlacedMesh;
import io.github.unhinge.render.pipeline.Primitive;
import io.github.unhinge.render.pipeline.RenderLayer;
import io.github.unhinge.render.pipeline.ScreenBatch;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One worker's way from a placement's edges and points to its buffers.
 *
 * @param tints null if all the lines have one colour
 */
record LineWorker(
        RenderLayer layer,
        ChunkPipeline pipeline,
        LineRasteriser coverage,
        @Nullable TintBuffer tints) {
    Consumer<Chunk> beginEdges(PlacedMesh placement) {
        pipeline.begin(placement, layer.drawnEdges(placement));
        Consumer<ScreenBatch> draw = coverage::drawLines;
        if (tints != null) {
            IntUnaryOperator inks = layer.inks(placement, Primitive.EDGE);
            return through(draw.andThen(batch -> tints.addLines(batch, inks)));
        }
        return through(draw);
    }

    Consumer<Chunk> beginPoints(PlacedMesh placement) {
        pipeline.begin(placement, null);
        Consumer<ScreenBatch> draw = coverage::drawPoints;
        if (tints != null) {
            IntUnaryOperator inks = layer.inks(placement, Primitive.POINT);
            double size = layer.renderOptions().pointSize();
            int reach = size <= LineRasteriser.MAX_SPLATTED_DOT
                    ? 0
                    : (int) ((size * layer.projection().scale() - 1) / 2);
            return through(draw.andThen(batch -> tints.addPoints(batch, inks, reach)));
        }
        return through(draw);
    }

    private Consumer<Chunk> through(Consumer<ScreenBatch> draw) {
        return chunk -> pipeline.run(chunk, draw);
    }
}
