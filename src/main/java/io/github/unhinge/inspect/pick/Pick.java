package io.github.unhinge.inspect.pick;

import io.github.unhinge.camera.Vec3;
import java.util.List;

/**
 * What is under the pointer.
 *
 * @param point where a click there snaps to
 * @param shape the vertex, the edge's two ends, or the face's corners
 * @param part the part's name; empty on a section
 */
public record Pick(Kind kind, Vec3 point, List<Vec3> shape, String part) {
    /** The kinds of element, in the order in which picking prefers them. */
    public enum Kind {
        VERTEX,
        MIDPOINT,
        EDGE,
        FACE
    }
}
