package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.orientation.Rotate;
import io.github.unhinge.view.RotationAxis;

/** Rotates the camera about an axis, so that the model's near side follows the pointer. */
public record AxisDrag(GestureStart start, RotationAxis axis) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        Vec3 seen = start.state().camera().frame().fromWorld(axis.direction().normalized());
        double right = pointer.x() - start.pixel().x();
        double up = start.pixel().y() - pointer.y();
        double across = Math.hypot(seen.x(), seen.y());
        double pixels = across < 0.15 ? -right * Math.signum(seen.z()) : (right * seen.y() - up * seen.x()) / across;
        return new Rotate(axis.direction(), Math.round(-pixels) * TumbleDrag.DEGREES_PER_PIXEL, axis.point());
    }
}
