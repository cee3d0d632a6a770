package io.github.unhinge.inspect.health;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.document.Instance;
import io.github.unhinge.geometry.Bounds;
import io.github.unhinge.text.NumberText;
import java.util.List;

/**
 * One place where a model is broken: a face, a shell, a loop of open edges, or other edges of one kind that touch.
 *
 * @param ends two points for each of its edges, in the assembled model
 * @param instance the one that it is in, or one of them
 */
public record Defect(Kind kind, List<Vec3> ends, Instance instance) {
    /** What is wrong. */
    public enum Kind {
        /** A loop of boundary edges. It is called a gap, since to a machinist a hole is a bore. */
        HOLE("Gap"),
        /** Boundary edges that close no loop, since they end at an edge of three faces. */
        OPEN_BORDER("Open border"),
        NON_MANIFOLD("Non-manifold"),
        FLIPPED("Flipped"),
        DEGENERATE("Degenerate face"),
        DUPLICATE("Duplicate face"),
        /** A closed shell that faces inward, and is no void in another. Its edges are those of its box. */
        INVERTED("Inside-out solid"),
        /** An exact face that has no triangles. Its edges are those of its outline. */
        UNMESHED("Face not meshed");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public int edgeCount() {
        return ends.size() / 2;
    }

    public Bounds bounds() {
        return Bounds.of(ends);
    }

    /** Whether its edges are the defect itself, and not just an outline of it. */
    public boolean countsEdges() {
        return kind != Kind.DEGENERATE && kind != Kind.DUPLICATE && kind != Kind.INVERTED && kind != Kind.UNMESHED;
    }

    /** Such as "Gap, 3 edges". */
    public String label() {
        return label(kind.title);
    }

    /** The same with another word for its kind. */
    public String label(String title) {
        return title + (countsEdges() ? ", " + NumberText.count(edgeCount(), "edge") : "");
    }
}
