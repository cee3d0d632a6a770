package io.github.unhinge.render.pipeline;

import io.github.unhinge.geometry.Plane;
import java.util.List;

/**
 * Lines and points that are drawn with the same settings.
 *
 * @param cuts planes that cut them, but not the faces that hide them
 * @param throughFaces whether they show even where the style hides lines
 */
public record LinePass(List<PlacedMesh> meshes, List<Plane> cuts, double opacity, boolean throughFaces) {
    public static LinePass of(List<PlacedMesh> meshes) {
        return new LinePass(meshes, List.of(), 1, false);
    }
}
