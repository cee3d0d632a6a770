package io.github.unhinge.document.drafting;

import org.jspecify.annotations.Nullable;

/**
 * What a run of a mesh's lines stands for, and how it is drawn.
 *
 * @param arc the exact curve, if the run is the chords of an arc
 * @param continuous whether the dashes run on round corners, as along some polylines, and do not start afresh
 */
public record RunStyle(Kind kind, @Nullable StatedArc arc, EntityLineType type, boolean continuous) {
    public static final RunStyle PLAIN = new RunStyle(Kind.STRAIGHT, null, EntityLineType.BY_LAYER, false);
    public static final RunStyle FRAME = new RunStyle(Kind.FRAME, null, EntityLineType.SOLID, false);

    /** What the lines are. */
    public enum Kind {
        /** Each is a line of its own. */
        STRAIGHT,

        /** They are the chords of one curve. */
        CURVE,

        /** Lines that only give the position and size of some letters or a hatch, and are not drawn. */
        FRAME
    }

    public static RunStyle straight(EntityLineType type) {
        return new RunStyle(Kind.STRAIGHT, null, type, false);
    }
}
