package io.github.unhinge.ui.input.gesture;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.move.Move;

/** A gesture that lives from press to release. */
public interface Drag {
    /** The whole move from the press to a pixel of the pane that was pressed. */
    Move to(Pixel pointer);
}
