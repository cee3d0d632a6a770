package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.MoveEye;

/** Moves the eye: forward as the pointer goes up, and sideways with it. */
public record WalkDrag(GestureStart start) implements Drag {
    private static final double PIXELS_PER_STRIDE = 8;

    @Override
    public Move to(Pixel pointer) {
        double perPixel = start.stride() / PIXELS_PER_STRIDE;
        return new MoveEye(
                (pointer.x() - start.pixel().x()) * perPixel, 0, (start.pixel().y() - pointer.y()) * perPixel);
    }
}
