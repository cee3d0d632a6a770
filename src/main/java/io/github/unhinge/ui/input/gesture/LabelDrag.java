package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.inspection.SetLabel;
import io.github.unhinge.render.overlay.DimensionLayout;

/** Moves a measurement's label, in the plane that faces the pane. */
public record LabelDrag(GestureStart start, DimensionLayout.PlacedLabel label) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        Pixel middle = new Pixel(
                label.box().getCenterX() + pointer.x() - start.pixel().x(),
                label.box().getCenterY() + pointer.y() - start.pixel().y());
        Vec3 position = start.view()
                .pointUnder(middle, label.callout().dimension().points().get(0));
        return new SetLabel(
                label.callout().measurement() + 1,
                null,
                new Vec3(start.tidy(position.x()), start.tidy(position.y()), start.tidy(position.z())),
                false);
    }
}
