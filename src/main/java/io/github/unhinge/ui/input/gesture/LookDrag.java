package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Grab;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;
import io.github.unhinge.move.orientation.LookAround;
import io.github.unhinge.render.scene.Marks;

/** Drags the world round the eye. */
public record LookDrag(GestureStart start, Grab.Solver solver) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        return new LookAround(new Grab(start.pixel(), pointer, start.view().size(), solver, Grab.DEFAULT_STEPS));
    }

    public Marks.GrabSlip slip(Pixel pointer) {
        return new Marks.GrabSlip(
                start.view().pointUnder(start.pixel(), start.state().camera().pivot()), pointer);
    }
}
