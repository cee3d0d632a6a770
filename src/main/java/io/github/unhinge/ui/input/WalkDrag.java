package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveEye;

/** Moves the eye: forward as the hand goes up, and sideways with it. */
record WalkDrag(GestureStart press) implements Drag {
    private static final double PIXELS_PER_STRIDE = 8;

    @Override
    public Move to(Pixel pointer) {
        double perPixel = press.stride() / PIXELS_PER_STRIDE;
        return new MoveEye(
                (pointer.x() - press.pixel().x()) * perPixel, 0, (press.pixel().y() - pointer.y()) * perPixel);
    }
}
