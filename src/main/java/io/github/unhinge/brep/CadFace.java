package io.github.unhinge.brep;

import io.github.unhinge.brep.geometry.Surface;
import io.github.unhinge.mesh.Rgb;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A region of a surface. A face with no loops covers the whole of a closed or bounded surface.
 *
 * @param surface null if its type is not supported
 * @param sameSense whether the face's outward normal is the surface's
 * @param loops each has the face on its left, seen from outside
 * @param colour an {@link Rgb}
 */
public record CadFace(@Nullable Surface surface, boolean sameSense, List<List<Use>> loops, int colour) {
    /** An edge with the direction in which a loop traverses it. */
    public record Use(CadEdge edge, boolean forward) {
        public Use reversed() {
            return new Use(edge, !forward);
        }
    }

    public List<CadEdge> edges() {
        return loops.stream().flatMap(List::stream).map(Use::edge).toList();
    }
}
