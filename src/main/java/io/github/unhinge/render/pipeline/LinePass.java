package io.github.unhinge.render.pipeline;

import io.github.unhinge.geometry.Plane;
import java.util.List;

/**
 * Lines and points that are drawn alike.
 *
 * @param cuts planes that cut them, but not the faces that hide them
 * @param throughFaces whether they show even where the style hides lines
 */
public record LinePass(List<PlacedMesh> placements, List<Plane> cuts, double opacity, boolean throughFaces) {
    public static LinePass of(List<PlacedMesh> placements) {
        return new LinePass(placements, List.of(), 1, false);
    }
}
