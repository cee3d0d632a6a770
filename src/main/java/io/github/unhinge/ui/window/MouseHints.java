package io.github.unhinge.ui.window;

import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.Toolbox;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.Pane;
import java.awt.event.MouseEvent;
import java.util.List;

/** What the status bar says that the mouse would do. */
final class MouseHints {
    private static final String NAVIGATION = " · Scroll: zoom";

    private MouseHints() {}

    static String of(WindowState state, boolean dragging) {
        Workbench workbench = state.workbench();
        PaneState panes = state.panes();
        Pane pane = panes.active();
        Toolbox toolbox = state.toolbox();
        if (dragging) {
            return "Release: keep · Esc: cancel";
        }
        if (panes.activeShowsStage()) {
            return "This pane shows the pipeline. Move the camera in Perspective.";
        }
        if (panes.isPointerOnControl()) {
            return panes.handleUnderPointer()
                    .map(handle -> "Drag: move " + handle.kind().noun())
                    .orElse("Click: look along this axis");
        }
        Tool drag = toolbox.tool().forDrag(pane, MouseEvent.BUTTON1, 0);
        int next = toolbox.pendingCount();
        return switch (toolbox.tool()) {
            case DISTANCE ->
                picking(List.of("the first point", "the second point").get(next), drag);
            case ANGLE ->
                picking(
                        List.of("a point on one arm", "the corner", "a point on the other arm")
                                .get(next),
                        drag);
            case CIRCLE -> picking("point " + (next + 1) + " of 3 on the rim", drag);
            case AXIS ->
                next > 0
                        ? "Click the axis's second point · Esc: cancel"
                        : "Click an edge or two points" + (toolbox.axis() == null ? "" : " · Drag: " + drag.verb());
            case SECTION ->
                workbench.assembly().faceCount() == 0
                        ? "Drag: slide the section. The model has no faces, so it has no outline"
                        : "Drag: slide the section · Shift+X: flip · Esc: done";
            default ->
                (state.selected().isPossible() ? "Click: select · " : "") + "Drag: " + drag.verb()
                        + (drag == Tool.PAN ? "" : " · Shift: pan") + NAVIGATION
                        + (pane.isFlat() ? "" : " · Right drag: look") + " · Double click: pivot";
        };
    }

    private static String picking(String what, Tool drag) {
        return "Click " + what + " · Drag: " + drag.verb() + NAVIGATION + " · Esc: cancel";
    }
}
