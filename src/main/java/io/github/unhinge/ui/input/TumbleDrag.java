package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;

/** Turns the model with the hand. */
record TumbleDrag(GestureStart press) implements Drag {
    /** Exact in binary, so that whole pixels reach exactly 90°. */
    static final double DEGREES_PER_PIXEL = 0.5;

    @Override
    public Move to(Pixel pointer) {
        return press.tumble(
                (pointer.x() - press.pixel().x()) * DEGREES_PER_PIXEL,
                (pointer.y() - press.pixel().y()) * DEGREES_PER_PIXEL);
    }
}
