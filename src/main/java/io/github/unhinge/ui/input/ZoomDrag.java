package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;

/** Zooms on the point that was pressed: in as the hand goes right or up. */
final class ZoomDrag implements Drag {
    private static final double PIXELS_PER_NOTCH = 25;

    private final GestureStart press;
    private final Vec3 target;

    ZoomDrag(GestureStart press) {
        this.press = press;
        this.target = press.target();
    }

    @Override
    public Move to(Pixel pointer) {
        double pixels =
                (pointer.x() - press.pixel().x()) - (pointer.y() - press.pixel().y());
        return press.zoom(Math.pow(GestureStart.NOTCH, pixels / PIXELS_PER_NOTCH), target);
    }
}
