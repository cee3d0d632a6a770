package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.geometry.Plane;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.inspection.PlaceSection;

/** Slides the section's plane along its normal. */
public record SectionDrag(GestureStart start, Plane plane) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        Vec3 normal = plane.normal().normalized();

        double moved = start.tidy(plane.offset() + start.slideAlong(plane.point(), normal, pointer));
        return new PlaceSection(plane.at(moved));
    }
}
