package io.github.unhinge.ui.window;

import io.github.unhinge.ui.state.MouseScheme;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.Tool;
import io.github.unhinge.ui.state.Toolbox;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.PaneView;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the status bar says that the mouse would do. */
final class MouseHints {
    private static final String NAVIGATION = " · Scroll: zoom";

    private MouseHints() {}

    static String of(WindowState state, boolean dragging) {
        Workbench workbench = state.workbench();
        PaneState panes = state.panes();
        PaneView view = panes.activeView();
        Toolbox toolbox = state.toolbox();
        if (dragging) {
            return "Release: confirm · Esc: cancel";
        }
        if (panes.activeShowsStage()) {
            return "Drag: pan · Scroll: zoom · Double click: frame the stage · Move the camera in its own pane";
        }
        if (view.isUv()) {
            return (state.selected().isPossible() ? "Click: select · " : "") + "Drag: "
                    + toolbox.tool().in(view).verb() + NAVIGATION + " · F: frame · Click the title: choose a texture";
        }
        if (panes.isPointerOnControl()) {
            return panes.handleUnderPointer()
                    .map(handle -> "Drag: move " + handle.kind().noun())
                    .orElse(
                            panes.path().pointed().isPresent()
                                    ? "Click: go to this state"
                                    : "Click: look from this side");
        }
        if (!panes.activeMoves() && !toolbox.tool().picks()) {
            return "This pane shows a named view, which cannot be moved. Click the title to choose another.";
        }
        Tool drag =
                toolbox.mouse().toolFor(toolbox.tool(), MouseEvent.BUTTON1, 0).in(view);
        int next = toolbox.pendingCount();
        return switch (toolbox.tool()) {
            case FEATURE ->
                toolbox.measuring().hasFirstClick()
                        ? "Click a second face or edge: measure between them · Esc: measure only the first"
                        : "Click a face, an edge or a hole · Double click: an edge loop"
                                + (state.selected().isPossible() ? " · Ctrl+click: a whole part" : "") + " · Drag: "
                                + drag.verb() + " · Esc: done";
            case MATCH -> picking(next == 0 ? "a point of the model, in any pane" : "its position in the photo", drag);
            case SCALE_BLUEPRINT ->
                picking((next == 0 ? "one" : "the other") + " end of a known length in the blueprint", drag);
            case MOVE_BLUEPRINT -> picking(next == 0 ? "a point of the blueprint" : "the position to move it to", drag);
            case NOTE -> picking("the point to pin the note to", drag);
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
            case RECTANGLE -> "Drag: " + drag.verb() + " · Esc: cancel";
            case WALK -> "Click a floor: stand there · W A S D: walk · Q E: down, up · J L or drag: steer";
            default ->
                (state.selected().isPossible() ? "Click: select · " : "") + bindingHints(toolbox.mouse(), drag, view)
                        + " · Double click: pivot";
        };
    }

    /**
     * One gesture for each action. Unhinge's scheme lists the plain drag first, and another program's lists its own
     * bindings first.
     */
    private static String bindingHints(MouseScheme mouse, Tool drag, PaneView view) {
        Map<Tool, String> gestures = new LinkedHashMap<>();
        if (mouse == MouseScheme.UNHINGE) {
            gestures.put(drag, "Drag");
        }
        mouse.bindings().stream()
                .limit(3)
                .filter(each -> !view.isOrtho() || each.tool() != Tool.LOOK)
                .sorted(Comparator.comparing(each -> each.tool().in(view) != each.tool()))
                .forEach(each -> gestures.putIfAbsent(each.tool().in(view), each.gesture()));
        gestures.putIfAbsent(drag, "Drag");
        gestures.putIfAbsent(Tool.ZOOM, "Scroll");
        return gestures.entrySet().stream()
                .map(each -> each.getValue() + ": " + each.getKey().verb())
                .collect(Collectors.joining(" · "));
    }

    private static String picking(String what, Tool drag) {
        return "Click " + what + " · Drag: " + drag.verb() + NAVIGATION + " · Esc: cancel";
    }
}
