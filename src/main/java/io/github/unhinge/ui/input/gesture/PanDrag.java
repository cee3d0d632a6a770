package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;

/** Slides the view so that the grabbed point stays under the pointer, at whatever depth it is. */
public final class PanDrag implements Drag {
    private final GestureStart start;
    private final double perPixel;

    public PanDrag(GestureStart start) {
        this.start = start;
        Camera camera = start.view().camera();
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        perPixel = start.view().pixelLength()
                * (perspective ? camera.depthOf(start.target().point()) / camera.coi() : 1);
    }

    @Override
    public Move to(Pixel pointer) {
        Vec3 pixels = new Vec3(
                start.pixel().x() - pointer.x(), pointer.y() - start.pixel().y(), 0);
        return start.pan(start.view().camera().frame().toWorld(pixels.times(perPixel)));
    }
}
