package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.lens.SetLens;
import io.github.unhinge.move.orientation.AimCamera;
import io.github.unhinge.view.CameraHandle;

/** Drags one of the camera's handles in an orthographic pane. */
public record HandleDrag(GestureStart start, CameraHandle handle) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        double slid = handle.along().equals(Vec3.ZERO) ? 0 : start.slideAlong(handle.point(), handle.along(), pointer);
        DepthRange planes = start.camtrans().depth();
        double tangent = start.camtrans().camera().lens().tanHalfFov();
        return switch (handle.kind()) {
            case EYE -> new AimCamera(carried(pointer), null);
            case PIVOT -> new AimCamera(null, carried(pointer));
            case NEAR -> SetLens.ofPlanes(start.tidy(planes.near() + slid), null);
            case FAR -> SetLens.ofPlanes(null, start.tidy(planes.far() + slid));
            case ANGLE -> SetLens.ofFov(Math.max(1, Math.rint(20 * Math.toDegrees(Math.atan(tangent + slid))) / 10));
        };
    }

    /**
     * The handle's new position, at its old depth. An eye that is dragged by its marker on the border jumps to the
     * pointer.
     */
    private Vec3 carried(Pixel pointer) {
        Pixel held = new Pixel(
                handle.pixel().x() + pointer.x() - start.pixel().x(),
                handle.pixel().y() + pointer.y() - start.pixel().y());
        return start.view().pointUnder(held, handle.point());
    }
}
