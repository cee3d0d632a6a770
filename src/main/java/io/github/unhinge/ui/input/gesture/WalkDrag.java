package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.position.Walk;

/** Walks horizontally: forward as the pointer moves up, and sideways with it. {@code pace} is a length per second. */
public record WalkDrag(GestureStart start, double pace) implements Drag {
    private static final double PIXELS_PER_SECOND = 32;

    @Override
    public Move to(Pixel pointer) {
        double perPixel = pace / PIXELS_PER_SECOND;
        return new Walk(
                (start.pixel().y() - pointer.y()) * perPixel,
                (pointer.x() - start.pixel().x()) * perPixel,
                0,
                0,
                0);
    }
}
