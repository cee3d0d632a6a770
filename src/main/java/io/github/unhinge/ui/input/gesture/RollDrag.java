package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.orientation.Turn;

/** Turns the picture about the pane's middle, as far as the pointer goes round it. */
public record RollDrag(GestureStart start) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        double clockwise = Math.IEEEremainder(bearing(pointer) - bearing(start.pixel()), 360);
        return new Turn(Turn.Kind.ROLL, Math.round(10 * clockwise) / 10.0);
    }

    private double bearing(Pixel pixel) {
        Pixel middle = start.view().size().centre();
        return Math.toDegrees(Math.atan2(pixel.y() - middle.y(), pixel.x() - middle.x()));
    }
}
