package io.github.unhinge.ui.input;

import io.github.unhinge.camera.DepthRange;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.AimCamera;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.SetLens;
import io.github.unhinge.view.CameraHandle;

/** Drags one of the camera's handles in a flat pane. */
record HandleDrag(GestureStart press, CameraHandle handle) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        double slid = handle.along().equals(Vec3.ZERO) ? 0 : press.slid(handle.point(), handle.along(), pointer);
        DepthRange planes = press.seen().depth();
        double tangent = press.seen().camera().lens().tanHalfFov();
        return switch (handle.kind()) {
            case EYE -> new AimCamera(carried(pointer), null);
            case PIVOT -> new AimCamera(null, carried(pointer));
            case NEAR -> SetLens.ofPlanes(press.tidy(planes.near() + slid), null);
            case FAR -> SetLens.ofPlanes(null, press.tidy(planes.far() + slid));
            case ANGLE -> SetLens.ofFov(Math.max(1, Math.rint(20 * Math.toDegrees(Math.atan(tangent + slid))) / 10));
        };
    }

    /** The point keeps its depth in the pane. An eye that is held by its marker comes to the pointer. */
    private Vec3 carried(Pixel pointer) {
        Pixel held = new Pixel(
                handle.pixel().x() + pointer.x() - press.pixel().x(),
                handle.pixel().y() + pointer.y() - press.pixel().y());
        return press.view().pointUnder(held, handle.point());
    }
}
