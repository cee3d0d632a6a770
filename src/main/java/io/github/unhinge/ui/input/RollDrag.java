package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.Turn;

/** Turns the picture about the pane's middle, as far as the hand goes round it. */
record RollDrag(GestureStart press) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        double clockwise = Math.IEEEremainder(bearing(pointer) - bearing(press.pixel()), 360);
        return new Turn(Turn.Kind.ROLL, Math.round(10 * clockwise) / 10.0);
    }

    private double bearing(Pixel pixel) {
        Pixel middle = press.view().size().centre();
        return Math.toDegrees(Math.atan2(pixel.y() - middle.y(), pixel.x() - middle.x()));
    }
}
