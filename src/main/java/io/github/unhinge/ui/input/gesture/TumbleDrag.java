package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;

/** Turns the model with the pointer. */
public record TumbleDrag(GestureStart start) implements Drag {
    /** A power of two, so that whole pixels reach exactly 90°. */
    public static final double DEGREES_PER_PIXEL = 0.5;

    @Override
    public Move to(Pixel pointer) {
        return start.tumble(
                (pointer.x() - start.pixel().x()) * DEGREES_PER_PIXEL,
                (pointer.y() - start.pixel().y()) * DEGREES_PER_PIXEL);
    }
}
