package io.github.unhinge.export.sheet.annotation;

import io.github.unhinge.export.sheet.annotation.paper.AnnotationText;
import io.github.unhinge.export.sheet.annotation.paper.Vec2;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A length between two extension lines, in a view's coordinates.
 *
 * @param along the unit direction that is measured
 * @param starts the points of the first feature that its extension line may start from; all are equally far along
 * @param ends those of the second
 * @param toward a point on the side where it should stand; null for the nearer side
 * @param overall whether it stands outside all the others on its side
 */
record LinearDimension(
        String id,
        AnnotationText text,
        Vec2 along,
        List<Vec2> starts,
        List<Vec2> ends,
        @Nullable Vec2 toward,
        boolean overall) {
    /** The sine of the angle from upright within which a text is read upward, whichever way it leans. */
    private static final double STEEP = 0.26;

    LinearDimension {
        // It is read from below or from the right.
        along = Math.abs(along.x()) < ViewVisibility.TRUE_SINE
                ? new Vec2(0, -1)
                : Math.abs(along.y()) < 1e-9
                        ? Vec2.RIGHT
                        : along.times(Math.abs(along.x()) < STEEP ? -Math.signum(along.y()) : Math.signum(along.x()));
    }

    double length() {
        return Math.abs(ends.get(0).minus(starts.get(0)).dot(along));
    }
}
