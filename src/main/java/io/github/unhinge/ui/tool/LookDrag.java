package io.github.unhinge.ui.tool;

import io.github.unhinge.camera.Grab;
import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.LookAround;
import io.github.unhinge.move.Move;

/** Drags the world round the eye. */
record LookDrag(Aim press) implements Drag {
    @Override
    public Move to(Pixel pointer) {
        return new LookAround(Grab.exact(press.pixel(), pointer, press.view().size()));
    }
}
