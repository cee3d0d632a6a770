package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;

/** Zooms on the point that was pressed: in as the pointer goes right or up. */
public final class ZoomDrag implements Drag {
    private static final double PIXELS_PER_NOTCH = 25;

    private final GestureStart start;
    private final GestureStart.Target target;

    public ZoomDrag(GestureStart start) {
        this.start = start;
        this.target = start.target();
    }

    @Override
    public Move to(Pixel pointer) {
        double pixels =
                (pointer.x() - start.pixel().x()) - (pointer.y() - start.pixel().y());
        return start.zoom(
                Math.pow(GestureStart.NOTCH, pixels / PIXELS_PER_NOTCH),
                target.point(),
                target.focuses() && pixels > 0 ? target.point() : null);
    }
}
