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

/** Chooses how much of a heavy model to draw while it moves. */
final class DetailSelector {
    /** A stand-in's facets meet at angles that the model's own do not, and would be drawn as creases. */
    private static final double COARSE_CREASE = 75;

    private DetailSelector() {}

    /** The finest stand-in that has no more than so many strokes in sight, among those that are ready. */
    static Layer within(long strokes, Layer layer) {
        Styling styling = layer.styling()
                .withCrease(Math.max(COARSE_CREASE, layer.styling().crease()));
        Styling coarse = PaneRenderer.usesRaster(layer) ? styling.withRenderer(Backend.RASTER) : styling;
        Layer chosen = layer;
        for (Mesh level : standIns(layer.mesh())) {
            if (inSight(chosen) <= strokes) {
                break;
            }
            chosen = layer.with(level, coarse);
        }
        return chosen;
    }

    private static List<Mesh> standIns(Mesh mesh) {
        return mesh.derived()
                .ifReady(LevelsOfDetail.class)
                .map(LevelsOfDetail::levels)
                .orElseGet(() -> PointSample.suits(mesh) ? List.of(PointSample.of(mesh)) : List.of());
    }

    static long inSight(Layer layer) {
        Projector projector = new Projector(layer.sight());
        return ChunkPipeline.countInSight(projector, layer.mesh().edgeChunks())
                + ChunkPipeline.countInSight(projector, layer.mesh().pointChunks());
    }
}
