package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;
import io.github.unhinge.ui.input.gesture.GestureStart;
import org.jspecify.annotations.Nullable;

/**
 * Wheel events in quick succession, as one move. Zooms about different points add up to one zoom about a third, or to a
 * pan if their factors cancel: together they take x to {@code anchor + offset + (x − anchor) / factor}.
 */
final class WheelBurst {
    /** A factor this near to 1 counts as a pan, since the zoom's fixed point would be too far away to be precise. */
    private static final double CANCELLED = 1e-7;

    private final GestureStart start;
    private double factor = 1;
    private Vec3 anchor;
    private Vec3 offset = Vec3.ZERO;

    /** A point at the pivot's depth, once a notch has changed that. Later notches carry it along with the camera. */
    private @Nullable Vec3 focus;

    WheelBurst(GestureStart start, Vec3 anchor) {
        this.start = start;
        this.anchor = anchor;
    }

    /** Whether an event can join this burst. With Follow off, the camera and the orthographic panes zoom separately. */
    boolean accepts(GestureStart event) {
        return event.movesOrthoPanesOnly() == start.movesOrthoPanesOnly();
    }

    /** Adds notches toward a point, and returns the move so far. */
    Move add(double notches, GestureStart.Target target) {
        Vec3 at = target.point();

        Vec3 shift = at.minus(anchor);
        double next = start.withinRange(factor * Math.pow(GestureStart.NOTCH, notches));
        offset = offset.plus(1 / factor - 1, shift).times(factor / next);
        if (target.focuses() && notches > 0) {
            focus = at;
        } else if (focus != null) {
            focus = at.plus(factor / next, focus.minus(at));
        }
        anchor = at;
        factor = next;
        if (Math.abs(factor - 1) < CANCELLED) {
            return start.pan(offset);
        }
        return start.zoom(factor, anchor.plus(offset.dividedBy(1 - 1 / factor)), focus);
    }
}
