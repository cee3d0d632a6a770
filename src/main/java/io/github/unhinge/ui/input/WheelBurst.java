package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;
import io.github.unhinge.ui.input.gesture.GestureStart;

/**
 * Wheel events in quick succession, as one move. Zooms about different points add up to one zoom about a third, or to a
 * pan if their factors cancel: together they take x to {@code anchor + offset + (x − anchor) / factor}.
 */
final class WheelBurst {
    /** A factor this near to 1 counts as a pan, since the zoom's fixed point would be too far away to keep its digits. */
    private static final double CANCELLED = 1e-7;

    private final GestureStart start;
    private double factor = 1;
    private Vec3 anchor;
    private Vec3 offset = Vec3.ZERO;

    WheelBurst(GestureStart start, Vec3 anchor) {
        this.start = start;
        this.anchor = anchor;
    }

    /** Whether an event can join this burst: with Follow off, the camera and the flat panes zoom apart. */
    boolean accepts(GestureStart event) {
        return event.movesFlatPanesOnly() == start.movesFlatPanesOnly();
    }

    /** Adds notches toward a point, and returns the move so far. */
    Move add(double notches, Vec3 at) {
        Vec3 shift = at.minus(anchor);
        double next = start.withinRange(factor * Math.pow(GestureStart.NOTCH, notches));
        offset = offset.plus(1 / factor - 1, shift).times(factor / next);
        anchor = at;
        factor = next;
        if (Math.abs(factor - 1) < CANCELLED) {
            return start.pan(offset);
        }
        return start.zoom(factor, anchor.plus(offset.dividedBy(1 - 1 / factor)));
    }
}
