package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Camera;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Projection;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;

/** Slides the view so that the grabbed point stays under the pointer, at whatever depth it is. */
final class PanDrag implements Drag {
    private final GestureStart press;
    private final double perPixel;

    PanDrag(GestureStart press) {
        this.press = press;
        Camera camera = press.view().camera();
        boolean perspective = camera.projection() == Projection.PERSPECTIVE;
        perPixel = press.view().pixelLength() * (perspective ? camera.depthOf(press.target()) / camera.coi() : 1);
    }

    @Override
    public Move to(Pixel pointer) {
        Vec3 pixels = new Vec3(
                press.pixel().x() - pointer.x(), pointer.y() - press.pixel().y(), 0);
        return press.pan(press.view().camera().frame().toWorld(pixels.times(perPixel)));
    }
}
