package io.github.unhinge.ui.input;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.ui.input.Workbench.Draft;
import io.github.unhinge.view.ViewState;
import org.jspecify.annotations.Nullable;

/** Zooms to the pointer. Events less than 400 ms apart are one entry in the history. */
final class Wheel {
    static final long PAUSE_MILLIS = 400;

    /** The last event, the point that it zoomed to, and the state that it left. */
    private record Notch(GestureStart aim, Vec3 target, WheelBurst burst, Draft draft, ViewState result, long time) {
        /** The target is kept until the pointer moves, or something else moves the view. */
        boolean stillAims(GestureStart next) {
            return next.view().pane() == aim.view().pane()
                    && next.pixel().equals(aim.pixel())
                    && next.state().equals(result);
        }
    }

    private final Workbench workbench;
    private @Nullable Notch last;

    Wheel(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Positive notches zoom in. */
    void turn(GestureStart aim, double notches) {
        tick();
        Notch before = last;
        Vec3 target = before != null && before.stillAims(aim) ? before.target() : aim.target();
        WheelBurst burst;
        Draft draft;
        if (before != null && before.draft().isOpen() && before.burst().takes(aim)) {
            burst = before.burst();
            draft = before.draft();
        } else {
            burst = new WheelBurst(aim, target);
            draft = workbench.begin();
        }
        draft.preview(burst.add(notches, target));
        last = new Notch(aim, target, burst, draft, workbench.state(), workbench.now());
    }

    void tick() {
        if (last != null && workbench.now() - last.time() >= PAUSE_MILLIS) {
            last.draft().commit();
        }
    }
}
