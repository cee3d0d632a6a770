package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Pixel;
import io.github.unhinge.ui.input.gesture.GestureStart;
import io.github.unhinge.ui.state.PaneState;
import io.github.unhinge.ui.state.Toolbox;
import io.github.unhinge.ui.state.WindowState;
import io.github.unhinge.ui.state.Workbench;
import io.github.unhinge.view.ViewState;
import java.awt.event.InputEvent;
import org.jspecify.annotations.Nullable;

/** Zooms toward the pointer. Wheel events less than 400 ms apart are one entry in the history. */
public final class WheelController {
    static final long PAUSE_MILLIS = 400;

    /** The last wheel event, the point that it zoomed toward, and the resulting state. */
    private record Notch(
            GestureStart start,
            GestureStart.Target target,
            WheelBurst burst,
            Workbench.Draft draft,
            ViewState result,
            long time) {
        /** The target is kept until the pointer moves, or something else moves the view. */
        boolean keepsTargetFor(GestureStart next) {
            return next.view().pane() == start.view().pane()
                    && next.pixel().equals(start.pixel())
                    && next.state().equals(result);
        }
    }

    private final Workbench workbench;
    private final PaneState panes;
    private final Toolbox toolbox;
    private final GestureStartFactory starts;
    private @Nullable Notch last;

    WheelController(WindowState state, GestureStartFactory starts) {
        this.workbench = state.workbench();
        this.panes = state.panes();
        this.toolbox = state.toolbox();
        this.starts = starts;
    }

    /** Takes a position in the whole layout, and AWT's precise rotation and modifiers. */
    public void scroll(Pixel position, double rotation, int modifiers) {
        // Java reports a sideways swipe as Shift+scroll.
        if ((modifiers & InputEvent.SHIFT_DOWN_MASK) != 0 || rotation == 0) {
            return;
        }
        panes.pointAt(position);
        if (panes.activeMoves()) {
            zoom(starts.at(panes.pointerOrCentre()), toolbox.mouse().notchesIn(rotation));
        } else if (panes.activeShowsStage()) {
            double factor = Math.pow(GestureStart.NOTCH, toolbox.mouse().notchesIn(rotation));
            workbench.changeStageOptions(now -> now.zoomed(panes.activeView(), factor, panes.pointerOrCentre()));
        }
    }

    void tick() {
        if (last != null && workbench.now() - last.time() >= PAUSE_MILLIS) {
            last.draft().commit();
        }
    }

    private void zoom(GestureStart start, double notches) {
        tick();
        Notch before = last;
        GestureStart.Target target = before != null && before.keepsTargetFor(start) ? before.target() : start.target();
        WheelBurst burst;
        Workbench.Draft draft;
        if (before != null && before.draft().isOpen() && before.burst().accepts(start)) {
            burst = before.burst();
            draft = before.draft();
        } else {
            burst = new WheelBurst(start, target.point());
            draft = workbench.beginDraft();
        }
        draft.preview(() -> burst.add(notches, target));
        last = new Notch(start, target, burst, draft, workbench.state(), workbench.now());
    }
}
