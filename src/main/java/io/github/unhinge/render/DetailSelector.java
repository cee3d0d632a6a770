package io.github.unhinge.render;

import io.github.unhinge.mesh.Mesh;
import io.github.unhinge.mesh.detail.LevelsOfDetail;
import io.github.unhinge.mesh.detail.PointSample;
import io.github.unhinge.render.pipeline.ChunkPipeline;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.view.Backend;
import io.github.unhinge.view.Styling;
import java.util.List;

/** Chooses the level of detail at which a heavy model is drawn while it moves. */
final class DetailSelector {
    /** A coarse level's facets meet at angles that the model's own do not, which would be drawn as creases. */
    private static final double COARSE_CREASE = 75;

    private DetailSelector() {}

    /** The layer at the finest level of detail that is ready and has at most this many edges and points in view. */
    static Layer within(long primitives, Layer layer) {
        Styling styling = layer.styling()
                .withCrease(Math.max(COARSE_CREASE, layer.styling().crease()));
        Styling coarse = PaneRenderer.usesRaster(layer) ? styling.withRenderer(Backend.RASTER) : styling;
        Layer chosen = layer;
        for (Mesh level : readyLevels(layer.mesh())) {
            if (inView(chosen) <= primitives) {
                break;
            }
            chosen = layer.with(level, coarse);
        }
        return chosen;
    }

    private static List<Mesh> readyLevels(Mesh mesh) {
        return mesh.derived()
                .ifReady(LevelsOfDetail.class)
                .map(LevelsOfDetail::levels)
                .orElseGet(() -> PointSample.suits(mesh) ? List.of(PointSample.of(mesh)) : List.of());
    }

    static long inView(Layer layer) {
        Projector projector = new Projector(layer.projection());
        return ChunkPipeline.countInView(projector, layer.mesh().edgeChunks())
                + ChunkPipeline.countInView(projector, layer.mesh().pointChunks());
    }
}
