package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.ui.input.gesture.GestureStart;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;

/** Captures the window's state at the start of a gesture. */
record GestureStarts(WindowState state, GeometryIndexer indexer) {
    /** Takes a pixel of the active pane. */
    GestureStart at(Pixel pixel) {
        PaneState panes = state.panes();
        Workbench workbench = state.workbench();
        return new GestureStart(
                workbench.state(),
                workbench.workspace().inspector(),
                indexer.indexed().orElse(null),
                panes.view(panes.active()),
                pixel,
                panes.camtrans());
    }
}
