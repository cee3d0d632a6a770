package io.github.unhinge.inspect.measure;

import io.github.unhinge.text.Keywords;
import io.github.unhinge.text.NumberText;

/** What a {@link MeasurementResult} is of. */
public sealed interface MeasurementSubject {
    /** Such as "hole" or "face to face". */
    String text();

    /** Plain points, which need no model. */
    enum OfPoints implements MeasurementSubject {
        NOTE,
        DISTANCE,
        ANGLE,
        CIRCLE;

        @Override
        public String text() {
            return Keywords.of(this);
        }
    }

    /** One part, face or edge, or the gap between two that have no datum. */
    enum OfShape implements MeasurementSubject {
        PART("part"),
        PART_MESH("part's mesh"),
        FLAT_FACE("flat face"),
        FREEFORM_FACE("free-form face"),
        CYLINDER("cylinder"),
        SPHERE("sphere"),
        CONE("cone"),
        HOLE("hole"),
        GROOVE("groove"),
        FILLET("fillet"),
        ROUND_FILLET("round fillet"),
        STRAIGHT_EDGE("straight edge"),
        CIRCULAR_EDGE("circular edge"),
        CURVED_EDGE("curved edge"),
        RIM("rim of a cylinder"),
        GAP("minimum distance");

        private final String text;

        OfShape(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }

    /** The datums of two features. */
    record OfPair(PairEnd first, PairEnd second) implements MeasurementSubject {
        @Override
        public String text() {
            return Keywords.of(first) + " to " + Keywords.of(second);
        }
    }

    /** What a distance or an angle between two features is taken from. */
    enum PairEnd {
        POINT,
        PART,
        CENTRE,
        AXIS,
        EDGE,
        FACE
    }

    /** An edge loop. It is {@code cutShort} if it ends at once, for want of quads. */
    record OfLoop(boolean closed, int edges, boolean cutShort) implements MeasurementSubject {
        @Override
        public String text() {
            return (closed ? "closed" : "open") + " loop of " + NumberText.count(edges, "edge")
                    + (cutShort ? ", since the mesh is triangulated" : "");
        }
    }

    /** Why nothing was measured. */
    enum Unmeasured implements MeasurementSubject {
        STALE,
        FAILED;

        @Override
        public String text() {
            return this == STALE ? "the model has changed here" : "it could not be computed";
        }
    }
}
