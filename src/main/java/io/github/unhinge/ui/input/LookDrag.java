package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Grab;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.LookAround;
import io.github.unhinge.move.Move;
import io.github.unhinge.render.scene.Marks;

/** Drags the world round the eye. */
record LookDrag(GestureStart press, Grab.Solver solver) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        return new LookAround(new Grab(press.pixel(), pointer, press.view().size(), solver, Grab.DEFAULT_STEPS));
    }

    Marks.Slip slip(Pixel pointer) {
        return new Marks.Slip(
                press.view().pointUnder(press.pixel(), press.state().camera().pivot()), pointer);
    }
}
