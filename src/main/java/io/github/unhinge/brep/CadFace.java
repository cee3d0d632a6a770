package io.github.unhinge.brep;

import io.github.unhinge.brep.geometry.Surface;
import io.github.unhinge.mesh.Rgb;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A region of a surface. With no loops, it is the whole of a closed or bounded one.
 *
 * @param surface null if it is of a kind that is not known
 * @param sameSense whether the face's outward normal is the surface's
 * @param loops each has the face on its left, seen from outside
 * @param colour an {@link Rgb}
 */
public record CadFace(@Nullable Surface surface, boolean sameSense, List<List<Use>> loops, int colour) {
    /** An edge as a loop runs along it. */
    public record Use(CadEdge edge, boolean forward) {
        public Use reversed() {
            return new Use(edge, !forward);
        }
    }

    public List<CadEdge> edges() {
        return loops.stream().flatMap(List::stream).map(Use::edge).toList();
    }
}
