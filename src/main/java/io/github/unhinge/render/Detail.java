package io.github.unhinge.render;

import io.github.unhinge.model.Coarse;
import io.github.unhinge.model.Mesh;
import io.github.unhinge.model.Stipple;
import io.github.unhinge.render.pipeline.Layer;
import io.github.unhinge.render.pipeline.Pipeline;
import io.github.unhinge.render.pipeline.Projector;
import io.github.unhinge.view.Renderer;
import io.github.unhinge.view.Styling;
import java.util.List;

/** Chooses how much of a heavy model to draw while it moves. */
final class Detail {
    /** A stand-in's facets meet at angles that the model's own do not, and would be drawn as creases. */
    private static final double COARSE_CREASE = 75;

    private Detail() {}

    /** The finest stand-in that has no more than so many strokes in sight, among those that are ready. */
    static Layer within(long strokes, Layer layer) {
        Styling styling = layer.styling()
                .withCrease(Math.max(COARSE_CREASE, layer.styling().crease()));
        Styling coarse = BackdropArtist.usesRaster(layer) ? styling.withRenderer(Renderer.RASTER) : styling;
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
                .ifReady(Coarse.class)
                .map(Coarse::levels)
                .orElseGet(() -> Stipple.suits(mesh) ? List.of(Stipple.of(mesh)) : List.of());
    }

    static long inSight(Layer layer) {
        Projector projector = new Projector(layer.sight());
        return Pipeline.countInSight(projector, layer.mesh().edgeChunks())
                + Pipeline.countInSight(projector, layer.mesh().pointChunks());
    }
}
