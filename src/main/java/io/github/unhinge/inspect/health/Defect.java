package io.github.unhinge.inspect.health;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.mesh.Bounds;
import io.github.unhinge.text.NumberText;
import java.util.List;

/**
 * One place where a mesh is broken: a face, or edges of one kind that touch.
 *
 * @param ends two points for each of its edges
 */
public record Defect(Kind kind, List<Vec3> ends) {
    /** What is wrong. */
    public enum Kind {
        HOLE("Hole"),
        /** Boundary edges that close no loop, since they end at an edge of three faces. */
        OPEN_BORDER("Open border"),
        NON_MANIFOLD("Non-manifold"),
        FLIPPED("Flipped"),
        DEGENERATE("Degenerate face"),
        DUPLICATE("Duplicate face");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    public int edgeCount() {
        return ends.size() / 2;
    }

    public Bounds bounds() {
        return Bounds.of(ends);
    }

    /** Such as "Hole, 3 edges". */
    public String label() {
        boolean isFace = kind == Kind.DEGENERATE || kind == Kind.DUPLICATE;
        return kind.title + (isFace ? "" : ", " + NumberText.count(edgeCount(), "edge"));
    }
}
